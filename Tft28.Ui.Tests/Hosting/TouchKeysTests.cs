using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Hosting;

public class TouchKeysTests
{
    [Fact]
    public void An_address_is_hexadecimal() =>
        Assert.Equal([0x14], TouchModel.I2cAddressesOf(Read("Touch:Controller=gt911 Touch:I2cAddress=0x14")));

    [Fact]
    public void Touch_can_be_on_a_second_spi_bus()
    {
        var options = Read("Touch:Controller=xpt2046 Touch:SpiBus=1 Touch:ChipSelect=0");

        Assert.Equal(new TouchSpi(1, 0, 1_000_000), TouchModel.SpiOf(options));
    }

    [Theory]
    [InlineData("14", "Use a hexadecimal address, such as 0x14.")]
    [InlineData("0x", "Use a hexadecimal address, such as 0x14.")]
    [InlineData("0xBA", "Tft28:Touch:I2cAddress is 0xBA, which the GT911 cannot have. Use 0x5D or 0x14")]
    public void A_wrong_address_is_refused_with_the_remedy(string address, string remedy)
    {
        var error = Assert.Throws<OptionsValidationException>(() =>
            Read($"Touch:Controller=gt911 Touch:I2cAddress={address}")
        );

        Assert.Contains(remedy, error.Message);
    }

    private static Tft28Options Read(string settings)
    {
        using var host = TestHost.Build($"Module=st7789 Pins:Dc=25 {settings}");
        return host.Services.GetRequiredService<IOptions<Tft28Options>>().Value;
    }
}
