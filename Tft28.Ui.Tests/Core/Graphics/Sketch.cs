namespace Tft28.Ui.Tests.Core;

/// <summary>A widget that paints what it is told.</summary>
internal sealed class Sketch(Action<Painter> paint) : Widget
{
    /// <summary>The pixels of a widget as painted, before they are packed.</summary>
    public static Snapshot Render(Widget widget, Size size, PixelFormat format = PixelFormat.Rgb888)
    {
        var screen = new Screen(new MemoryDisplay(size, format))
        {
            Theme = Theme.Dark with { Background = Color.Black },
            Content = widget,
        };
        screen.Error += (_, error) => Assert.Fail(error.Exception.ToString());
        using var loop = screen.Loop;
        return new(size, loop.RenderFromScratch());
    }

    public static IEnumerable<Point> PointsOf(Rect area) =>
        Enumerable.Range(0, (int)area.Area).Select(i => area.Origin + new Point(i % area.Width, i / area.Width));

    public void Repaint() => Invalidate(Affects.Paint);

    protected override void Paint(Painter painter) => paint(painter);
}
