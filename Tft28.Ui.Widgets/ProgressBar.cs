namespace Tft28.Ui.Widgets;

/// <summary>A bar that is filled up to a value.</summary>
public sealed class ProgressBar : RangeWidget
{
    /// <summary>The bar's height. Given more room than that, it lies in the middle.</summary>
    public int Thickness { get; set => Set(ref field, RequireLength(value) ?? 0, Affects.Layout); } = 8;

    /// <inheritdoc/>
    protected override Rect PaintBounds => Bar;

    private Rect Bar => new Rect(0, Align.Center.Offset(Bounds.Height, Thickness), Bounds.Width, Thickness).Intersect(LocalBounds);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Indicator, Value: Value);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => new(96, Thickness);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var (bar, filled) = (Bar, WidthAt(Share));
        painter.FillRoundRect(bar, bar.Height / 2, Track);

        // A fill that is narrower than the bar is high shrinks to a dot, so that it stays inside the round end.
        var height = Math.Min(bar.Height, filled + ((bar.Height - filled) & 1));
        painter.FillRoundRect(new Rect(0, bar.Y + ((bar.Height - height) / 2), filled, height), bar.Height / 2, ActualFill);
    }

    private protected override Rect AreaBetween(double low, double high) =>
        WidthAt(low) == WidthAt(high) ? default : Rect.FromEdges(WidthAt(low) - Bar.Height, Bar.Y, WidthAt(high), Bar.Bottom);

    private int WidthAt(double share) => (int)Math.Round(share * Bounds.Width);
}
