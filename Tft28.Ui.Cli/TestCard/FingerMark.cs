using Tft28.Ui.Hal;

namespace Tft28.Ui.Cli;

/// <summary>A cross under each finger, with arms that reach out from beneath it.</summary>
internal sealed class FingerMark : Widget
{
    private const int Arm = 36;

    private readonly Point?[] _fingers = new Point?[TouchReader.MaxFingers];

    public void Show(int finger, Point? position)
    {
        Invalidate(Around(_fingers[finger]));
        _fingers[finger] = position;
        Invalidate(Around(position));
    }

    protected override void Paint(Painter painter)
    {
        foreach (var finger in _fingers)
        {
            if (finger is { } at)
            {
                // Outlined, so that it shows on every bar.
                DrawCross(painter, at, 2, Color.Black);
                DrawCross(painter, at, 1, Theme.Warning);
            }
        }
    }

    private static Rect Around(Point? point) => point is { } at ? new Rect(at.X, at.Y, 1, 1).Inflate(Arm + 2) : default;

    private static void DrawCross(Painter painter, Point at, int spread, Color color)
    {
        painter.FillRect(new Rect(at.X - Arm, at.Y, (2 * Arm) + 1, 1).Inflate(spread), color);
        painter.FillRect(new Rect(at.X, at.Y - Arm, 1, (2 * Arm) + 1).Inflate(spread), color);
    }
}
