namespace Tft28.Ui.Widgets;

/// <summary>A few items, one below the other, of which one is chosen.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class RadioGroup<T> : OptionGroup<T>
{
    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var size = default(Size);
        for (var i = 0; i < ChildWidgets.Count; i++)
        {
            var row = MeasureChild(ChildWidgets[i], new(0, limits.MaxWidth, 0, Constraints.Unbounded));
            size = new(Math.Max(size.Width, row.Width), size.Height + row.Height);
        }

        return size;
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var top = 0;
        for (var i = 0; i < ChildWidgets.Count; i++)
        {
            var height = ChildWidgets[i].DesiredSize.Height;
            ArrangeChild(ChildWidgets[i], new(0, top, Bounds.Width, height));
            top += height;
        }
    }

    private protected override Toggle CreateOption() => new RadioOption();
}

/// <summary>A row of a <see cref="RadioGroup{T}"/>.</summary>
internal sealed class RadioOption() : Toggle("")
{
    private protected override bool TurnsOff => false;

    protected override void Paint(Painter painter)
    {
        base.Paint(painter);
        var ink = PaintMarkPlate(painter, MarkSize.Width);
        if (Value)
        {
            painter.FillRoundRect(MarkBox.Inflate(-Theme.Px(7)), MarkSize.Width, ink);
        }
    }
}
