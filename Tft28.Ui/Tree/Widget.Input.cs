using System.ComponentModel;

namespace Tft28.Ui;

// How a widget takes part in touch, keys and the focus. WidgetFocus and the Input folder do the work.
public abstract partial class Widget
{
    private GestureCollection? _gestures;
    private EventHandler<TouchEventArgs>? _touchDown;
    private EventHandler<TouchEventArgs>? _touchMove;
    private EventHandler<TouchEventArgs>? _touchEnd;

    /// <summary>
    /// A finger has landed on the widget or on a descendant. The event bubbles up until it is handled.
    /// </summary>
    public event EventHandler<TouchEventArgs>? TouchDown
    {
        add => Listen(ref _touchDown, _touchDown + value);
        remove => Listen(ref _touchDown, _touchDown - value);
    }

    /// <summary>A finger that landed here has moved, on the widget or off it.</summary>
    public event EventHandler<TouchEventArgs>? TouchMove
    {
        add => Listen(ref _touchMove, _touchMove + value);
        remove => Listen(ref _touchMove, _touchMove - value);
    }

    /// <summary>
    /// A finger that landed here has lifted, or its touch was cancelled. It comes exactly once for each.
    /// </summary>
    public event EventHandler<TouchEventArgs>? TouchEnd
    {
        add => Listen(ref _touchEnd, _touchEnd + value);
        remove => Listen(ref _touchEnd, _touchEnd - value);
    }

    /// <summary>
    /// A key has gone down, or repeats, while the widget or a descendant has the focus. The event bubbles up until it
    /// is handled.
    /// </summary>
    public event EventHandler<KeyEventArgs>? KeyDown;

    /// <summary>A key that went down here has come up, or was cancelled. It comes exactly once for each.</summary>
    public event EventHandler<KeyEventArgs>? KeyUp;

    /// <summary>
    /// A knob has been turned while the widget or a descendant has the focus. The event bubbles up until it is handled.
    /// </summary>
    public event EventHandler<TurnEventArgs>? Turned;

    /// <summary>Whether the widget and its descendants react to touch. Disabling one cancels a press on it.</summary>
    public bool IsEnabled
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                foreach (var widget in Subtree())
                {
                    widget.ReportPropertySet(widget == this ? nameof(IsEnabled) : nameof(IsEffectivelyEnabled));
                    widget.Invalidate(Affects.Paint);
                }

