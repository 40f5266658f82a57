using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Brings contacts from the touch step to the widgets under them, and then to the arena.</summary>
internal sealed class TouchRouter
{
    /// <summary>With this much waiting, the UI thread is blocked, and only lifts are still taken.</summary>
    private const int MaxWaiting = 256;

    /// <summary>A tap on a frozen screen must not act when the screen thaws.</summary>
    public static readonly TimeSpan OldestInput = TimeSpan.FromSeconds(1);

    private readonly Screen _screen;
    private readonly Mailbox<(TouchContact Contact, long FrameSeen, bool IsBlind)> _arrivals;
    private readonly Action<(TouchContact Contact, long FrameSeen, bool IsBlind)> _route;
    private readonly Predicate<Gesture> _isCovered;
    private readonly Predicate<Widget> _isUnreachable;
    private readonly UnsettledAreas _unsettled = new();
    private readonly GestureArena _arena;
    private readonly Touch[] _touches;
    private readonly Landing[] _landings = new Landing[TouchReader.MaxFingers];
    private readonly bool[] _isAdmitted = new bool[TouchReader.MaxFingers];
    private readonly List<Widget> _path = [];
    private (Widget Widget, string? Text)? _tapped;

    public TouchRouter(Screen screen, TouchKind kind, Action wake)
    {
        _screen = screen;
        _arrivals = new(wake);
        _route = arrival =>
            Route(
                arrival.Contact,
                arrival.IsBlind && arrival.Contact.Phase != TouchPhase.Move && screen.MayShowSecret()
                    ? PresentedFrame.Dark
                    : arrival.FrameSeen
            );
        _isCovered = gesture => gesture.IsStationary && !_path.Contains(gesture.Widget!);
        _isUnreachable = widget => !widget.CanTakeInputOn(screen);
        _arena = new GestureArena(screen, CancelBelow);
        _touches = [new(screen, _arena), new(screen, _arena)];
        DoubleTaps = new DoubleTapGuard(screen, _unsettled);
        Shifts = new ShiftGuard(screen);
        Adapt(kind);
    }

    public bool HasArrivals => _arrivals.Count > 0;

    public DoubleTapGuard DoubleTaps { get; }

    public ShiftGuard Shifts { get; }

    /// <summary>Called by the touch step, with the frame that the user saw at that moment.</summary>
    public void Receive(TouchContact contact, long frameSeen, bool isBlindToSecrets = false)
    {
        var hasRoom = _arrivals.Count < MaxWaiting;
        ref var isAdmitted = ref _isAdmitted[contact.Finger];
        isAdmitted = contact.Phase == TouchPhase.Down ? hasRoom : isAdmitted;
        if (isAdmitted && (hasRoom || contact.Phase != TouchPhase.Move))
        {
            _arrivals.Add(
                (hasRoom ? contact : contact with { Phase = TouchPhase.Cancel }, frameSeen, isBlindToSecrets)
            );
        }
    }

    public void Adapt(TouchKind kind) => _arena.Slop = kind == TouchKind.Resistive ? 16 : 10;

    public void RouteArrivals() => _arrivals.Drain(_route);

    public void Unsettle(Rect area, Rect except, int depth) =>
        _unsettled.Add(area, except, depth, _screen.FrameCount + 1);

    /// <summary>The next frame moves the pages unasked. See <see cref="ShiftGuard"/>.</summary>
    public void OnShift() => Shifts.OnShift();

    /// <summary>Takes back what was noted for a frame that will not be sent.</summary>
    public void ForgetUnsentChanges() => _unsettled.ForgetAfter(_screen.FrameCount);

    public void OnTap(Widget widget) => _tapped = (widget, widget.Describe().Text);

    /// <summary>
    /// A tap that turns "Next" into "Erase" has made a new control. Any other tap holds nothing back, and neither does
    /// a text that changes by itself: a quick second tap on "+", or one on a "Stop" that counts seconds, must not be
    /// lost.
    /// </summary>
    public void HoldIfRelabelled(bool isFrameNext)
    {
        if (_tapped is var (widget, text) && widget.Screen == _screen)
        {
            try
            {
                if (widget.Describe().Text != text)
                {
                    widget.HoldTouchesUntilShown();
                }
            }
            catch (Exception error)
            {
                _screen.Errors.Report(error, widget);
            }
        }

        _tapped = isFrameNext ? null : _tapped;
    }

    /// <summary>
    /// After a frame: cancels a press whose widget is no longer the one under the finger, because of a dialog or a new
    /// layout.
    /// </summary>
    public void DropCovered()
    {
        if (!_arena.IsActive)
        {
            return;
        }

        HitTest(_screen.Root, _arena.Stroke.Start, _path);
        _arena.Cancel(_isCovered);
        _path.Clear();
        Cancel(_isUnreachable);
    }

    public void Drop(Gesture gesture) => _arena.Drop(gesture);

