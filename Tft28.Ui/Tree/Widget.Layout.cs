namespace Tft28.Ui;

// Constraints go down and sizes come up in Measure; then boxes go down in Arrange.
public abstract partial class Widget
{
    private Constraints _limits;
    private Size _ownSize;
    private Rect _slot;
    private bool _isMeasured;
    private bool _needsMeasure = true;
    private bool _needsArrange;
    private long _measuredInRound;
    private bool _wasMeasuredTwice;
    private bool _isLeftOut;

    /// <summary>
    /// Whether the parent has measured, and arranged, this widget since it last began to do so with its children.
    /// </summary>
    private bool _isMeasuredByOwner;
    private bool _isArrangedByOwner;

    /// <summary>
    /// The size that the widget asked for when it was last measured, margin included, and no less than its parent
    /// demanded.
    /// </summary>
    public Size DesiredSize { get; private set; }

    /// <summary>
    /// How far below the top of <see cref="DesiredSize"/> the widget's first line of text stands, if it has one.
    /// </summary>
    public int? DesiredBaseline { get; private set; }

    /// <summary>The widget's box in its parent's coordinates, as last laid out.</summary>
    public Rect Bounds { get; private set; }

    /// <summary>The widget's box in its own coordinates.</summary>
    public Rect LocalBounds => new(Bounds.Size);

    internal bool IsArranged { get; private set; }

    internal bool AwaitsMeasure => _needsMeasure && _isMeasured;

    internal void InvalidateLayout()
    {
        if (MarkForMeasure())
        {
            Context?.Layout.Mark(this);
        }
    }

    /// <returns>False if it was marked already, or has yet to be measured by its parent.</returns>
    internal bool MarkForMeasure()
    {
        var wasClean = !_needsMeasure;
        _needsMeasure = true;
        return wasClean;
    }

    internal void AbandonMeasure() => _needsMeasure = !_isMeasured;

    internal bool MeasureAgainKeepsSize()
    {
        // A parent that tried several constraints may have gone by a size that is not the remembered one.
        if (_wasMeasuredTwice)
        {
            return false;
        }

        var before = (DesiredSize, DesiredBaseline);
        MeasureWithin(_limits);
        return (DesiredSize, DesiredBaseline) == before;
    }

    internal void ArrangeAgain()
    {
        if (IsArranged && _needsArrange)
        {
            ArrangeWithin(_slot);
        }
    }

    internal void LayOutAsRoot(Size size)
    {
        MeasureWithin(Constraints.Exactly(size));
        ArrangeWithin(new Rect(size));
    }

    /// <summary>
    /// Works out the size that the widget wants, margin aside; the result is clamped to the limits. A container calls
    /// <see cref="MeasureChild"/> for each child. By default the children lie on top of each other.
    /// </summary>
    protected virtual Size Measure(Constraints limits) => MeasureStacked(limits, default);

    /// <summary>
    /// Places the content once <see cref="LocalBounds"/> is settled, which may be larger than measured. A container
    /// calls <see cref="ArrangeChild"/> for each child. By default each gets the whole box.
    /// </summary>
    protected virtual void Arrange() => ArrangeStacked(default);

    /// <summary>
    /// How far below its top the first line of text would stand if the measured widget were this high.
    /// </summary>
    protected virtual int? BaselineAt(int height) => null;

    /// <summary>
    /// Called when a child's own <see cref="IsVisible"/> or <see cref="IsEnabled"/> has changed. A container that shows
    /// one child at a time overrides it to choose another.
    /// </summary>
    protected virtual void OnChildAvailabilityChanged() { }

    /// <summary>Measures a child. It is quick if neither the child nor the limits have changed.</summary>
    /// <returns>The child's <see cref="DesiredSize"/>, which is zero for a hidden one.</returns>
    protected Size MeasureChild(Widget child, Constraints limits)
    {
        if (!RequireChild(child).IsVisible)
        {
            return default;
        }

        var round = Context!.Layout.Round;
        child._wasMeasuredTwice =
            child._measuredInRound == round
            && child._isMeasured
            && (child._wasMeasuredTwice || limits != child._limits);
        child._measuredInRound = round;
        child._isMeasuredByOwner = true;
        if (child._needsMeasure || limits != child._limits)
        {
            child.MeasureWithin(limits);
        }

        return child.DesiredSize;
    }

