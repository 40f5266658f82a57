using System.Numerics;

namespace Tft28.Ui;

// Between a widget's own coordinates and the screen's.
public abstract partial class Widget
{
    /// <summary>
    /// The widget's box in the screen's coordinates, as last laid out. If it is turned or scaled, this is the upright
    /// box around it.
    /// </summary>
    public Rect ScreenBounds
    {
        get
        {
            var toScreen = Transform.Move(default);
            var isTurned = false;
            for (var at = this; at is not null; at = at.Owner)
            {
                var turn = at.Turn;
                toScreen = toScreen.Then(turn.ThenMove(at.Bounds.Origin + at.Translation));
                isTurned = isTurned || !turn.IsNone;
            }

            return isTurned
                ? toScreen.Around(LocalBounds)
                : LocalBounds.Offset(new Point((int)toScreen.X, (int)toScreen.Y));
        }
    }

    /// <summary>The pixel of the widget's own coordinates that lies at a point of the screen.</summary>
    public Point PointFromScreen(Point onScreen)
    {
        var moved = (Owner?.PointFromScreen(onScreen) ?? onScreen) - Bounds.Origin - Translation;
        return Turn is { IsNone: false } turn ? turn.Inverse.Apply(moved) : moved;
    }

    /// <summary>A way or a speed on the screen, along the widget's own axes and in its own pixels.</summary>
    internal Vector2 VectorFromScreen(Vector2 onScreen)
    {
        var way = Owner?.VectorFromScreen(onScreen) ?? onScreen;
        if (Turn is not { IsNone: false } turn)
        {
            return way;
        }

        var (x, y) = (turn.Inverse with { X = 0, Y = 0 }).Apply(way.X, way.Y);
        return new((float)x, (float)y);
    }
}
