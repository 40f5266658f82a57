namespace Tft28.Ui.Widgets;

/// <summary>A bar that is filled up to a value.</summary>
public sealed class ProgressBar : Widget
{
    private Brush? _track;

    /// <summary>The value of an empty bar.</summary>
    public double Minimum
    {
        get;
        set => Set(ref field, RangeMath.Finite(this, value), Affects.Paint);
    }

    /// <summary>The value of a full bar.</summary>
    public double Maximum
    {
        get;
        set => Set(ref field, RangeMath.Finite(this, value), Affects.Paint);
    } = 100;

    /// <summary>
    /// The value. It is kept as given, and one outside the range is drawn at the nearer end; NaN is drawn as the
    /// minimum.
    /// </summary>
    public double Value
    {
        get;
        set
        {
            var before = Filled;
            Set(ref field, value, Affects.Nothing);
            if (Filled != before)
            {
                var left = Math.Min(before, Filled) - Bar.Height;
                var right = Math.Max(before, Filled);
                Invalidate(this.InFlow(Rect.FromEdges(left, Bar.Y, right, Bar.Bottom)));
            }
        }
    }

    /// <summary>The colour of the part up to the value.</summary>
    public Brush Fill
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    /// <summary>The colour of the rest. Unless it is set, it is a tint of the <see cref="Fill"/>.</summary>
    public Brush Track
    {
        get => _track ?? Fill.Tint();
        set => Set(ref _track, value, Affects.Paint);
    }

    /// <summary>The bar's height in design pixels. Given more room than that, it lies in the middle.</summary>
    public int Thickness
    {
        get;
        set => Set(ref field, RequireLength(value) ?? 0, Affects.Layout);
    } = 8;

    /// <inheritdoc/>
    protected override Rect PaintBounds => Bar;

    private int BarHeight => Theme.Px(Thickness);

    private Rect Bar =>
        new Rect(0, Align.Center.Offset(Bounds.Height, BarHeight), Bounds.Width, BarHeight).Intersect(LocalBounds);

    private int Filled => (int)Math.Round(RangeMath.Fraction(Value, Minimum, Maximum) * Bounds.Width);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Indicator, Value: Value);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Value).Add(Minimum).Add(Maximum).Add(Thickness).Add(Fill).Add(Track);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => new(Theme.Px(96), BarHeight);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var bar = Bar;
        var filled = Filled;
        painter.FillRoundRect(bar, bar.Height / 2, IsEffectivelyEnabled ? Track : this.SoftFill);
        painter.StrokeRoundRect(
            bar,
            bar.Height / 2,
            bar.Height > 3 * Theme.OutlineWidth ? Theme.OutlineWidth : 0,
            this.OutlineColor
        );

        // A fill that is narrower than the bar is high shrinks to a dot, so that it stays inside the round end.
        var height = Math.Min(bar.Height, filled + ((bar.Height - filled) & 1));
        var fill = this.InFlow(new Rect(0, bar.Y + ((bar.Height - height) / 2), filled, height));
        painter.FillRoundRect(fill, bar.Height / 2, IsEffectivelyEnabled ? Fill : this.DisabledInk);
    }
}
