using Tft28.Ui.Benchmarks;

namespace Tft28.Ui.Tests.Programs;

/// <summary>Bus time is modelled and allocation is counted, so both are exact and can be tests. CPU time cannot.</summary>
public class SceneBudgetTests
{
    private static HardwareOptions Reference => new() { Module = PanelModels.TftH028A1, Pins = { Dc = 25 }, Spi = { ClockHz = SceneMeter.ReferenceClockHz } };

    [Theory]
    [InlineData("readout", 0.5, 0.70)]
    [InlineData("dashboard", 3.0, 3.6)]
    [InlineData("list", 0.2, 0.40)]
    [InlineData("keypad", 0.3, 0.42)]
    [InlineData("slide", 15, 22)]
    [InlineData("idle", 0, 0)]
    public void A_scene_keeps_to_its_bus_time(string scene, double implausibleBelow, double budgetMs) =>
        Assert.InRange(SceneMeter.MeasureWire(Scene.All[scene](), Reference).BusMilliseconds / Scene.Frames, implausibleBelow, budgetMs);

    [Theory]
    [InlineData("readout")]
    [InlineData("dashboard")]
    [InlineData("list")]
    [InlineData("keypad")]
    [InlineData("slide")]
    [InlineData("idle")]
    public void A_steady_frame_allocates_nothing(string scene)
    {
        using var run = new SceneRun(Scene.All[scene](), Reference, clock => new DiscardingPorts(clock));

        // Long enough for the list to have shown every row, and so every glyph.
        Enumerable.Range(0, scene == "list" ? 4 : 1).ToList().ForEach(_ => run.Play());
        var before = GC.GetAllocatedBytesForCurrentThread();

        run.Play();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Theory]
    [InlineData("readout")]
    [InlineData("dashboard")]
    [InlineData("list")]
    [InlineData("keypad")]
    [InlineData("slide")]
    public void A_scene_looks_as_specified(string name)
    {
        var scene = Scene.All[name]();
        using var ui = UiHarness.Show(scene);

        ui.Run(() => scene.Apply(237));

        ui.MatchSnapshot(name);
    }
}
