using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Hosting;

/// <summary>The core knows no configuration keys, yet under a host its messages must name them.</summary>
public class SettingNameTests
{
    private const string Wiring = "Module=st7789 Pins:Dc=25";

    [Fact]
    public async Task A_display_that_cannot_be_set_up_names_the_keys_of_its_wires()
    {
        using var host = TestHost.Build(Wiring, ui => ui.UseDisplay(_ => new UnwiredDisplay()));

        var error = await Assert.ThrowsAsync<SetupException>(() => host.StartAsync(TestEnds));

        Assert.Contains("under Tft28:Spi and Tft28:Pins.", error.Message);
    }

    [Fact]
    public void Calibrating_with_no_sensor_names_the_key_of_the_controller()
    {
        using var host = TestHost.Build(Wiring, ui => ui.UseDisplay(_ => new MemoryDisplay(new(240, 320))));
        var screen = host.Services.GetRequiredService<Screen>();

        var error = Assert.Throws<InvalidOperationException>(() => screen.TouchCalibration = null);

        Assert.Contains("Set Tft28:Touch:Controller.", error.Message);
    }

    [Fact]
    public async Task A_count_of_PIN_tries_that_cannot_be_stored_names_the_key_of_the_state_directory()
    {
        using var disk = new TempFolder();
        var file = disk.Write("file", []);
        using var host = TestHost.Build($"{Wiring} StateDirectory={file}/state");
        var clock = new Clock();
        var count = host.Services.GetRequiredService<PinCountStore>().Open("door", clock);
        count.Set(failures: 1, TimeSpan.Zero, clock);

        await count.SaveAsync();

        var log = host.Services.GetFakeLogCollector().GetSnapshot();
        Assert.Contains(log, entry => entry.Message.Contains("set Tft28:StateDirectory to", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_further_screen_that_cannot_be_set_up_names_the_keys_of_its_own_section()
    {
        var builder = TestHost.Builder("");
        builder
            .Services.AddTft28Ui("back", builder.Configuration.GetSection("Screens:Back"))
            .UseDisplay(_ => new UnwiredDisplay())
            .UseHomePage(_ => new Page());
        using var host = builder.Build();

        var ofTouch = Assert.Throws<SetupException>(() =>
            host.Services.GetRequiredKeyedService<CalibrationStore>("back")
        );
        var ofDisplay = await Assert.ThrowsAsync<SetupException>(() => host.StartAsync(TestEnds));

        Assert.Contains("under Screens:Back:Spi and Screens:Back:Pins.", ofDisplay.Message);
        Assert.Contains("Set Screens:Back:Touch:Controller.", ofTouch.Message);
    }

    [Theory]
    [InlineData("StopTimeout", "off", "StopTimeout")]
    [InlineData("Bridge", "ft232h", "Bridge")]
    [InlineData("Remote:MaxViewers", "0", "Remote:MaxViewers")]
    [InlineData("Simulator:Url", "http://example.com", "Simulator:Url")]
    [InlineData("Module", "st7789", "Pins:Dc")]
    public void A_further_screen_s_wrong_setting_is_named_by_its_whole_key(string key, string value, string named)
    {
        var builder = TestHost.Builder("");
        builder.Configuration.AddInMemoryCollection([new($"Shop:Tft28:{key}", value)]);
        builder.Services.AddTft28Ui("back", builder.Configuration.GetSection("Shop:Tft28"));
        using var host = builder.Build();

        var error = Assert.Throws<SetupException>(() => host.Services.GetRequiredKeyedService<Screen>("back"));

        Assert.Contains($"\nShop:Tft28:{named} ", $"\n{error.Message}");
    }

    private sealed class UnwiredDisplay : IDisplay
    {
        public Size Size => new(240, 320);

        public void Open() => throw new IOException("No answer.");

        public void Write(Rect window, ReadOnlySpan<byte> pixels) { }
    }
}
