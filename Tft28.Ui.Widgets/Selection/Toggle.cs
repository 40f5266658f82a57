namespace Tft28.Ui.Widgets;

/// <summary>A mark that is on or off, with an optional text beside it. All of it is the target.</summary>
public abstract class Toggle : Control, IValueInput<bool>, ITextual
{
    private protected Toggle(string text)
    {
        Caption = new TextLayout(this) { Wraps = true };
        Text = text;
    }

    /// <inheritdoc/>
    public event EventHandler<bool>? ValueChanged;

    /// <summary>The text beside the mark. A long one wraps.</summary>
    public string Text
    {
        get;
        set => Set(ref field, value ?? "", Affects.Layout);
    }

    /// <summary>Whether it is on.</summary>
    public bool Value
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Paint))
            {
                OnValueSet();
            }
        }
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(Caption.InkBounds).Union(MarkBox);

    private protected TextLayout Caption { get; }

    private protected virtual Size MarkSize => new(Theme.Px(24), Theme.Px(24));

    private protected virtual bool IsMarkLast => false;

    /// <summary>False for one of a group, which only another can turn off.</summary>
    private protected virtual bool TurnsOff => true;

    private protected Rect MarkBox
    {
        get
        {
            var inset = Text.Length > 0 ? Inset : Math.Max(Inset, (Theme.TouchTarget - MarkSize.Width) / 2);
            var left = IsMarkLast ? Bounds.Width - inset - MarkSize.Width : inset;
            return this.InFlow(
                new Rect(left, Align.Center.Offset(Bounds.Height, MarkSize.Height), MarkSize.Width, MarkSize.Height)
            );
        }
    }

    /// <summary>Leaves room for the focus ring.</summary>
    private int Inset => Theme.Px(6);

    private int MarkRoom => MarkSize.Width + (Theme.Spacing * 5 / 4);

    private Insets TextInsets =>
        new(
            Inset + (IsMarkLast ? 0 : MarkRoom),
            Theme.Spacing / 2,
            Inset + (IsMarkLast ? MarkRoom : 0),
            Theme.Spacing / 2
        );

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Toggle, Text, Value ? 1 : 0);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Text).Add(Value);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var text = Caption.Measure(Text, Theme.Body, limits.Deflate(TextInsets).MaxWidth);
        var size = Text.Length > 0 ? TextInsets.Inflate(text) : new Insets(Inset, 0).Inflate(MarkSize);
        return new(Math.Max(size.Width, Theme.TouchTarget), Math.Max(size.Height, Theme.TouchTarget));
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => Caption.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange() => Caption.Arrange(this.InFlow(TextInsets.Deflate(LocalBounds)), Align.Start);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        if (IsPressed)
        {
            painter.FillRoundRect(LocalBounds, Theme.CornerRadius, Theme.Text with { A = 40 });
        }

        painter.DrawText(Caption, this.PlainInk);
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        if (!Value || TurnsOff)
        {
            Value = !Value;
            RaiseValueChanged(Value);
        }
    }

    /// <summary>Draws the mark's plate: filled while it is on, and else hollow.</summary>
    /// <returns>The colour of what goes on it.</returns>
    private protected Color PaintMarkPlate(Painter painter, int radius)
    {
        var look = StateLook.Of(this, StateLook.StatesOf(Value));
        if (Value && IsEffectivelyEnabled)
        {
            look.PaintPlate(painter, MarkBox, radius);
        }
        else
        {
            painter.StrokeRoundRect(MarkBox, radius, Theme.Px(IsEffectivelyEnabled ? 2 : 1), look.MarkInk);
        }

        return look.MarkInk;
    }

    private protected void RaiseValueChanged(bool value) => ValueChanged?.Invoke(this, value);

    private protected virtual void OnValueSet() { }
}
