using Tft28.Ui.Simulator;

namespace Tft28.Ui.Tests.Simulator;

public class CommandTextTests
{
    [Theory]
    [InlineData("2A000000EF", "CASET 0..239")]
    [InlineData("2B0100013F", "RASET 256..319")]
    [InlineData("2A0001", "CASET 00 01")]
    [InlineData("3300200100001F", "VSCRDEF top 32, moving 256, bottom 31")]
    [InlineData("370101", "VSCSAD line 257")]
    [InlineData("3668", "MADCTL 68 (MX MV BGR)")]
    [InlineData("3600", "MADCTL 00")]
    [InlineData("3A55", "COLMOD 55 (16 bits a pixel)")]
    [InlineData("3A66", "COLMOD 66 (18 bits a pixel)")]
    [InlineData("0A9C", "RDDPM 9C (booster awake normal on)")]
    [InlineData("2C12345678", "RAMWR 4 bytes")]
    [InlineData("11", "SLPOUT ")]
    [InlineData("B20C0C", "vendor 0C 0C")]
    public void A_command_reads_as_in_the_data_sheet(string hex, string expected)
    {
        var bytes = Convert.FromHexString(hex);
        var command = (Dcs)bytes[0];
        var data = bytes[1..];

        Assert.Equal(expected, $"{CommandText.NameOf(command)} {CommandText.ParametersOf(command, data, data.Length)}");
    }

    [Fact]
    public void Every_standard_command_has_a_name_of_its_own() =>
        Assert.Distinct([.. Enum.GetValues<Dcs>().Select(CommandText.NameOf), CommandText.NameOf((Dcs)0xB2)]);
}
