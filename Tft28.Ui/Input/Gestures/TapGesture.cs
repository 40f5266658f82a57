namespace Tft28.Ui;

/// <summary>
/// A finger that lands and lifts without wandering. The press shows at once, and the tap comes at the lift.
/// </summary>
public sealed class TapGesture : Gesture
{
    private const int MaxSecondTapDistance = 40;
    private static readonly TimeSpan DoubleTapTime = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan RepeatInterval = TimeSpan.FromMilliseconds(100);

    private readonly Deadline _repeat;
    private readonly Deadline _single;
    private PressEvent _press;
    private PressEvent _waitingTap;
    private bool _isPressed;
    private bool _isSecondTap;
    private bool _hasRepeated;

    /// <summary>A single tap that waited for a second is raised after the gesture has left the arena.</summary>
    private GestureArena? _waitingArena;

    /// <summary>Creates the gesture.</summary>
    public TapGesture()
    {
        _repeat = new Deadline(Repeat);
        _single = new Deadline(RaiseWaitingTap);
    }

    /// <summary>The finger has landed. Exactly one <see cref="Released"/> or <see cref="Cancelled"/> follows.</summary>
    public event EventHandler<PressEvent>? Pressed;

    /// <summary>The finger has lifted.</summary>
    public event EventHandler<PressEvent>? Released;

    /// <summary>
    /// The press is void: the finger wandered, another gesture won, or the widget was hidden, disabled or removed.
    /// </summary>
    public event EventHandler<PressEvent>? Cancelled;

    /// <summary>
    /// A tap is complete. It follows <see cref="Released"/>. A double tap raises it once, unless the gesture has a
    /// <see cref="Repeated"/> handler or its widget <see cref="Widget.CountsEveryTap"/>.
    /// </summary>
    public event EventHandler<PressEvent>? Tapped;

    /// <summary>Two taps came within 300 ms. Only while this has a handler does a single tap wait that long.</summary>
    public event EventHandler<PressEvent>? DoubleTapped;

    /// <summary>
    /// The finger has rested for 500 ms, and then for each 100 ms more. A press that has repeated is no tap.
    /// </summary>
    public event EventHandler<PressEvent>? Repeated;

    internal override bool IsStationary => true;

    internal override void OnDown()
    {
        var arena = Arena!;
        _press = new PressEvent(InWidget(arena.Stroke.Start));
        _isSecondTap = _single.IsRunning && _press.Position.DistanceTo(_waitingTap.Position) <= MaxSecondTapDistance;
        var firstStandsAlone = _single.IsRunning && !_isSecondTap;
        _single.Stop();
        _waitingArena = null;
        if (firstStandsAlone)
        {
            RaiseTap(arena, _waitingTap);
        }

        if (Arena is not null)
        {
            _isPressed = true;
            _hasRepeated = false;
            if (Repeated is not null)
            {
                _repeat.Start(
                    arena.Context.Deadlines,
                    Widget!,
                    arena.Stroke.StartTime + LongPressGesture.HoldTime,
                    RepeatInterval
                );
            }

            Pressed?.Invoke(Widget, _press);
        }
    }

    internal override void OnMove() => GiveUpIfMoved();

    internal override void OnUp()
    {
        var arena = Arena!;
        var hasWon = arena.Claim(this);
        if (!hasWon)
        {
            return;
        }

        arena.Leave(this);
        EndPress(Released);
        if (_hasRepeated || Widget?.CanTakeInputOn(arena.Context) != true)
        {
            return;
        }

        if (DoubleTapped is null)
        {
            RaiseTap(arena, _press);
        }
        else if (_isSecondTap)
        {
            arena.DoubleTaps.OnAction(Widget);
            DoubleTapped(Widget, _press);
        }
        else
        {
            _waitingTap = _press;
            _waitingArena = arena;
            _single.Start(arena.Context.Deadlines, Widget, arena.Stroke.Time + DoubleTapTime);
        }
    }

    internal override void OnCancel() => EndPress(Cancelled);

    private void EndPress(EventHandler<PressEvent>? verdict)
    {
        _repeat.Stop();
        if (_isPressed)
        {
            _isPressed = false;
            verdict?.Invoke(Widget, _press);
        }
    }

    private void RaiseWaitingTap()
    {
        var arena = _waitingArena!;
        _waitingArena = null;
        RaiseTap(arena, _waitingTap);
    }

    private void RaiseTap(GestureArena arena, PressEvent tap)
    {
        if (Widget is { IsShown: true, IsEffectivelyEnabled: true, NeedsLogIn: false })
        {
            arena.Relabels.OnTap(Widget);

            // One that repeats is a stepper, and one that only follows the press is a jog key.
            if (Tapped is not null && Repeated is null)
            {
                arena.DoubleTaps.OnAction(Widget);
            }

            Tapped?.Invoke(Widget, tap);
        }
    }

    private void Repeat()
    {
        if (!_hasRepeated)
        {
            _hasRepeated = Arena!.Claim(this);
        }

        if (_hasRepeated)
        {
            Repeated?.Invoke(Widget, _press);
        }
    }
}
