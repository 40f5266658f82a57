using Tft28.Ui.Benchmarks;

namespace Tft28.Ui.Tests.Widgets;

public class GaugeSceneTests
{
    private static HardwareOptions Reference => new() { Module = PanelModels.TftH028A1, Pins = { Dc = 25 }, Spi = { ClockHz = SceneMeter.ReferenceClockHz } };

    [Fact]
    public void The_scene_keeps_to_its_bus_time() =>
        Assert.InRange(SceneMeter.MeasureWire(Scene.All["gauge"](), Reference).BusMilliseconds / Scene.Frames, 1.0, 1.8);

    [Fact]
    public void A_steady_frame_allocates_nothing()
    {
        using var run = new SceneRun(Scene.All["gauge"](), Reference, clock => new DiscardingPorts(clock));
        run.Play();
        var before = GC.GetAllocatedBytesForCurrentThread();

        run.Play();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void The_scene_looks_as_specified()
    {
        var scene = Scene.All["gauge"]();
        using var ui = UiHarness.Show(scene);

        ui.Run(() => scene.Apply(17));

        ui.MatchSnapshot("gauge");
    }
}
