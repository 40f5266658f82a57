using System.Numerics;

namespace Tft28.Ui;

/// <summary>
/// Recognises one kind of touch on a widget and its descendants. Add it to <see cref="Widget.Gestures"/>. Gestures
/// compete, the innermost first, and when one wins the others are cancelled. Events have the widget as their sender.
/// </summary>
public abstract class Gesture
{
    private protected Gesture() { }

    /// <summary>The widget that the gesture belongs to.</summary>
    public Widget? Widget { get; internal set; }

    /// <summary>The arena, for as long as the gesture is in the running.</summary>
    internal GestureArena? Arena { get; set; }

    /// <summary>Whether the gesture is made by a finger that stays where it is.</summary>
    internal virtual bool IsStationary => false;

    internal virtual void OnDown() { }

    internal abstract void OnMove();

    internal virtual void OnUp() { }

    internal virtual void OnCancel() { }

    private protected Point InWidget(Point onScreen) => Widget!.PointFromScreen(onScreen);

    /// <summary>The finger's way since it landed, along the widget's own axes.</summary>
    private protected Vector2 TravelOf(Stroke stroke) =>
        Widget!.VectorFromScreen(new(stroke.Travel.X, stroke.Travel.Y));

    /// <summary>
    /// Whether the finger has gone further than a distance on the glass, mainly along one of the given axes of the
    /// widget.
    /// </summary>
    private protected bool HasSetOff(Axes axes, int distance) =>
        Arena!.Stroke.Distance > distance && (axes & MainAxisOf(TravelOf(Arena.Stroke))) != 0;

    private protected static Axes MainAxisOf(Vector2 way) =>
        Math.Abs(way.X) >= Math.Abs(way.Y) ? Axes.Horizontal : Axes.Vertical;

    /// <summary>Wins and finishes while the finger is still down, so that no tap follows.</summary>
    private protected bool WinAtRest()
    {
        var arena = Arena!;
        var wins = arena.Claim(this);
        arena.Leave(this);
        return wins;
    }

    private protected void GiveUpIfMoved()
    {
        if (Arena!.Stroke.Distance > Arena.Slop)
        {
            Arena.Drop(this);
        }
    }
}

/// <summary>The directions that a moving gesture follows. They turn with its widget.</summary>
[Flags]
public enum Axes
{
    /// <summary>Left and right.</summary>
    Horizontal = 1,

    /// <summary>Up and down.</summary>
    Vertical = 2,

    /// <summary>Any direction.</summary>
    Both = Horizontal | Vertical,
}

/// <summary>Where a resting finger is.</summary>
public readonly record struct PressEvent
{
    internal PressEvent(Point position) => Position = position;

    /// <summary>The place where it landed, in the coordinates of the gesture's widget.</summary>
    public Point Position { get; }
}
