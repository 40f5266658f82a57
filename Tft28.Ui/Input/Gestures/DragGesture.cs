using System.Numerics;

namespace Tft28.Ui;

/// <summary>Where a dragging finger is, all in the coordinates of the gesture's widget.</summary>
public readonly record struct DragEvent
{
    internal DragEvent(Point position, Point travel, Vector2 velocity)
    {
        Position = position;
        Travel = travel;
        Velocity = velocity;
    }

    /// <summary>Its place.</summary>
    public Point Position { get; }

    /// <summary>How far it has come since it landed.</summary>
    public Point Travel { get; }

    /// <summary>Its speed over the last 100 ms, in pixels a second. At the end, this is the fling.</summary>
    public Vector2 Velocity { get; }
}

/// <summary>A finger that moves. It wins once the finger has left its slop along one of the axes.</summary>
/// <param name="axes">The directions in which a drag may set off. Once it has, it follows the finger anywhere.</param>
public sealed class DragGesture(Axes axes = Axes.Both) : Gesture
{
    private DragEvent? _latest;

    /// <summary>The drag has won. Exactly one <see cref="Ended"/> or <see cref="Cancelled"/> follows.</summary>
    public event EventHandler<DragEvent>? Started;

    /// <summary>The finger has moved. The first comes straight after <see cref="Started"/>.</summary>
    public event EventHandler<DragEvent>? Moved;

    /// <summary>The finger has lifted.</summary>
    public event EventHandler<DragEvent>? Ended;

    /// <summary>The drag is void.</summary>
    public event EventHandler<DragEvent>? Cancelled;

    /// <summary>
    /// Says, from the finger's travel as it sets off, whether to leave it to a drag further out, such as that of a
    /// scroll view. If no such drag follows that direction, this one starts anyway.
    /// </summary>
    public Func<Point, bool>? YieldsWhen { get; set; }

    internal bool IsSettingOff => HasSetOff(axes, Arena!.Slop);

    internal override void OnMove()
    {
        var arena = Arena!;
        var starts = _latest is null;
        if (starts)
        {
            if (!IsSettingOff || Yields(arena))
            {
                return;
            }

            var hasWon = arena.Claim(this);
            if (!hasWon)
            {
                return;
            }
        }

        var drag = Describe(arena.Stroke);
        _latest = drag;
        if (starts)
        {
            Started?.Invoke(Widget, drag);
        }

        if (Arena is not null)
        {
            Moved?.Invoke(Widget, drag);
        }
    }

    internal override void OnUp()
    {
        if (_latest is not null)
        {
            var drag = Describe(Arena!.Stroke);
            _latest = null;
            Arena.Leave(this);
            Ended?.Invoke(Widget, drag);
        }
    }

    internal override void OnCancel()
    {
        if (_latest is { } drag)
        {
            _latest = null;
            Cancelled?.Invoke(Widget, new(drag.Position, drag.Travel, velocity: default));
        }
    }

    private bool Yields(GestureArena arena) =>
        YieldsWhen is { } yields && arena.HasDragBeyond(this) && yields(Describe(arena.Stroke).Travel);

    private DragEvent Describe(Stroke stroke)
    {
        var travel = Vector2.Round(TravelOf(stroke));
        return new(
            InWidget(stroke.Position),
            new Point((int)travel.X, (int)travel.Y),
            Widget!.VectorFromScreen(stroke.Velocity)
        );
    }
}
