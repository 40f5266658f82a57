namespace Tft28.Ui.Widgets;

/// <summary>
/// Up to four concentric rings around any content. It is square, and fills its room up to 200 pixels, or the size that
/// it is given. It is not mirrored in a right-to-left layout.
/// </summary>
public sealed class Rings : Widget
{
    internal const double DefaultSweep = 270;
    internal const int MaxSide = 2000;

    private const int DefaultSide = 200;
    private const int MaxRings = 4;

    private readonly Ring[] _rings;
    private readonly CenteredSlot _middle = new();
    private readonly CenteredSlot _opening = new();

    /// <summary>Creates a set of rings, the outermost first.</summary>
    /// <exception cref="ArgumentException">There are more than four, or one is null.</exception>
    public Rings(params ReadOnlySpan<Ring> rings)
    {
        _rings = [.. rings];
        if (_rings.Length > MaxRings || Array.Exists(_rings, ring => ring is null))
        {
            throw new ArgumentException(
                $"{this} takes up to {MaxRings} rings, none of them null. Show more values beside it.",
                nameof(rings)
            );
        }

        foreach (var ring in _rings)
        {
            ChildWidgets.Add(ring);
        }

        ChildWidgets.Add(_middle);
        ChildWidgets.Add(_opening);
    }

    /// <summary>
    /// What is centred inside the rings. A <see cref="Readout"/> shrinks to fit there, and puts its unit below its
    /// number if that makes the number larger.
    /// </summary>
    public Widget? Content
    {
        get => _middle.Content;
        set
        {
            var before = Content;
            _middle.Content = value;
            (before as Readout)?.IsInRings = false;
            (value as Readout)?.IsInRings = true;
        }
    }

    /// <summary>What is centred in the opening at the bottom, such as a caption. Closed rings do not show it.</summary>
    public Widget? Footer
    {
        get => _opening.Content;
        set => _opening.Content = value;
    }

    /// <summary>
    /// How far the rings go round, from 180 to 360 degrees. By default it is 270. Closed rings start at the top.
    /// </summary>
    public double Sweep
    {
        get;
        set
        {
            this.Require(value is >= 180 and <= 360, value, "180 to 360 degrees");
            Set(ref field, value, Affects.Layout);
        }
    } = DefaultSweep;

    /// <summary>The width of each ring in design pixels, or null for one in proportion to the whole.</summary>
    public int? Thickness
    {
        get;
        set
        {
            this.RequireWithin(value, 1, MaxSide);
            Set(ref field, value, Affects.Layout);
        }
    }

    internal static int ThicknessFor(int side, int count) => Math.Max(3, side / (count > 2 ? 18 : 15));

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Sweep).Add(Thickness);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var isSized = Width is not null || Height is not null;
        var side = Math.Min(Math.Min(limits.MaxWidth, limits.MaxHeight), isSized ? MaxSide : Theme.Px(DefaultSide));
        return new(side, side);
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var side = Math.Min(Math.Min(Bounds.Width, Bounds.Height), MaxSide);
        var square = LocalBounds.Centered(side);
        var thickness = Thickness is { } own ? Theme.Px(own) : ThicknessFor(side, _rings.Length);
        var pitch = thickness + Math.Max(1, thickness / 4);
        var inset = 0;
        for (var i = 0; i < _rings.Length; i++)
        {
            _rings[i].MoveTo(new(i, inset, thickness, Sweep));
            ArrangeChild(_rings[i], square);
            inset += _rings[i].IsVisible ? pitch : 0;
        }

        ArrangeContent(square, inner: Math.Max(0, (side / 2) - inset));
    }

    private void ArrangeContent(Rect square, int inner)
    {
        // Content is widest across its middle, so its box is wider than the square that would fit the circle.
        var halfWidth = inner * 5 / 6;
        var halfHeight = inner * 7 / 10;
        var (x, y) = square.Center;
        ArrangeChild(_middle, Rect.FromEdges(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight));

        var halfOpening = (int)(inner * RoundArc.DirectionOf(Sweep / 2).X);
        if (halfOpening > 0)
        {
            ArrangeChild(_opening, Rect.FromEdges(x - halfOpening, y + halfHeight, x + halfOpening, square.Bottom));
        }
    }
}
