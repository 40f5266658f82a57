using Tft28.Ui.Benchmarks;

namespace Tft28.Ui.Tests.Core;

/// <summary>Every second picture of each default transition at 10 MHz: in on the upper row, out on the lower.</summary>
public sealed class FilmstripTests
{
    private const int Columns = 7;

    [Theory]
    [InlineData("page", false)]
    [InlineData("page", true)]
    [InlineData("dialog", false)]
    [InlineData("dialog", true)]
    [InlineData("sheet", false)]
    [InlineData("keyboard", false)]
    [InlineData("pad", false)]
    [InlineData("tabs", false)]
    [InlineData("pager", false)]
    [InlineData("toast", false)]
    public void A_transition_looks_as_designed(string name, bool isLandscape)
    {
        var options = new HarnessOptions { Rotation = isLandscape ? Rotation.Clockwise90 : Rotation.None };
        var scene = TransitionScene.All[name](isLandscape);
        using var ui = UiHarness.Show(scene.Page, options);

        Snapshot[][] rows = [Film(ui, scene.Enter), Film(ui, scene.Leave)];

        Looks.Match(isLandscape ? $"{name}-landscape" : name, rows);
    }

    private static Snapshot[] Film(UiHarness ui, Action<Screen> change)
    {
        ui.Advance(Ms(1000));
        ui.Screen.Post(() => change(ui.Screen));

        List<Snapshot> pictures = [];
        while (pictures.Count < Columns)
        {
            pictures.Add(ui.Capture());
            ui.VerifyGlass();
            ui.Advance(Ms(34));
        }

        return [.. pictures];
    }
}