    /// <summary>
    /// Adds the frontmost touch target at a point and then its ancestors, as they were in the last frame.
    /// </summary>
    public static bool HitTest(Widget widget, Point inParent, List<Widget> path)
    {
        ref readonly var drawn = ref widget.Drawn;
        var point = drawn.FromParent(inParent);
        if (!drawn.MattersToTouch || !drawn.Extent.Contains(point))
        {
            return false;
        }

        var isInside = new Rect(drawn.Bounds.Size).Contains(point);
        var children = isInside || !drawn.Clips ? widget.ChildSpan : [];
        var isHit = false;
        for (var i = children.Length - 1; i >= 0 && !isHit; i--)
        {
            isHit = HitTest(children[i], point, path);
        }

        if (isHit || (isInside && drawn.IsTarget))
        {
            path.Add(widget);
            return true;
        }

        return false;
    }

    public bool IsHeldWithin(Widget widget) =>
        Array.Exists(_touches, touch => touch.Listeners.Any(listener => listener.IsWithin(widget)));

    public void Cancel(Predicate<Widget> which)
    {
        _arena.CancelOn(which);
        foreach (var touch in _touches)
        {
            touch.Cancel(which);
        }
    }

    /// <summary>A gesture that wins takes the finger from the widgets inside its own.</summary>
    private void CancelBelow(Widget winner, int finger) =>
        _touches[finger].Cancel(widget => widget.Depth > winner.Depth);

    private void Route(TouchContact contact, long frameSeen)
    {
        if (_screen.Shutdown.IsRequested)
        {
            return;
        }

        _screen.Observation?.ReportTouch(contact, frameSeen);
        var isStale =
            Math.Min(frameSeen, _screen.Glass.Frame) == PresentedFrame.Dark
            || _screen.Clock.Now - contact.Time > OldestInput;

        // A finger that was down when the screen went dark does not wake it again by lifting.
        isStale |=
            (contact.Phase == TouchPhase.Down || (!isStale && !_screen.IsAsleep))
            && _screen.IdleManager.ReportInput(isNew: contact.Phase != TouchPhase.Move);
        if (contact.Phase != TouchPhase.Down)
        {
            Continue(contact, isStale);
        }
        else if (isStale)
        {
            _landings[contact.Finger] = new Landing(contact.Position, _screen.FrameCount) { IsWaking = true };
        }
        else
        {
            Begin(contact, frameSeen);
        }
    }

    private void Begin(TouchContact contact, long frameSeen)
    {
        HoldIfRelabelled(isFrameNext: false);
        HitTest(_screen.Root, contact.Position, _path);
        var aimedAt = _path.FirstOrDefault();
        var isSecondHalf = DoubleTaps.IsSecondHalf(contact, aimedAt, _arena.Slop);
        _landings[contact.Finger] = new Landing(contact.Position, _screen.FrameCount)
        {
            Target = aimedAt,
            IsSecondHalf = isSecondHalf,
        };

        var isMisled = Shifts.Misleads(contact.Position, aimedAt);
        var changedFrom = isMisled ? 0 : _unsettled.FirstChangedDepth(contact.Position, frameSeen);
        var isExact = changedFrom == int.MaxValue && aimedAt is { IsEffectivelyEnabled: true };
        _path.RemoveAll(widget => widget.Depth >= changedFrom);
        _screen.FocusManager.ReportTouch(_path.FirstOrDefault());
        var touch = _touches[contact.Finger];
        touch.Begin(contact, _path);
        _path.Clear();
        if (!touch.IsCaptured)
        {
            _arena.Begin(contact, touch.Listeners, isExact, isSecondHalf);
        }
    }

    private void Continue(TouchContact contact, bool isStale)
    {
        var isVoid = isStale;
        if (contact.Phase != TouchPhase.Move)
        {
            var landing = _landings[contact.Finger];
            _landings[contact.Finger] = default;
            var hasRested = contact.Phase == TouchPhase.Up && contact.Position.DistanceTo(landing.At) <= _arena.Slop;
            if (hasRested && landing.IsSecondHalf)
            {
                isVoid = true;
            }
            else if (contact.Phase == TouchPhase.Up)
            {
                OnLift(contact, landing, hasRested);
            }
        }

        contact = isVoid ? contact with { Phase = TouchPhase.Cancel } : contact;
        _touches[contact.Finger].Continue(contact);
        _arena.Continue(contact);
    }

    /// <summary>A widget that has captured the finger, as a keyboard does, acts wherever that lifts.</summary>
    private void OnLift(TouchContact lift, Landing landing, bool hasRested)
    {
        var captor = _touches[lift.Finger] is { IsCaptured: true, Listeners: [var only] } ? only : null;
        if (hasRested || captor is not null)
        {
            DoubleTaps.OnTap(lift, landing.Target, landing.Frame);
            if (captor is not null || landing.IsWaking)
            {
                DoubleTaps.OnAction(captor);
            }
        }
    }

    /// <summary>Where a finger that is down landed, and the latest frame at that time.</summary>
    private readonly record struct Landing(Point At, long Frame)
    {
        public Widget? Target { get; init; }

        public bool IsSecondHalf { get; init; }

        public bool IsWaking { get; init; }
    }
}
