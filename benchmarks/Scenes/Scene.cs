using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>A reference screen, built from the public widgets, and what changes on it in each frame.</summary>
internal abstract class Scene : Page
{
    public const int Frames = 600;

    protected Scene()
    {
        Padding = 0;
        ThemeOverride = _ => ReferenceTheme.Value;
    }

    /// <summary>Builds a scene for 240x320, or with the same content rearranged for 320x240.</summary>
    public delegate Scene Factory(bool isLandscape = false);

    public static IReadOnlyDictionary<string, Factory> All { get; } =
        new OrderedDictionary<string, Factory>(StringComparer.OrdinalIgnoreCase)
        {
            ["readout"] = _ => new ReadoutScene(),
            ["dashboard"] = isLandscape => new DashboardScene(isLandscape, isFrozen: false),
            ["gauge"] = isLandscape => new GaugeScene(isLandscape),
            ["trend"] = isLandscape => new TrendScene(isLandscape),
            ["list"] = _ => new ListScene(ListScene.Rows),
            ["keypad"] = isLandscape => new KeypadScene(isLandscape),
            ["slide"] = isLandscape => new SlideScene(isLandscape),
            ["idle"] = isLandscape => new DashboardScene(isLandscape, isFrozen: true),
        };

    /// <summary>How far something is in frame <paramref name="n"/> that goes to and fro over a range.</summary>
    public static long Bounce(int n, int step, int range) => range - Math.Abs(range - ((n + 1L) * step % (2 * range)));

    /// <summary>
    /// Sets the values of frame <paramref name="n"/>. A new scene shows frame -1, so that frame 0 is a change like any
    /// other.
    /// </summary>
    public abstract void Apply(int n);

    protected static Stack TitleBar(string title) =>
        new()
        {
            Background = Brush.Surface,
            Height = 32,
            Padding = new Insets(8, 0),
            Children = { new Label(title) },
        };
}
