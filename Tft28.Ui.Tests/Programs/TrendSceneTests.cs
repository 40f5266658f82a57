using Tft28.Ui.Benchmarks;

namespace Tft28.Ui.Tests.Programs;

public class TrendSceneTests
{
    private static HardwareOptions Reference => new() { Module = PanelModels.TftH028A1, Pins = { Dc = 25 }, Spi = { ClockHz = SceneMeter.ReferenceClockHz } };

    [Fact]
    public void The_scene_keeps_to_its_bus_time() => Assert.InRange(SceneMeter.MeasureWire(new TrendScene(), Reference).BusMilliseconds / Scene.Frames, 5, 8.0);

    [Fact]
    public void A_steady_frame_allocates_nothing()
    {
        using var run = new SceneRun(new TrendScene(), Reference, clock => new DiscardingPorts(clock));
        run.Play();
        var before = GC.GetAllocatedBytesForCurrentThread();

        run.Play();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void The_scene_looks_as_specified()
    {
        using var ui = UiHarness.Show(new TrendScene());

        ui.MatchSnapshot("trend");
    }
}
