namespace Tft28.Ui.Testing;

/// <summary>Moves fingers on the emulated sensor. Points are in the picture, whatever the rotation.</summary>
internal sealed class TouchDriver(FramePump pump)
{
    /// <summary>The default time from a hurried user's first release to the second press.</summary>
    public static readonly TimeSpan DoubleTapPause = TimeSpan.FromMilliseconds(200);

    private static readonly TimeSpan SamplePeriod = TimeSpan.FromMilliseconds(10);

    /// <summary>Long enough for either kind of controller to confirm a press, a position or a release.</summary>
    private static readonly TimeSpan ConfirmationTime = 4 * SamplePeriod;

    private static readonly TimeSpan DragTime = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan RestAfterDrag = TimeSpan.FromMilliseconds(120);
    private static readonly TimeSpan SwipeTime = TimeSpan.FromMilliseconds(100);

    public void Tap(Widget widget) => Tap(SettleAndLocate(widget));

    public void Tap(Point point)
    {
        pump.Stepper.ForgetLastTap();
        Press(point);
        Release();
        pump.Settle();
    }

    public void DoubleTap(Widget widget, TimeSpan? pause)
    {
        var point = SettleAndLocate(widget);
        pump.Stepper.ForgetLastTap();
        Press(point);
        pump.Module.Lift(finger: 0);
        pump.Advance(pause ?? DoubleTapPause);
        Press(point);
        Release();
        pump.Settle();
    }

    public void Press(Widget widget)
    {
        var point = SettleAndLocate(widget);
        pump.Stepper.ForgetLastTap();
        Press(point);
    }

    public void Press(Point point, int finger = 0)
    {
        pump.CatchUp();
        PlaceFinger(point, finger);
        pump.Advance(ConfirmationTime);
    }

    public void Release(int finger = 0)
    {
        pump.Module.Lift(finger);
        pump.Advance(ConfirmationTime);
    }

    public void Drag(Point from, Point to)
    {
        Slide(from, to, DragTime);
        pump.Advance(RestAfterDrag);
        Release();
        pump.Settle();
    }

    public void Swipe(Point from, Point to, TimeSpan? duration)
    {
        Slide(from, to, duration ?? SwipeTime);
        Release();
    }

    private void Slide(Point from, Point to, TimeSpan duration)
    {
        Press(from);
        var steps = Math.Max(1, (int)(duration / SamplePeriod));
        for (var step = 1; step <= steps; step++)
        {
            var offset = new Point((to.X - from.X) * step / steps, (to.Y - from.Y) * step / steps);
            PlaceFinger(from + offset, finger: 0);
            pump.RunUntil(pump.Now + SamplePeriod);
        }
    }

    private void PlaceFinger(Point point, int finger)
    {
        var screen = pump.Screen;
        if (!new Rect(screen.Size).Contains(point))
        {
            throw new UiTestException($"Cannot touch {point}: the screen is {screen.Size}.");
        }

        pump.Module.Touch(screen.Rotation.ToGlass(point, pump.Module.Model.Size), finger);
    }

    /// <returns>The middle of what is visible of the widget.</returns>
    /// <exception cref="UiTestException">A touch there would not reach it.</exception>
    private Point SettleAndLocate(Widget widget)
    {
        pump.Settle();
        if (Reachability.ObstacleTo(widget, pump.Screen, pump.Stepper.ShowsSaver) is { } obstacle)
        {
            throw new UiTestException($"Cannot touch {widget.Path}: {obstacle}.");
        }

        return widget.VisibleArea().Center;
    }
}
