namespace Tft28.Ui.Widgets;

/// <summary>
/// A word or a count on a coloured pill, for a state such as "CV" or "3 new". With no text it is a dot.
/// </summary>
public sealed class Badge : Widget, ITextual
{
    private const int Dot = 10;

    private readonly TextLayout _layout;

    /// <summary>Creates a badge, which keeps its own size in the middle of its room.</summary>
    public Badge(string text = "")
    {
        _layout = new TextLayout(this) { MaxLines = 1 };
        Text = text;
        HorizontalAlignment = Align.Center;
        VerticalAlignment = Align.Center;
    }

    /// <inheritdoc/>
    public string Text
    {
        get;
        set => Set(ref field, value ?? "", Affects.Layout);
    }

    /// <summary>The pill's colour. The text takes whichever of the theme's text colours reads better on it.</summary>
    public Brush Fill
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_layout.InkBounds);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Text, Text);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Text).Add(Fill);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var padding = Theme.Px(new Insets(7, 2));
        var size = padding.Inflate(
            _layout.Measure(Text, Theme.Caption with { Weight = FontWeight.SemiBold }, limits.Deflate(padding).MaxWidth)
        );
        var dot = Theme.Px(Dot);
        return Text.Length == 0 ? new(dot, dot) : size with { Width = Math.Max(size.Width, size.Height) };
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _layout.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange() => _layout.Arrange(LocalBounds, Align.Center);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        if (!IsEffectivelyEnabled)
        {
            painter.StrokeRoundRect(LocalBounds, Bounds.Height, 1, Brush.Outline);
            painter.DrawText(_layout, Brush.Muted);
            return;
        }

        var fill = MeterStyles.AsFill(Fill);
        painter.FillRoundRect(LocalBounds, Bounds.Height, fill);
        painter.DrawText(_layout, Theme.TextOn(fill.ColorIn(Theme)));
    }
}
