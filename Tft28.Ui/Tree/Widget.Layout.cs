using System.Runtime.CompilerServices;

namespace Tft28.Ui;

// A widget's size and place. WidgetLayout, WidgetPlacement and WidgetCoordinates do the work.
public abstract partial class Widget
{
    internal LayoutState LayoutState = new();

    /// <summary>
    /// A fixed width, which holds even where there is less room. Null lets the content and the parent decide.
    /// </summary>
    public int? Width
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>
    /// A fixed height, which holds even where there is less room. Null lets the content and the parent decide.
    /// </summary>
    public int? Height
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>The least width, which holds even where there is less room, and against the other limits.</summary>
    public int? MinWidth
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>The greatest width, however much room there is.</summary>
    /// <remarks>If it stops the widget from filling its <see cref="Grow"/> share, no sibling gets the rest.</remarks>
    public int? MaxWidth
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>The least height, which holds even where there is less room, and against the other limits.</summary>
    public int? MinHeight
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>The greatest height, however much room there is.</summary>
    public int? MaxHeight
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>
    /// Puts the widget, at the size that it wants, this far from the corner of its room. The alignments then do not
    /// apply.
    /// </summary>
    public Point? Position
    {
        get;
        set => SetForParent(ref field, value);
    }

    /// <summary>Space around the widget. A negative margin makes it stick out.</summary>
    public Insets Margin
    {
        get;
        set => SetForParent(ref field, value);
    }

    /// <summary>Where the widget lies across the room that its parent gives it.</summary>
    public Align HorizontalAlignment
    {
        get;
        set => SetForParent(ref field, value);
    }

    /// <summary>Where the widget lies down the room that its parent gives it.</summary>
    public Align VerticalAlignment
    {
        get;
        set => SetForParent(ref field, value);
    }

    /// <summary>
    /// The widget's share of the room that is left in a row or column. With 0 it takes only what it needs. It
    /// never gets less than its minimum or fixed size.
    /// </summary>
    public int Grow
    {
        get;
        set => SetForParent(ref field, RequireLength(value) ?? 0);
    }

    /// <summary>
    /// Which way the widget's content runs. Right to left mirrors the layout of all that is inside it.
    /// </summary>
    public FlowDirection Direction
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                LeaveFrame();
            }
        }
    }

    /// <summary>
    /// Whether the content runs from right to left: by <see cref="Direction"/>, else the parent's, else the screen's
    /// language.
    /// </summary>
    public bool IsRightToLeft =>
        Direction == FlowDirection.Inherit
            ? Owner?.IsRightToLeft ?? Context?.Translator.Language.TextInfo.IsRightToLeft ?? false
            : Direction == FlowDirection.RightToLeft;

    /// <summary>
    /// How many pixels the widget sticks out of its parent, as last laid out. What a negative margin asks for does not
    /// count, nor does anything in a parent that clips. The first overflow is also logged, with the widget's path.
    /// </summary>
    public int Overflow => WidgetPlacement.OverflowOf(this);

    /// <summary>
    /// The size that the widget asked for when it was last measured, margin included, and no less than its parent
    /// demanded.
    /// </summary>
    public Size DesiredSize => LayoutState.DesiredSize;

    /// <summary>
    /// How far below the top of <see cref="DesiredSize"/> the widget's first line of text stands, if it has one.
    /// </summary>
    public int? DesiredBaseline => LayoutState.DesiredBaseline;

    /// <summary>The widget's box in its parent's coordinates, as last laid out.</summary>
    public Rect Bounds => LayoutState.Bounds;

    /// <summary>The widget's box in its own coordinates.</summary>
    public Rect LocalBounds => new(Bounds.Size);

    /// <summary>
    /// The widget's box in the screen's coordinates, as last laid out. If it is turned or scaled, this is the upright
    /// box around it.
    /// </summary>
    public Rect ScreenBounds => WidgetCoordinates.BoundsOnScreen(this);

    internal bool IsArranged => LayoutState.IsArranged;

    /// <summary>The pixel of the widget's own coordinates that lies at a point of the screen.</summary>
    public Point PointFromScreen(Point onScreen) => WidgetCoordinates.PointFromScreen(this, onScreen);

    internal void InvalidateLayout() => WidgetLayout.Invalidate(this);

    internal Size CallMeasure(Constraints limits) => Measure(limits);

    internal void CallArrange() => Arrange();

    internal int? CallBaselineAt(int height) => BaselineAt(height);

    /// <summary>Checks a size, gap or share that cannot be negative.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative or absurdly large.</exception>
    protected int? RequireLength(int? value, [CallerMemberName] string property = "")
    {
        if (value is < 0 or >= Constraints.Unbounded)
        {
            throw new ArgumentOutOfRangeException(
                property,
                $"{property} of {this} cannot be {value}. Use 0 to {Constraints.Unbounded - 1}."
            );
        }

        return value;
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
        RequireChild(child);
        return child.IsVisible ? WidgetLayout.MeasureChild(child, limits, Context!.Layout.Round) : default;
    }

    /// <summary>
    /// Gives a child its room, in this widget's coordinates. Its margin and alignment apply within that. A child that
    /// was not measured is measured to fit, and one that gets no room is not shown.
    /// </summary>
    protected void ArrangeChild(Widget child, Rect room)
    {
        RequireChild(child);
        if (child.IsVisible)
        {
            WidgetLayout.ArrangeChild(child, room, Context!.Layout.Round);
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

    private void SetForParent<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        var hasChanged = Set(ref storage, value, Affects.LayoutOnly, property);
        if (hasChanged && IsVisible)
        {
            Owner?.InvalidateLayout();
        }
    }

    private void RequireChild(Widget child)
    {
        if (child.Owner != this || Context is null)
        {
            throw new InvalidOperationException(
                $"{this} can lay out only its own children, from Measure and Arrange; {child} is not one."
            );
        }
    }
}
