namespace Tft28.Ui;

// How a widget takes part in touch.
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
                    widget.OnChange(widget == this ? nameof(IsEnabled) : nameof(IsEffectivelyEnabled));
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

    internal bool IsCountingEveryTap => CountsEveryTap || (Owner?.IsCountingEveryTap ?? false);

    internal bool IsInert { get; set; }

    internal IReadOnlyList<Gesture> OwnGestures => (IReadOnlyList<Gesture>?)_gestures ?? [];

    /// <summary>
    /// Whether the widget keeps touches from what lies behind it even with no gesture or handler of its own.
    /// </summary>
    protected virtual bool BlocksTouch => false;

    private bool IsTouchTarget => BlocksTouch || _gestures is { Count: > 0 } || HasTouchHandlers;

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
    internal void TouchTargetChanged() => Damage(default);

    private void Listen(ref EventHandler<TouchEventArgs>? handlers, EventHandler<TouchEventArgs>? updated)
    {
        VerifyAccess("a touch event");
        handlers = updated;
        TouchTargetChanged();
    }
}
