namespace Tft28.Ui.Widgets;

/// <summary>
/// The buttons of a paused <see cref="TrendChart"/>. They lie under the plot, or beside it if the chart is low and
/// wide.
/// </summary>
internal sealed class TrendButtons : Widget
{
    private readonly Button _zoomOut;
    private readonly Button _zoomIn;
    private readonly Button _live;

    /// <summary>The buttons start hidden.</summary>
    public TrendButtons(Action<double> zoomBy, Action resume)
    {
        _zoomOut = new("Zoom out", () => zoomBy(0.5)) { Icon = Icons.ZoomOut, IsIconOnly = true };
        _zoomIn = new("Zoom in", () => zoomBy(2)) { Icon = Icons.ZoomIn, IsIconOnly = true };
        _live = new("Live@@chart", resume) { Icon = Icons.Play, Kind = ButtonKind.Primary };
        ChildWidgets.Add(_zoomOut);
        ChildWidgets.Add(_zoomIn);
        ChildWidgets.Add(_live);
        IsVisible = false;
    }

    private int Side => Theme.Px(40);

    private int Gap => Theme.Px(4);

    /// <summary>Shares out a room from left to right.</summary>
    /// <param name="room">The chart's room.</param>
    /// <param name="textHeight">The height that the chart's texts take from the plot.</param>
    public (Rect Buttons, Rect Remainder) Divide(Rect room, int textHeight)
    {
        var isLow = room.Height - textHeight - Side - Gap < Theme.Px(64);
        var isWide = room.Width >= Theme.Px(240);
        var isBelow = !isLow || !isWide || room.Height < 2 * Side;
        _live.IsIconOnly = !isBelow;
        if (isBelow)
        {
            return (room with { Y = room.Bottom - Side, Height = Side }, new Insets(0, 0, 0, Side + Gap).Deflate(room));
        }

        var width = room.Height >= 3 * Side ? Side : (2 * Side) + Gap;
        return (room with { X = room.Right - width, Width = width }, new Insets(0, 0, width + Gap, 0).Deflate(room));
    }

    protected override Size Measure(Constraints limits) => default;

    /// <summary>Its shape tells which of a row, a column and a block it has been given.</summary>
    protected override void Arrange()
    {
        var (width, height) = Bounds.Size;
        if (height < 2 * Side)
        {
            var wide = Theme.TouchTarget;
            Place(_zoomOut, 0, 0, wide, height);
            Place(_zoomIn, wide + Gap, 0, wide, height);
            Place(_live, 2 * (wide + Gap), 0, width - (2 * (wide + Gap)), height);
        }
        else if (width <= Side)
        {
            var gap = Math.Min(Gap, (height - (3 * Side)) / 2);
            Place(_zoomOut, 0, 0, width, Side);
            Place(_zoomIn, 0, Side + gap, width, Side);
            Place(_live, 0, 2 * (Side + gap), width, height - (2 * (Side + gap)));
        }
        else
        {
            var gap = Math.Min(Gap, height - (2 * Side));
            Place(_zoomOut, 0, 0, Side, Side);
            Place(_zoomIn, Side + Gap, 0, Side, Side);
            Place(_live, 0, Side + gap, width, height - Side - gap);
        }
    }

    private void Place(Button button, int x, int y, int width, int height) =>
        ArrangeChild(button, new(x, y, Math.Max(0, width), height));
}
