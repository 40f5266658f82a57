namespace Tft28.Ui.Widgets;

/// <summary>
/// Two to five short items side by side, of which one is chosen. They are equally wide if their texts allow it.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class Segments<T> : OptionGroup<T>
{
    private int _widest;
    private int _total;

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var height = Theme.TouchTarget;
        _widest = 0;
        _total = 0;
        for (var i = 0; i < ChildWidgets.Count; i++)
        {
            var size = MeasureChild(ChildWidgets[i], new(0, limits.MaxWidth, 0, limits.MaxHeight));
            _widest = Math.Max(_widest, size.Width);
            _total += size.Width;
            height = Math.Max(height, size.Height);
        }

        return new(_widest * ChildWidgets.Count, height);
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var areEqual = _widest * ChildWidgets.Count <= Bounds.Width;
        var shares = 0L;
        var left = 0;
        for (var i = 0; i < ChildWidgets.Count; i++)
        {
            shares += areEqual ? 1 : ChildWidgets[i].DesiredSize.Width;
            var right = (int)(Bounds.Width * shares / (areEqual ? ChildWidgets.Count : _total));
            ArrangeChild(ChildWidgets[i], Rect.FromEdges(left, 0, right, Bounds.Height));
            left = right;
        }
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter) =>
        StateLook.Of(this, ControlStates.Off, rest: this.SoftFill).PaintPlate(painter, LocalBounds, Theme.CornerRadius);

    private protected override Toggle CreateOption() => new Segment();
}

/// <summary>A part of a <see cref="Segments{T}"/>. Its mark is a raised plate behind its text.</summary>
internal sealed class Segment : Toggle
{
    public Segment()
        : base("")
    {
        Caption.Wraps = false;
        Caption.MaxLines = 1;
        Caption.MinFontSize = 12;
    }

    private protected override bool TurnsOff => false;

    private int Rim => Theme.Px(3);

    protected override Size Measure(Constraints limits)
    {
        var size = new Insets(Theme.Spacing, Theme.Spacing / 2).Inflate(
            Caption.Measure(Text, Theme.ControlText, Constraints.Unbounded)
        );
        return new(Math.Max(size.Width, Theme.TouchTarget), Math.Max(size.Height, Theme.TouchTarget));
    }

    protected override void Arrange()
    {
        Caption.Measure(Text, Theme.ControlText, Math.Max(0, Bounds.Width - (2 * Rim) - 2));
        Caption.Arrange(LocalBounds, Align.Center);
    }

    protected override void Paint(Painter painter)
    {
        var look = StateLook.Of(this, StateLook.StatesOf(Value), rest: Brush.None);
        if (Value || IsEffectivelyEnabled)
        {
            look.PaintPlate(painter, LocalBounds.Inflate(-Rim), Theme.CornerRadius - Rim + 1);
        }

        painter.DrawText(Caption, look.Ink);
    }
}
