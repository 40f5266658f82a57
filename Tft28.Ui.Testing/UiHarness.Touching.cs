namespace Tft28.Ui.Testing;

// Fingers on the emulated sensor. Points are the picture's, whatever the rotation.
public sealed partial class UiHarness
{
    private static readonly TimeSpan SamplePeriod = TimeSpan.FromMilliseconds(10);

    /// <summary>Long enough for either kind of controller to confirm a landing, a place or a lift.</summary>
    private static readonly TimeSpan Confirmation = 4 * SamplePeriod;

    private static readonly TimeSpan DoubleTapPause = TimeSpan.FromMilliseconds(200);

    /// <summary>Taps the middle of the widget that <see cref="Find(string)"/> finds.</summary>
    public void Tap(string nameOrText) => Tap(Find(nameOrText));

    /// <summary>Taps the middle of a widget.</summary>
    /// <exception cref="UiTestException">
    /// A finger could not: the widget is hidden, disabled, off the screen or covered.
    /// </exception>
    public void Tap(Widget widget) => Tap(Reach(widget));

    /// <summary>Taps a point, whatever is there or moves there, and settles. Every tap is deliberate.</summary>
    public void Tap(Point point)
    {
        _stepper.ForgetLastTap();
        Press(point);
        Release();
        Settle();
    }

    /// <summary>Taps twice, as a hurried user does, on the widget that <see cref="Find(string)"/> finds.</summary>
    public void DoubleTap(string nameOrText) => DoubleTap(Find(nameOrText));

    /// <summary>Taps the middle of a widget, and then the same place, whatever is there by then. It settles.</summary>
    /// <param name="widget">The widget that the first tap lands on.</param>
    /// <param name="pause">The time from the first lift to the second landing; by default 200 ms.</param>
    /// <exception cref="UiTestException">The widget is hidden, disabled, off the screen or covered.</exception>
    public void DoubleTap(Widget widget, TimeSpan? pause = null)
    {
        var point = Reach(widget);
        _stepper.ForgetLastTap();
        Press(point);
        Module.Lift(finger: 0);
        Advance(pause ?? DoubleTapPause);
        Press(point);
        Release();
        Settle();
    }

    /// <summary>
    /// Lands a finger on the middle of the widget that <see cref="Find(string)"/> finds, and leaves it there.
    /// </summary>
    public void Press(string nameOrText) => Press(Find(nameOrText));

    /// <summary>
    /// Lands a finger on the middle of a widget and leaves it there. Follow it with <see cref="Advance"/> for a long
    /// press.
    /// </summary>
    /// <exception cref="UiTestException">
    /// A finger could not: the widget is hidden, disabled, off the screen or covered.
    /// </exception>
    public void Press(Widget widget)
    {
        var point = Reach(widget);
        _stepper.ForgetLastTap();
        Press(point);
    }

    /// <summary>
    /// Lands a finger on a point and leaves it there, or moves one that is down straight to that point. Soon after
    /// a tap nearby, this is the second half of a double tap.
    /// </summary>
    public void Press(Point point, int finger = 0)
    {
        CatchUp();
        Place(point, finger);
        Advance(Confirmation);
    }

    /// <summary>Scrolls whatever holds a widget until it is in sight.</summary>
    public void ScrollTo(Widget widget) => Run(widget.BringIntoView);

    /// <summary>
    /// Lifts a finger. What that sets moving is left to <see cref="Advance"/> or <see cref="Settle"/>.
    /// </summary>
    public void Release(int finger = 0)
    {
        Module.Lift(finger);
        Advance(Confirmation);
    }

    /// <summary>Drags a finger in a straight line for 200 ms, lets it come to rest, and lifts it.</summary>
    public void Drag(Point from, Point to)
    {
        Slide(from, to, TimeSpan.FromMilliseconds(200));
        Advance(TimeSpan.FromMilliseconds(120));
        Release();
        Settle();
    }

    /// <summary>
    /// Moves a finger in a straight line, by default for 100 ms, and lifts it at full speed. A fling is left running.
    /// </summary>
    public void Swipe(Point from, Point to, TimeSpan? duration = null)
    {
        Slide(from, to, duration ?? TimeSpan.FromMilliseconds(100));
        Release();
    }

    private void Slide(Point from, Point to, TimeSpan duration)
    {
        Press(from);
        var steps = Math.Max(1, (int)(duration / SamplePeriod));
        for (var step = 1; step <= steps; step++)
        {
            Place(from + new Point((to.X - from.X) * step / steps, (to.Y - from.Y) * step / steps), finger: 0);
            RunUntil(Screen.Clock.Now + SamplePeriod);
        }
    }

    private void Place(Point point, int finger) =>
        Module.Touch(
            new Rect(Screen.Size).Contains(point)
                ? Screen.Rotation.ToGlass(point, Module.Model.Size)
                : throw new UiTestException($"Cannot touch {point}: the screen is {Screen.Size}."),
            finger
        );

    private Point Reach(Widget widget)
    {
        Settle();
        return Reachability.ObstacleTo(widget, Screen, _stepper.ShowsSaver) is { } obstacle
            ? throw new UiTestException($"Cannot touch {widget.Path}: {obstacle}.")
            : widget.VisibleArea().Center;
    }
}
