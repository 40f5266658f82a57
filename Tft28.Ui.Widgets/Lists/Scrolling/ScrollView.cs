namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows a part of content that is too long for it. A finger drags and flings it; the knob and keys go from control to
/// control, and page through the text between. In a column, give it a <see cref="Widget.Grow"/>.
/// </summary>
public sealed class ScrollView : Widget, IScrollable
{
    private const int LongContentViews = 3;

    /// <summary>It is moved in place of the content, whose own translation is the user's.</summary>
    private readonly Stack _holder = [];
    private readonly Scroller _scroller;
    private readonly ScrollKeyNavigator _keys;
    private Insets _actualPadding;
    private bool _wasMeasured;

    /// <summary>Creates an empty view.</summary>
    public ScrollView()
    {
        _scroller = new Scroller(this, MoveContent, () => Invalidate(Affects.LayoutOnly)) { FadesEnds = true };
        _keys = new ScrollKeyNavigator(this, _scroller);
        ChildWidgets.Add(_holder);
        ChildWidgets.Add(_scroller.Overlay);
    }

    /// <summary>What scrolls. It gets all the length that it wants, and at least that of the view.</summary>
    public Widget? Content
    {
        get => _holder.Children is [var content] ? content : null;
        set => _holder.Children.SetSingle(value);
    }

    /// <summary>Whether it scrolls sideways, and not up and down.</summary>
    public bool IsHorizontal
    {
        get => _scroller.IsHorizontal;
        init => _scroller.IsHorizontal = value;
    }

    /// <summary>Space around the content, which scrolls with it. Null is none.</summary>
    public Insets? Padding
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <summary>
    /// Whether a thin bar shows the place while there is more than fits, and the content fades out at an end that has
    /// more behind it. Both do by default.
    /// </summary>
    public bool ShowsIndicator
    {
        get => _scroller.ShowsIndicator;
        set => _scroller.ShowsIndicator = value;
    }

    /// <summary>
    /// How many pixels have scrolled past the start. Setting it jumps, as far as the content reaches.
    /// </summary>
    public int Offset
    {
        get => (int)_scroller.Offset;
        set => _scroller.Request(value);
    }

    /// <summary>Keeps the fades of a view that shows no bar.</summary>
    internal bool FadesEnds
    {
        init => _scroller.FadesEnds = value;
    }

    /// <inheritdoc/>
    long IScrollable.Offset
    {
        get => _scroller.Offset;
        set => _scroller.Request(value);
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    /// <inheritdoc/>
    protected override bool IsFocusStop => IsFocusable && (IsFocused || _keys.ShowsOnlyText);

    /// <inheritdoc/>
    protected override Rect FocusBounds => _scroller.Axis;

    /// <summary>
    /// Glides to an offset. One past the end is a jump to the end. To show a widget, call its
    /// <see cref="Widget.BringIntoView"/>.
    /// </summary>
    public void ScrollTo(int offset) => _scroller.GlideTo(offset);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.List, Value: Offset);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Offset).Add(IsHorizontal).Add(Padding).Add(ShowsIndicator);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var endless = IsHorizontal
            ? limits with
            {
                MaxWidth = Constraints.Unbounded,
            }
            : limits with
            {
                MaxHeight = Constraints.Unbounded,
            };
        var padding = Theme.Px(Padding ?? 0);
        var withGutter = ShowsIndicator ? WithGutter(padding) : padding;
        long room = IsHorizontal ? limits.MaxWidth : limits.MaxHeight;

        // Long content cannot fit without the gutter either, and measuring all of it both ways at each change is slow.
        if (!_wasMeasured || _actualPadding == withGutter)
        {
            var narrow = MeasureWith(withGutter, endless);
            if (LengthOf(narrow) > LongContentViews * room)
            {
                return narrow;
            }
        }

        var size = MeasureWith(padding, endless);
        return LengthOf(size) > room ? MeasureWith(withGutter, endless) : size;
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var wanted = _actualPadding.Inflate(_holder.DesiredSize);
        var length = IsHorizontal ? Math.Max(wanted.Width, Bounds.Width) : Math.Max(wanted.Height, Bounds.Height);
        ArrangeChild(
            _holder,
            _actualPadding.Deflate(
                IsHorizontal ? LocalBounds with { Width = length } : LocalBounds with { Height = length }
            )
        );
        ArrangeChild(_scroller.Overlay, LocalBounds);
        _scroller.SetExtent(length);
    }

    /// <inheritdoc/>
    protected override Rect Reveal(Rect area)
    {
        var before = Offset;
        _keys.Reveal(area);
        return area.IsEmpty
            ? LocalBounds
            : area.Offset(_scroller.TranslationAt(Offset - before)).Intersect(LocalBounds);
    }

    /// <inheritdoc/>
    protected override void OnFocusChanged() => _scroller.Overlay.Refresh();

    private Size MeasureWith(Insets padding, Constraints limits)
    {
        _actualPadding = padding;
        _wasMeasured = true;
        return padding.Inflate(MeasureChild(_holder, limits.Deflate(padding)));
    }

    private int LengthOf(Size size) => IsHorizontal ? size.Width : size.Height;

    private Insets WithGutter(Insets padding) =>
        IsHorizontal
            ? padding with
            {
                Bottom = Math.Max(padding.Bottom, ScrollOverlay.GutterIn(Theme)),
            }
            : padding with
            {
                Right = Math.Max(padding.Right, ScrollOverlay.GutterIn(Theme)),
            };

    private void MoveContent() => _holder.Translation = _scroller.TranslationAt(Offset);
}
