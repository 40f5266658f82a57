namespace Tft28.Ui;

// How a widget takes the focus, and shows that keys and the knob work on it.
public abstract partial class Widget
{
    /// <summary>
    /// Whether keys and the knob can move the focus here. Such a widget gets a ring while it has the focus.
    /// </summary>
    public bool IsFocusable
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>Whether the widget is its screen's <see cref="Screen.Focus"/>.</summary>
    public bool IsFocused => Context?.Focus == this;

    /// <summary>
    /// Whether the knob changes the widget's value and not the focus. It ends with Back, and with the focus.
    /// </summary>
    public bool IsEditing
    {
        get;
        protected internal set
        {
            if (Set(ref field, value && IsFocused, Affects.Paint))
            {
                Context?.Errors.Guard(this, OnFocusChanged);
            }
        }
    }

    internal bool StaysFocusedOnTouch => !IsFocusable || KeepsFocusOnTouch;

    /// <summary>
    /// Whether the focus stops here just now. Override it to be passed over, as a scroll view is while its content
    /// fits.
    /// </summary>
    protected virtual bool IsFocusStop => IsFocusable;

    /// <summary>
    /// Whether the focus stays when a finger lands anywhere, as it must for a field that an on-screen keyboard types
    /// into.
    /// </summary>
    protected virtual bool KeepsFocusOnTouch => false;

    /// <summary>What the focus ring lies just inside. It is read again after every invalidation.</summary>
    protected virtual Rect FocusBounds => LocalBounds;

    /// <summary>The radius of the focus ring's corners.</summary>
    protected virtual int FocusRadius => Theme.CornerRadius;

    private Rect FocusRingInk => IsFocusable && IsFocused ? FocusBounds : default;

    /// <summary>
    /// The places where the focus can stop, on this widget and below it, in the order that a knob reaches them.
    /// </summary>
    public IReadOnlyList<Widget> FocusStops()
    {
        List<Widget> stops = [];
        if (Context is not null && CanTakeInputOn(Context))
        {
            AddFocusStops(stops);
        }

        return stops;
    }

    /// <summary>Has everything that scrolls around the widget show it, in the next frame.</summary>
    public void BringIntoView()
    {
        VerifyAccess();
        Context?.RaiseRevealRequested(this);
    }

    internal void RevealInAncestors()
    {
        var area = IsFocused ? FocusBounds : LocalBounds;
        for (var at = this; at.Owner is { } owner; at = owner)
        {
            area = owner.Reveal(area.Offset(at.Bounds.Origin + at.Translation));
        }
    }

    internal void FollowFocus(UiContext context)
    {
        OnChange(nameof(IsFocused));
        Damage(Drawn.Ink);

        // Ending the edit tells the widget too, but only while it is on a screen.
        var isTold = IsEditing && Context is not null;
        if (IsEditing)
        {
            IsEditing = false;
        }

        if (!isTold)
        {
            context.Errors.Guard(this, OnFocusChanged);
        }
    }

    /// <summary>
    /// Called when <see cref="IsFocused"/> or <see cref="IsEditing"/> has changed. The widget is repainted anyway.
    /// </summary>
    protected virtual void OnFocusChanged() { }

    /// <summary>Called after layout, when a descendant wants to be seen. A widget that scrolls overrides it.</summary>
    /// <param name="area">The descendant, in this widget's coordinates.</param>
    /// <returns>Where that area will be once this widget has scrolled.</returns>
    protected virtual Rect Reveal(Rect area) => area;

    private void AddFocusStops(List<Widget> stops)
    {
        if (IsFocusStop && !(IsArranged && Bounds.IsEmpty))
        {
            stops.Add(this);
        }

        foreach (var child in ChildSpan)
        {
            if (child is { IsVisible: true, _isLeftOut: false, IsEnabled: true, IsInert: false, Opacity: > 0 })
            {
                child.AddFocusStops(stops);
            }
        }
    }

    private void PaintFocusRing(Painter painter)
    {
        if (FocusRingInk is { IsEmpty: false } ring)
        {
            // The line of background sets the ring off from a fill of any colour.
            var thickness = IsEditing ? 3 : 2;
            painter.StrokeRoundRect(ring, FocusRadius, thickness + 1, Theme.Background);
            painter.StrokeRoundRect(ring, FocusRadius, thickness, IsEditing ? Theme.Warning : Theme.Focus);
        }
    }
}