                HoldTouchesUntilShown();
                Context?.RaiseReachabilityChanged();
                Owner?.OnChildAvailabilityChanged();
            }
        }
    } = true;

    /// <summary>Whether the widget and all its ancestors are enabled. Paint the disabled look by this.</summary>
    public bool IsEffectivelyEnabled => IsEnabled && (Owner?.IsEffectivelyEnabled ?? true);

    /// <summary>
    /// The level that a user needs to operate the widget and all inside it, or to see it if it is a page. An attempt
    /// without it asks for the log-in.
    /// </summary>
    public AccessLevel RequiredLevel
    {
        get;
        set
        {
            var hasChanged = Set(ref field, WidgetLevels.Checked(value, nameof(RequiredLevel)), Affects.Nothing);
            if (hasChanged && Context is not null)
            {
                Padlock.Refresh(this, onlyGuarded: false);
                Context.Access.RaiseChanged();
            }
        }
    }

    /// <summary>The highest <see cref="RequiredLevel"/> of the widget and of all that guards it.</summary>
    public AccessLevel EffectiveLevel => WidgetLevels.Effective(this);

    /// <summary>Whether the screen's user lacks the <see cref="EffectiveLevel"/>, so that no input acts here.</summary>
    public bool NeedsLogIn => Context is { } context && !context.Access.Allows(EffectiveLevel);

    /// <summary>
    /// Whether the widget takes no input because a dialog or a sheet lies over it, or because its page is on its way
    /// out.
    /// </summary>
    public bool IsCovered => IsInert || (Owner?.IsCovered ?? false);

    /// <summary>The gestures that the widget recognises, on itself and on its descendants.</summary>
    public GestureCollection Gestures => _gestures ??= new GestureCollection(this);

    /// <summary>
    /// Whether quick taps, and quick presses of Enter, all count on the widget and its descendants, as they must on a
    /// keypad. By default a double tap acts once.
    /// </summary>
    public bool CountsEveryTap
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <summary>
    /// Whether anything listens to the widget's <see cref="TouchDown"/>, <see cref="TouchMove"/> or
    /// <see cref="TouchEnd"/>.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool HasTouchHandlers => (_touchDown ?? _touchMove ?? _touchEnd) is not null;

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

    internal bool IsCountingEveryTap => CountsEveryTap || (Owner?.IsCountingEveryTap ?? false);

    internal bool IsInert { get; set; }

    internal IReadOnlyList<Gesture> OwnGestures => (IReadOnlyList<Gesture>?)_gestures ?? [];

    internal bool IsTouchTarget => BlocksTouch || ListensToTouch;

    internal bool ListensToTouch => _gestures is { Count: > 0 } || HasTouchHandlers;

    internal bool IsOwnFocusStop => IsFocusStop;

    internal Rect OwnFocusBounds => FocusBounds;

    internal int OwnFocusRadius => FocusRadius;

    /// <summary>
    /// The widget that this one passes its input on to, as a row does to its switch. It then needs that one's level.
    /// </summary>
    protected internal virtual Widget? ActsFor => null;

    /// <summary>
    /// Whether the widget keeps touches from what lies behind it even with no gesture or handler of its own.
    /// </summary>
    protected virtual bool BlocksTouch => false;

    /// <summary>Whether typed characters only gather here, and act on nothing until they are accepted.</summary>
    /// <remarks>
    /// Such a widget also gets what is typed before the glass shows it. By default that is a widget with the role
    /// <see cref="WidgetRole.TextField"/>.
    /// </remarks>
    protected internal virtual bool TakesText => Describe().Role == WidgetRole.TextField;

    /// <summary>
    /// Whether the focus stops here just now. Override it to be passed over, as a scroll view is while its content
    /// fits.
    /// </summary>
    protected virtual bool IsFocusStop => IsFocusable;

    /// <summary>What the focus ring lies just inside. It is read again after every invalidation.</summary>
    protected virtual Rect FocusBounds => LocalBounds;

    /// <summary>The radius of the focus ring's corners.</summary>
    protected virtual int FocusRadius => Theme.CornerRadius;

    /// <summary>
    /// The places where the focus can stop, on this widget and below it, in the order that a knob reaches them.
    /// </summary>
    public IReadOnlyList<Widget> FocusStops() => WidgetFocus.StopsBelow(this);

    /// <summary>Has everything that scrolls around the widget show it, in the next frame.</summary>
    public void BringIntoView()
    {
        VerifyAccess();
        Context?.RaiseRevealRequested(this);
    }

    internal bool CanTakeInputOn(UiContext context) =>
        Context == context && IsShown && IsEffectivelyEnabled && !IsCovered;

    internal EventHandler<TouchEventArgs>? HandlerOf(Hal.TouchPhase phase) =>
        phase switch
        {
            Hal.TouchPhase.Down => _touchDown,
            Hal.TouchPhase.Move => _touchMove,
            _ => _touchEnd,
        };

    internal void HoldTouchesUntilShown()
    {
        Context?.Damage.Unsettle(DamageTracker.OnScreen(this, Drawn.Extent), default, Depth);
        TouchTargetChanged();
    }

    /// <summary>Damages nothing, but has the footprint taken again.</summary>
    internal void TouchTargetChanged()
    {
        Damage(default);
        if (NeedsLogIn)
        {
            Padlock.Refresh(this, onlyGuarded: false);
        }
    }

    internal void RepaintPadlock()
    {
        ReportPropertySet(nameof(NeedsLogIn));
        Damage(Drawn.Ink);
    }

    internal void RaiseKey(KeyEventArgs key, bool isDown)
    {
        var handlers = isDown ? KeyDown : KeyUp;
        handlers?.Invoke(this, key);
    }

    internal void RaiseTurned(TurnEventArgs turn) => Turned?.Invoke(this, turn);

    internal Rect CallReveal(Rect area) => Reveal(area);

    internal void NotifyFocusChanged(UiContext context)
    {
        ReportPropertySet(nameof(IsFocused));
        Damage(Drawn.Ink);

        // Ending the edit tells the widget too, but only while it is on a screen.
        var isNotified = IsEditing && Context is not null;
        if (IsEditing)
        {
            IsEditing = false;
        }

        if (!isNotified)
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

    private void Listen(ref EventHandler<TouchEventArgs>? handlers, EventHandler<TouchEventArgs>? updated)
    {
        VerifyAccess("a touch event");
        handlers = updated;
        TouchTargetChanged();
    }
}
