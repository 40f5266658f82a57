namespace Tft28.Ui.Widgets;

/// <summary>
/// Lays its children one after another. Each takes the length it needs, and those with a <see cref="Widget.Grow"/>
/// share what is left. Across, each child's own alignment applies.
/// </summary>
public abstract class LinearPanel : Panel
{
    private readonly bool _isRow;

    /// <summary>Creates a row or a column.</summary>
    protected LinearPanel(bool isRow) => _isRow = isRow;

    /// <summary>The space between children; by default the theme's spacing.</summary>
    public int? Gap
    {
        get;
        set => Set(ref field, RequireLength(value), Affects.LayoutOnly);
    }

    /// <summary>
    /// Where the children go when none grows and room is left. <see cref="Align.Stretch"/> puts that room between them.
    /// </summary>
    public Align Justify
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    } = Align.Start;

    private protected virtual bool SharesBaseline => false;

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
        // All is worked out as for a row; a column swaps the axes on the way in and out.
        var inner = Orient(limits.Deflate(ActualPadding));
        inner = SharesBaseline ? inner with { MinHeight = 0 } : inner;
        var across = 0;
        foreach (var child in Children)
        {
            if (child.Grow == 0)
            {
                var size = Orient(MeasureChild(child, Orient(inner with { MinWidth = 0 })));
                across = Math.Max(across, size.Height);
            }
        }

        var totals = SumUp();
        var rate = RateOf(Math.Max(0, inner.MaxWidth - totals.Taken), totals.Growth);
        var distributor = new LengthDistributor(rate.Length, rate.Weights);
        var growing = 0L;
        foreach (var child in Children)
        {
            if (child is { Grow: > 0, IsVisible: true })
            {
                var share =
                    inner.MaxWidth == Constraints.Unbounded
                        ? Constraints.Unbounded
                        : MinLengthAbove(rate, child) ?? distributor.Take(child.Grow);
                var room = inner with { MinWidth = inner.MinWidth == inner.MaxWidth ? share : 0, MaxWidth = share };
                var size = Orient(MeasureChild(child, Orient(room)));
                across = Math.Max(across, size.Height);

                // The length at which this child's share is as much as it wants.
                growing = Math.Max(growing, (long)Math.Ceiling((double)size.Width * totals.Growth / child.Grow));
            }
        }

        across = Math.Max(across, Line().Height);
        var length = (int)Math.Min(totals.Taken + Math.Min(growing, int.MaxValue), Constraints.Unbounded);
        return ActualPadding.Inflate(Orient(new Size(length, across)));
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var box = Orient(ActualPadding.Deflate(LocalBounds));
        var totals = SumUp();
        var left = Math.Max(0, box.Width - totals.Taken);
        var rate = RateOf(left, totals.Growth);
        var distributor = new LengthDistributor(rate.Length, rate.Weights);
        var spread = new LengthDistributor(totals.Growth == 0 && Justify == Align.Stretch ? left : 0, totals.Count - 1);
        long at = box.X + (totals.Growth == 0 ? Justify.Offset((int)left, 0) : 0);
        var baseline = BaselineAt(Bounds.Height);
        foreach (var child in Children)
        {
            if (child.IsVisible)
            {
                var room = baseline - child.DesiredBaseline is { } top
                    ? box with
                    {
                        Y = top,
                        Height = child.DesiredSize.Height,
                    }
                    : box;
                var length =
                    child.Grow > 0
                        ? MinLengthAbove(rate, child) ?? distributor.Take(child.Grow)
                        : Orient(child.DesiredSize).Width;
                ArrangeChild(child, Orient(room with { X = (int)Math.Min(at, Constraints.Unbounded), Width = length }));
                at += (long)length + ActualGap + spread.Take(1);
            }
        }
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) =>
        Line() is { Height: > 0 } line
            ? ActualPadding.Top + Align.Center.Offset(height - ActualPadding.Vertical, line.Height) + line.Baseline
            : null;

    /// <summary>The height of the children that stand on one baseline, and where in it that lies.</summary>
    private (int Height, int Baseline) Line()
    {
        var above = 0;
        var below = 0;
        for (var i = 0; SharesBaseline && i < Children.Count; i++)
        {
            if (Children[i] is { IsVisible: true, DesiredBaseline: { } baseline } child)
            {
                above = Math.Max(above, baseline);
                below = Math.Max(below, child.DesiredSize.Height - baseline);
            }
        }

        return (above + below, above);
    }

    /// <summary>
    /// The visible children, the length that gaps and those that do not grow take, and the sum of the others' shares.
    /// </summary>
    private (int Count, long Taken, long Growth) SumUp()
    {
        var count = 0;
        var taken = 0L;
        var growth = 0L;
        foreach (var child in Children)
        {
            if (child.IsVisible)
            {
                taken += count > 0 ? ActualGap : 0;
                taken += child.Grow == 0 ? Orient(child.DesiredSize).Width : 0;
                count++;
                growth += child.Grow;
            }
        }

        return (count, taken, growth);
    }

    /// <summary>
    /// What there is to share, and among how many, once those whose share would be too small have had their minimum.
    /// </summary>
    private (long Length, long Weights) RateOf(long length, long weights)
    {
        var rate = (Length: length, Weights: weights);
        var before = (0L, 0L);
        while (rate.Weights > 0 && rate != before)
        {
            before = rate;
            rate = (length, weights);
            foreach (var child in Children)
            {
                if (child is { Grow: > 0, IsVisible: true } && MinLengthAbove(before, child) is { } minLength)
                {
                    rate = (rate.Length - minLength, rate.Weights - child.Grow);
                }
            }
        }

        return rate;
    }

    /// <summary>The length that a growing child insists on, if that is more than its share.</summary>
    private int? MinLengthAbove((long Length, long Weights) rate, Widget child)
    {
        var (fixedLength, min, max, margin) = _isRow
            ? (child.Width, child.MinWidth, child.MaxWidth, child.Margin.Horizontal)
            : (child.Height, child.MinHeight, child.MaxHeight, child.Margin.Vertical);
        var own = child.Theme.Px(Math.Max(min ?? 0, Math.Min(fixedLength ?? 0, max ?? int.MaxValue)));
        var minLength = own > 0 ? (int)Math.Clamp((long)own + child.Theme.Px(margin), 0, Constraints.Unbounded) : 0;
        return rate.Weights == 0 || (Int128)minLength * rate.Weights > (Int128)rate.Length * child.Grow
            ? minLength
            : null;
    }

    private Size Orient(Size size) => _isRow ? size : new(size.Height, size.Width);

    private Rect Orient(Rect rect) => _isRow ? rect : new(rect.Y, rect.X, rect.Height, rect.Width);

    private Constraints Orient(Constraints limits) =>
        _isRow ? limits : new(limits.MinHeight, limits.MaxHeight, limits.MinWidth, limits.MaxWidth);
}
