using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Brings contacts from the touch step to the widgets under them, and then to the arena.</summary>
internal sealed class TouchRouter
{
    /// <summary>With this much waiting, the UI thread is blocked, and only lifts are still taken.</summary>
    private const int MaxWaiting = 256;

    /// <summary>A tap on a frozen screen must not act when the screen thaws.</summary>
    public static readonly TimeSpan MaxInputAge = TimeSpan.FromSeconds(1);

    private readonly UiContext _context;
    private readonly RootWidget _root;
    private readonly PresentedFrame _glass;
    private readonly UserActivity _activity;
    private readonly FocusManager _focus;
    private readonly ShiftGuard _shifts;
    private readonly Mailbox<Arrival> _arrivals;
    private readonly Action<Arrival> _route;
    private readonly Predicate<Gesture> _isCovered;
    private readonly Predicate<Widget> _isUnreachable;
    private readonly GestureArena _arena;
    private readonly Touch[] _touches;
    private readonly Landing[] _landings = new Landing[TouchReader.MaxFingers];
    private readonly bool[] _isAdmitted = new bool[TouchReader.MaxFingers];
    private readonly List<Widget> _path = [];

    public TouchRouter(
        UiContext context,
        RootWidget root,
        PresentedFrame glass,
        UserActivity activity,
        FocusManager focus
    )
    {
        _context = context;
        _root = root;
        _glass = glass;
        _activity = activity;
        _focus = focus;
        _arrivals = new(context.Dispatcher.Wake);
        _route = Route;
        _isCovered = gesture => gesture.IsStationary && !_path.Contains(gesture.Widget!);
        _isUnreachable = widget => !widget.CanTakeInputOn(context);
        _shifts = new ShiftGuard(context, root);
        DoubleTaps = new DoubleTapGuard(context, _shifts);
        Relabels = new RelabelGuard(context);
        _arena = new GestureArena(context, DoubleTaps, Relabels, CancelBelow);
        _touches = [new(context, _arena), new(context, _arena)];
        Adapt(TouchKind.Capacitive);
    }

    /// <summary>A contact is about to be routed. The second argument is the frame that its owner saw.</summary>
    public event Action<TouchContact, long>? Routing;

    public bool HasArrivals => _arrivals.Count > 0;

    public DoubleTapGuard DoubleTaps { get; }

    public RelabelGuard Relabels { get; }

    /// <summary>Called by the touch step, with the frame that the user saw at that moment.</summary>
    public void Receive(TouchContact contact, long frameSeen, bool isBlindToSecrets = false)
    {
        var hasRoom = _arrivals.Count < MaxWaiting;
        if (contact.Phase == TouchPhase.Down)
        {
            _isAdmitted[contact.Finger] = hasRoom;
        }

        if (!_isAdmitted[contact.Finger])
        {
            return;
        }

        if (hasRoom)
        {
            _arrivals.Add(new(contact, frameSeen, isBlindToSecrets));
        }
        else if (contact.Phase != TouchPhase.Move)
        {
            _arrivals.Add(new(contact with { Phase = TouchPhase.Cancel }, frameSeen, isBlindToSecrets));
        }
    }

    public void Adapt(TouchKind kind) => _arena.Slop = kind == TouchKind.Resistive ? 16 : 10;

    public void RouteArrivals() => _arrivals.Drain(_route);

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

