using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Tests.Docs;

public class InstrumentGuideTests
{
    [Fact]
    public void The_kiln_shows_its_reading_then_its_alarm_refuses_a_command_and_goes_stale()
    {
        using var ui = UiHarness.Host(InstrumentSamples.Register);
        var kiln = ui.Services.GetRequiredService<Kiln>();
        for (var second = 0; second < 60; second++)
        {
            ui.Time.Advance(Ms(1000));
            kiln.OnSample(900 - (880 * Math.Exp(-second / 25.0)));
        }

        ui.Advance(Ms(300));
        ui.MatchSnapshot("live");
        kiln.OnSample(1120);
        ui.Tap("Target");
        ui.Type("900");
        ui.PressKey();
        ui.Advance(Ms(2000));

        Assert.Equal((0, MeterState.Stale), (ui.Find<SetPoint>().Value, ui.Find<Readout>().State));
        Assert.False(ui.Find<Toast>().ScreenBounds.Intersects(ui.Find<SetPoint>().ScreenBounds));
        ui.Find("Let it cool first");
        ui.MatchSnapshot("trouble");
    }
}
