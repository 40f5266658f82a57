using System.Numerics;

namespace Tft28.Ui;

/// <summary>Converts between a widget's coordinates and the screen's, through every move, turn and scale.</summary>
internal static class WidgetCoordinates
{
    /// <summary>The widget's turn and scale about its pivot, which is none for most widgets.</summary>
    public static Transform TurnOf(Widget widget)
    {
        if (widget.Angle == 0 && widget.Scale == 1)
        {
            return default;
        }

        var pivotX = (double)widget.Pivot.X * widget.Bounds.Width;
        var pivotY = (double)widget.Pivot.Y * widget.Bounds.Height;
        return Transform.About(pivotX, pivotY, widget.Angle, Math.Max(widget.Scale, Transform.MinScale));
    }

    public static Rect BoundsOnScreen(Widget widget)
    {
        var toScreen = Transform.Move(default);
        var isTurned = false;
        for (var at = widget; at is not null; at = at.Owner)
        {
            var turn = TurnOf(at);
            toScreen = toScreen.Then(turn.ThenMove(at.Bounds.Origin + at.Translation));
            isTurned = isTurned || !turn.IsNone;
        }

        return isTurned
            ? toScreen.Around(widget.LocalBounds)
            : widget.LocalBounds.Offset(new Point((int)toScreen.X, (int)toScreen.Y));
    }

    public static Point PointFromScreen(Widget widget, Point onScreen)
    {
        var inOwner = widget.Owner is { } owner ? PointFromScreen(owner, onScreen) : onScreen;
        var moved = inOwner - widget.Bounds.Origin - widget.Translation;
        var turn = TurnOf(widget);
        return turn.IsNone ? moved : turn.Inverse.Apply(moved);
    }

    /// <summary>A distance or a speed on the screen, along the widget's own axes and in its own pixels.</summary>
    public static Vector2 VectorFromScreen(this Widget widget, Vector2 onScreen)
    {
        var inOwner = widget.Owner?.VectorFromScreen(onScreen) ?? onScreen;
        var turn = TurnOf(widget);
        if (turn.IsNone)
        {
            return inOwner;
        }

        var withoutMove = turn.Inverse with { X = 0, Y = 0 };
        var (x, y) = withoutMove.Apply(inOwner.X, inOwner.Y);
        return new((float)x, (float)y);
    }
}
