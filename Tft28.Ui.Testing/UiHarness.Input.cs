using System.Runtime.CompilerServices;

namespace Tft28.Ui.Testing;

// What a user does: touches, keys, the knob and the scanner. Points are in the picture, whatever the rotation.
public sealed partial class UiHarness
{
    /// <summary>Taps the middle of the widget that <see cref="Find(string)"/> finds.</summary>
    public void Tap(string nameOrText) => Tap(Find(nameOrText));

    /// <summary>Taps the middle of a widget.</summary>
    /// <exception cref="UiTestException">
    /// A finger could not: the widget is hidden, disabled, off the screen or covered.
    /// </exception>
    public void Tap(Widget widget) => _touch.Tap(widget);

    /// <summary>Taps a point, whatever is there or moves there, and settles. Every tap is deliberate.</summary>
    public void Tap(Point point) => _touch.Tap(point);

    /// <summary>Taps twice, as a hurried user does, on the widget that <see cref="Find(string)"/> finds.</summary>
    public void DoubleTap(string nameOrText) => DoubleTap(Find(nameOrText));

    /// <summary>Taps the middle of a widget, and then the same place, whatever is there by then. It settles.</summary>
    /// <param name="widget">The widget that the first tap lands on.</param>
    /// <param name="pause">The time from the first lift to the second landing; by default 200 ms.</param>
    /// <exception cref="UiTestException">The widget is hidden, disabled, off the screen or covered.</exception>
    public void DoubleTap(Widget widget, TimeSpan? pause = null) => _touch.DoubleTap(widget, pause);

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
    public void Press(Widget widget) => _touch.Press(widget);

    /// <summary>
    /// Lands a finger on a point and leaves it there, or moves one that is down straight to that point. Soon after
    /// a tap nearby, this is the second half of a double tap.
    /// </summary>
    public void Press(Point point, int finger = 0) => _touch.Press(point, finger);

    /// <summary>
    /// Lifts a finger. What that sets moving is left to <see cref="Advance"/> or <see cref="Settle"/>.
    /// </summary>
    public void Release(int finger = 0) => _touch.Release(finger);

    /// <summary>Drags a finger in a straight line for 200 ms, lets it come to rest, and lifts it.</summary>
    public void Drag(Point from, Point to) => _touch.Drag(from, to);

    /// <summary>
    /// Moves a finger in a straight line, by default for 100 ms, and lifts it at full speed. A fling is left running.
    /// </summary>
    public void Swipe(Point from, Point to, TimeSpan? duration = null) => _touch.Swipe(from, to, duration);

    /// <summary>Scrolls whatever holds a widget until it is in sight.</summary>
    public void ScrollTo(Widget widget) => Run(widget.BringIntoView);

    /// <summary>Turns the knob one detent at a time, clockwise if positive, and settles.</summary>
    /// <param name="steps">The detents.</param>
    /// <param name="interval">The time for each; by default 100 ms, which is too slow to accelerate.</param>
    public void Turn(int steps, TimeSpan? interval = null) => _keys.Turn(steps, interval);

    /// <summary>
    /// Turns the knob clockwise until the widget with this name or text, or the control around it, has the focus.
    /// </summary>
    /// <exception cref="UiTestException">The knob does not reach it.</exception>
    public void TurnTo(string nameOrText) => _keys.TurnTo(nameOrText);

    /// <summary>
    /// Turns the knob clockwise until a widget, a control inside it or the control around it has the focus.
    /// </summary>
    /// <exception cref="UiTestException">The knob does not reach it.</exception>
    public void TurnTo(Widget widget) => _keys.TurnTo(widget);

    /// <summary>
    /// Presses and releases a key, by default the knob's button, and settles. Held for over 500 ms it repeats, and
    /// Enter held for 700 ms is Back.
    /// </summary>
    public void PressKey(Key key = Key.Enter, TimeSpan? hold = null) => _keys.Press(key, hold);

    /// <summary>Presses Enter, the knob's button, twice as a hurried user does, and settles.</summary>
    /// <param name="pause">The time from the first release to the second press; by default 200 ms.</param>
    public void DoublePressEnter(TimeSpan? pause = null) => _keys.DoublePress(Key.Enter, pause);

    /// <summary>Presses a key and leaves it down, without repeats.</summary>
    public void HoldKey(Key key = Key.Enter) => _keys.Hold(key);

    /// <summary>Releases a key, and settles.</summary>
    public void ReleaseKey(Key key = Key.Enter) => _keys.Release(key);

    /// <summary>Types a text on a keyboard, a character at a time, and settles.</summary>
    public void Type(string text) => _keys.Type(text);

    /// <summary>Reads a code with a barcode scanner, and settles.</summary>
    public void Scan(string code) => _keys.Scan(code);

    /// <summary>
    /// Does again what was recorded in the simulator, each step at its moment on the fake clock, and settles. Start
    /// from the screen that the recording began on.
    /// </summary>
    /// <param name="path">
    /// The file. A relative path starts at the test's source file or, if it is not there, at the current folder.
    /// </param>
    /// <param name="enterSecret">
    /// Called wherever a PIN pad, a password or another secret showed, to do what the recording has left out there.
    /// </param>
    /// <param name="testFile">The compiler fills it in.</param>
    /// <exception cref="UiTestException">
    /// The file is missing or wrong, or was recorded at another size or rotation.
    /// </exception>
    public void Replay(string path, Action? enterSecret = null, [CallerFilePath] string testFile = "") =>
        _player.Play(path, enterSecret, testFile);
}
