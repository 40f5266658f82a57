using System.Numerics;

namespace Tft28.Ui;

/// <summary>The way a finger went.</summary>
public enum SwipeDirection
{
    /// <summary>Towards the left edge.</summary>
    Left,

    /// <summary>Towards the right edge.</summary>
    Right,

    /// <summary>Towards the top.</summary>
    Up,

    /// <summary>Towards the bottom.</summary>
    Down,
}

/// <summary>A finished swipe.</summary>
public readonly record struct SwipeEvent
{
    internal SwipeEvent(SwipeDirection direction, Vector2 velocity)
    {
        Direction = direction;
        Velocity = velocity;
    }

    /// <summary>The way the finger went.</summary>
    public SwipeDirection Direction { get; }

    /// <summary>Its speed as it lifted, in pixels a second.</summary>
    public Vector2 Velocity { get; }
}

/// <summary>A finger that lifts 50 pixels or more from where it landed. It wins as a drag would.</summary>
/// <param name="axes">The directions that count.</param>
public sealed class SwipeGesture(Axes axes = Axes.Both) : Gesture
{
    private const int MinSwipeLength = 50;

    private bool _hasWon;

    /// <summary>The finger has lifted, far enough away.</summary>
    public event EventHandler<SwipeEvent>? Swiped;

    internal override void OnDown() => _hasWon = false;

    internal override void OnMove()
    {
        if (!_hasWon && HasSetOff(axes, Arena!.Slop))
        {
            _hasWon = Arena.Claim(this);
        }
    }

    internal override void OnUp()
    {
        var stroke = Arena!.Stroke;
        if (_hasWon && HasSetOff(axes, MinSwipeLength - 1))
        {
            var direction = DirectionOf(TravelOf(stroke));
            Arena.Leave(this);
            Swiped?.Invoke(Widget, new SwipeEvent(direction, Widget!.VectorFromScreen(stroke.Velocity)));
        }
    }

    private static SwipeDirection DirectionOf(Vector2 travel)
    {
        if (MainAxisOf(travel) == Axes.Horizontal)
        {
            return travel.X < 0 ? SwipeDirection.Left : SwipeDirection.Right;
        }

        return travel.Y < 0 ? SwipeDirection.Up : SwipeDirection.Down;
    }
}
