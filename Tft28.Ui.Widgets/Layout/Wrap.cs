namespace Tft28.Ui.Widgets;

/// <summary>Lays its children out in a row, and goes on in a new line when that is full.</summary>
public sealed class Wrap : Panel
{
    /// <summary>The space between children and between lines; by default the theme's spacing.</summary>
    public int? Gap
    {
        get;
        set => Set(ref field, RequireLength(value), Affects.LayoutOnly);
    }

    /// <summary>Where each line's children go. <see cref="Align.Stretch"/> widens them to fill it.</summary>
    public Align Justify
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    } = Align.Start;

    private int ActualGap => Theme.Px(Gap) ?? Theme.Spacing;

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Gap).Add(Justify);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var inner = limits.Deflate(ActualPadding);
        foreach (var child in Children)
        {
            MeasureChild(child, inner with { MinWidth = 0, MinHeight = 0 });
        }

        var width = 0;
        var height = 0L;
        for (var line = LineFrom(0, inner.MaxWidth); line.Count > 0; line = LineFrom(line.End, inner.MaxWidth))
        {
            width = Math.Max(width, line.Size.Width);
            height += line.Size.Height + ActualGap;
        }

        return ActualPadding.Inflate(new Size(width, (int)Math.Clamp(height - ActualGap, 0, Constraints.Unbounded)));
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var box = ActualPadding.Deflate(LocalBounds);
        var y = box.Y;
        for (var line = LineFrom(0, box.Width); line.Count > 0; line = LineFrom(line.End, box.Width))
        {
            ArrangeLine(line, box with { Y = y });
            y = Math.Min(y + line.Size.Height + ActualGap, Constraints.Unbounded);
        }
    }

    private void ArrangeLine(Line line, Rect room)
    {
        var spare = Math.Max(0, room.Width - line.Size.Width);
        var x = room.X + Justify.Offset(spare, 0);
        var extra = new LengthDistributor(Justify == Align.Stretch ? spare : 0, line.Count);
        for (var i = line.First; i < line.End; i++)
        {
            if (Children[i] is { IsVisible: true } child)
            {
                var width = child.DesiredSize.Width + extra.Take(1);
                ArrangeChild(child, new Rect(x, room.Y, width, line.Size.Height));
                x += width + ActualGap;
            }
        }
    }

    /// <summary>As many visible children as fit in a line, and at least one.</summary>
    private Line LineFrom(int first, int room)
    {
        var end = first;
        var count = 0;
        var size = default(Size);
        for (; end < Children.Count; end++)
        {
            if (Children[end] is { IsVisible: true, DesiredSize: var next })
            {
                var width = count == 0 ? next.Width : size.Width + ActualGap + next.Width;
                if (count > 0 && width > room)
                {
                    break;
                }

                count++;
                size = new(width, Math.Max(size.Height, next.Height));
            }
        }

        return new(first, end, count, size);
    }

    /// <summary>
    /// The children from one index up to another, how many of them are visible, and their size together.
    /// </summary>
    private readonly record struct Line(int First, int End, int Count, Size Size);
}