    /// <summary>
    /// Gives a child its room, in this widget's coordinates. Its margin and alignment apply within that. A child that
    /// was not measured is measured to fit, and one that gets no room is not shown.
    /// </summary>
    protected void ArrangeChild(Widget child, Rect room)
    {
        if (RequireChild(child).IsVisible)
        {
            if (!child._isMeasured || !child._isMeasuredByOwner)
            {
                MeasureChild(child, Constraints.Exactly(room.Size));
                child._isMeasuredByOwner = false;
            }

            child._isArrangedByOwner = true;
            child._isLeftOut = false;
            child.ArrangeWithin(room);
        }
    }

    /// <summary>Measures the children as lying on top of each other inside a padding.</summary>
    protected Size MeasureStacked(Constraints limits, Insets padding)
    {
        var inner = limits.Deflate(padding);
        var largest = default(Size);
        for (var i = 0; i < ChildSpan.Length; i++)
        {
            var size = MeasureChild(ChildSpan[i], inner);
            largest = new(Math.Max(largest.Width, size.Width), Math.Max(largest.Height, size.Height));
        }

        return padding.Inflate(largest);
    }

    /// <summary>Gives each child all the room inside a padding.</summary>
    protected void ArrangeStacked(Insets padding)
    {
        for (var i = 0; i < ChildSpan.Length; i++)
        {
            ArrangeChild(ChildSpan[i], padding.Deflate(LocalBounds));
        }
    }

    private void MeasureWithin(Constraints limits)
    {
        _limits = limits;
        _isMeasured = true;
        _needsMeasure = false;
        _needsArrange = true;
        var own = Narrow(limits);
        var context = Context!;
        foreach (var child in ChildSpan)
        {
            child._isMeasuredByOwner = false;
        }

        try
        {
            _ownSize = own.Clamp(Measure(own));
            DesiredBaseline = BaselineAt(_ownSize.Height) + Surround.Top;
        }
        catch (Exception error)
        {
            _ownSize = own.Clamp(default);
            DesiredBaseline = null;
            context.Errors.Report(error, this);
        }

        // The parent hears of no less than it asked for, so a widget that is aligned within a set width can change
        // without it.
        var wanted = Surround.Inflate(_ownSize);
        DesiredSize = new(Math.Max(wanted.Width, limits.MinWidth), Math.Max(wanted.Height, limits.MinHeight));
    }

    private void ArrangeWithin(Rect slot)
    {
        var bounds = Place(slot, _ownSize);
        var context = Context!;
        var rearranges = _needsArrange || bounds.Size != Bounds.Size;
        if (rearranges || bounds != Bounds || !IsArranged)
        {
            context.Damage.Mark(this);
        }

        _slot = slot;
        Bounds = bounds;
        IsArranged = true;
        _needsArrange = false;
        ReportOverflowOnce(context);
        if (rearranges)
        {
            ArrangeContent(context);
        }
    }

    private void ArrangeContent(UiContext context)
    {
        try
        {
            Arrange();
        }
        catch (Exception error)
        {
            context.Errors.Report(error, this);
        }

        foreach (var child in ChildSpan)
        {
            if (child is { _isArrangedByOwner: false, _isLeftOut: false, IsVisible: true })
            {
                // It keeps its measurement, which this widget's size may depend on.
                context.Damage.Erase(child);
                child.Subtree().ForEach(widget => widget.ForgetPlace());
                child._isLeftOut = true;
            }

            child._isArrangedByOwner = false;
        }
    }

    private void ForgetLayout()
    {
        _isMeasured = false;
        _needsMeasure = true;
        _wasMeasuredTwice = false;
        _isLeftOut = false;
        DesiredSize = default;
    }

    private void ForgetPlace()
    {
        IsArranged = false;
        _needsArrange = true;
        Drawn = default;
        IsFootprintStale = false;
        IsChildExtentStale = true;
        Owner?.DiscardChildIndex();
    }

    private Widget RequireChild(Widget child) =>
        child.Owner == this && Context is not null
            ? child
            : throw new InvalidOperationException(
                $"{this} can lay out only its own children, from Measure and Arrange; {child} is not one."
            );
}
