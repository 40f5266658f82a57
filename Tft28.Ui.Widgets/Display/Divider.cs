namespace Tft28.Ui.Widgets;

/// <summary>A thin line between widgets: upright in a <see cref="Row"/>, and horizontal anywhere else.</summary>
public sealed class Divider : Widget
{
    /// <summary>Its colour.</summary>
    public Brush Foreground
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Outline;

    /// <inheritdoc/>
    protected override Rect PaintBounds =>
        Parent is Row ? new(Bounds.Width / 2, 0, 1, Bounds.Height) : new(0, Bounds.Height / 2, Bounds.Width, 1);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Foreground);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => new(1, 1);

    /// <inheritdoc/>
    protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, Foreground);
}
