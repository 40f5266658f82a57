global using static Tft28.Ui.Tests.Shorthand;
using System.Runtime.CompilerServices;

namespace Tft28.Ui.Tests;

internal static class Shorthand
{
    public static readonly Color Red = Color.FromRgb(0xFF0000);
    public static readonly Color Green = Color.FromRgb(0x00FF00);
    public static readonly Color Blue = Color.FromRgb(0x0000FF);

    public static string RepositoryRoot { get; } = Path.GetFullPath(Path.Combine(ThisFile(), "../../.."));

    public static CancellationToken TestEnds => TestContext.Current.CancellationToken;

    public static TimeSpan Ms(double milliseconds) => TimeSpan.FromMilliseconds(milliseconds);

    public static HarnessOptions With(TouchController touch, Rotation rotation = Rotation.None) =>
        new() { Touch = { Controller = touch }, Rotation = rotation };

    public static PanelModel ModelNamed(string name) => PanelModels.All.Single(model => model.Name == name);

    public static T At<T>(Rect box, T widget)
        where T : Widget
    {
        widget.Margin = new Insets(box.X, box.Y, 0, 0);
        widget.Width = box.Width;
        widget.Height = box.Height;
        return widget;
    }

    public static void AssertNear(Point expected, Point actual, int within) =>
        Assert.True(
            Math.Abs(expected.X - actual.X) <= within && Math.Abs(expected.Y - actual.Y) <= within,
            $"{actual} is not within {within} of {expected}"
        );

    public static string[] Lines(this IEnumerable<TracedCommand> trace) =>
        [.. trace.Select(command => command.ToString())];

    private static string ThisFile([CallerFilePath] string path = "") => path;
}
