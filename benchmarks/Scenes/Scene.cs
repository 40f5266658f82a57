using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>A reference screen, built from the public widgets, and what changes on it in each frame.</summary>
internal abstract class Scene : Page
{
    public const int Frames = 600;

    protected Scene() => Padding = 0;

    public static IReadOnlyDictionary<string, Func<Scene>> All { get; } = new OrderedDictionary<string, Func<Scene>>(StringComparer.OrdinalIgnoreCase)
    {
        ["readout"] = () => new ReadoutScene(),
        ["dashboard"] = () => new DashboardScene(isFrozen: false),
        ["gauge"] = () => new GaugeScene(),
        ["trend"] = () => new TrendScene(),
        ["list"] = () => new ListScene(ListScene.Rows),
        ["keypad"] = () => new KeypadScene(),
        ["slide"] = () => new SlideScene(),
        ["idle"] = () => new DashboardScene(isFrozen: true),
    };

    /// <summary>Sets the values of frame <paramref name="n"/>. A new scene shows frame -1, so that frame 0 is a change like any other.</summary>
    public abstract void Apply(int n);

    protected static Stack TitleBar(string title) => new()
    {
        Background = Brush.Surface,
        Height = 32,
        Padding = new Insets(8, 0),
        Children = { new Label(title) },
    };
}