        HitTest(_root, _arena.Stroke.Start, _path);
        _arena.Cancel(_isCovered);
        _path.Clear();
        Cancel(_isUnreachable);
    }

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

    private void Route(Arrival arrival)
    {
        var contact = arrival.Contact;
        var frameSeen = FrameSeenBy(arrival);
        if (_context.Stop.IsRequested)
        {
            return;
        }

        Routing?.Invoke(contact, frameSeen);

        var isStale = IsStale(contact, frameSeen);
        var wokeScreen = false;
        if (CountsAsActivity(contact, isStale))
        {
            wokeScreen = _activity.Report(isNew: contact.Phase != TouchPhase.Move);
        }

        var isIgnored = isStale || wokeScreen;
        if (contact.Phase != TouchPhase.Down)
        {
            Continue(contact, isIgnored);
        }
        else if (isIgnored)
        {
            _landings[contact.Finger] = new Landing(contact.Position, _context.FrameCount) { IsWaking = true };
        }
        else
        {
            Begin(contact, frameSeen);
        }
    }

    /// <summary>A remote user is not shown secrets, so to them such a screen is dark.</summary>
    private long FrameSeenBy(Arrival arrival)
    {
        var isBlindPress = arrival.IsBlindToSecrets && arrival.Contact.Phase != TouchPhase.Move;
        return isBlindPress && _root.MayShowSecret() ? PresentedFrame.Dark : arrival.FrameSeen;
    }

    /// <summary>Whether the contact was made at a dark glass, or has waited too long to act.</summary>
    private bool IsStale(TouchContact contact, long frameSeen) =>
        Math.Min(frameSeen, _glass.Frame) == PresentedFrame.Dark || _context.Clock.Now - contact.Time > MaxInputAge;

    /// <summary>A finger that was down when the screen went dark does not wake it again by lifting.</summary>
    private bool CountsAsActivity(TouchContact contact, bool isStale) =>
        contact.Phase == TouchPhase.Down || (!isStale && !_activity.IsDisplayAsleep);

    private void Begin(TouchContact contact, long frameSeen)
    {
        Relabels.HoldIfRelabelled();
        HitTest(_root, contact.Position, _path);
        var aimedAt = _path.FirstOrDefault();
        var isSecondHalf = DoubleTaps.IsSecondHalf(contact, aimedAt, _arena.Slop);
        _landings[contact.Finger] = new Landing(contact.Position, _context.FrameCount)
        {
            Target = aimedAt,
            IsSecondHalf = isSecondHalf,
        };

        var isMisled = _shifts.Misleads(contact.Position, aimedAt);
        var changedFrom = isMisled ? 0 : _context.Damage.Unsettled.FirstChangedDepth(contact.Position, frameSeen);
        var isExact = changedFrom == int.MaxValue && aimedAt is { IsEffectivelyEnabled: true };
        _path.RemoveAll(widget => widget.Depth >= changedFrom);
        _focus.OnTouch(_path.FirstOrDefault());
        _context.Access.OnOperated(aimedAt, isHeld: true);
        var gesturesIfLocked = _path is [{ NeedsLogIn: true }, ..] ? InputLocks.GesturesOn(_path) : null;
        var touch = _touches[contact.Finger];
        touch.Begin(contact, _path);
        _path.Clear();
        if (!touch.IsCaptured)
        {
            var gestures = gesturesIfLocked?.Where(gesture => CanCompete(gesture, touch));
            gestures ??= touch.Listeners.SelectMany(widget => widget.OwnGestures);
            _arena.Begin(contact, touch.Listeners, gestures, isExact, isSecondHalf);
        }
    }

    /// <summary>A locked widget hears of no touch, but its stand-in and its scrolling do.</summary>
    private bool CanCompete(Gesture gesture, Touch touch) =>
        gesture.Widget is { } widget
        && (widget.NeedsLogIn ? widget.CanTakeInputOn(_context) : touch.Listeners.Contains(widget));

    private void Continue(TouchContact contact, bool isIgnored)
    {
        var isVoid = isIgnored;
        if (contact.Phase != TouchPhase.Move)
        {
            var landing = _landings[contact.Finger];
            _landings[contact.Finger] = default;
            _context.Access.OnOperated(landing.Target, isHeld: false);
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

    private readonly record struct Arrival(TouchContact Contact, long FrameSeen, bool IsBlindToSecrets);

    /// <summary>Where a finger that is down landed, and the latest frame at that time.</summary>
    private readonly record struct Landing(Point At, long Frame)
    {
        public Widget? Target { get; init; }

        public bool IsSecondHalf { get; init; }

        public bool IsWaking { get; init; }
    }
}
