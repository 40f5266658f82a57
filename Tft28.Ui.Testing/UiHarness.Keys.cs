using System.Globalization;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

// A knob, keys and a scanner.
public sealed partial class UiHarness
{
    private const int MaxDetents = 500;

    private static readonly TimeSpan KeyStroke = TimeSpan.FromMilliseconds(40);
    private static readonly TimeSpan SlowDetent = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan FirstRepeat = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan NextRepeat = TimeSpan.FromMilliseconds(100);

    private readonly ScriptedInput _keys = new();

    /// <summary>Turns the knob one detent at a time, clockwise if positive, and settles.</summary>
    /// <param name="steps">The detents.</param>
    /// <param name="interval">The time for each; by default 100 ms, which is too slow to accelerate.</param>
    public void Turn(int steps, TimeSpan? interval = null)
    {
        Settle();
        for (var i = 0; i < Math.Abs(steps); i++)
        {
            _keys.Send(new(InputKind.Turn, Steps: Math.Sign(steps)));
            RunUntil(Screen.Clock.Now + (interval ?? SlowDetent));
        }

        Settle();
    }

    /// <summary>
    /// Turns the knob clockwise until the widget with this name or text, or the control around it, has the focus.
    /// </summary>
    /// <exception cref="UiTestException">The knob does not reach it.</exception>
    public void TurnTo(string nameOrText) =>
        TurnUntil($"\"{nameOrText}\"", focus => FindAll<Widget>(nameOrText).Any(widget => HasFocus(widget, focus)));

    /// <summary>
    /// Turns the knob clockwise until a widget, a control inside it or the control around it has the focus.
    /// </summary>
    /// <exception cref="UiTestException">The knob does not reach it.</exception>
    public void TurnTo(Widget widget) => TurnUntil(widget.Path, focus => HasFocus(widget, focus));

    /// <summary>
    /// Presses and releases a key, by default the knob's button, and settles. Held for over 500 ms it repeats, and
    /// Enter held for 700 ms is Back.
    /// </summary>
    public void PressKey(Key key = Key.Enter, TimeSpan? hold = null)
    {
        Settle();
        _stepper.ForgetLastTap();
        var end = Screen.Clock.Now + (hold ?? KeyStroke);
        var repeatAt = Screen.Clock.Now + FirstRepeat;
        _keys.Send(new(InputKind.KeyDown, key));
        for (; repeatAt < end; repeatAt += NextRepeat)
        {
            RunUntil(repeatAt);
            _keys.Send(new(InputKind.KeyRepeat, key));
        }

        RunUntil(end);
        ReleaseKey(key);
    }

    /// <summary>Presses Enter, the knob's button, twice as a hurried user does, and settles.</summary>
    /// <param name="pause">The time from the first release to the second press; by default 200 ms.</param>
    public void DoublePressEnter(TimeSpan? pause = null)
    {
        HoldKey(Key.Enter);
        _keys.Send(new(InputKind.KeyUp, Key.Enter));
        Advance(pause ?? DoubleTapPause);
        _keys.Send(new(InputKind.KeyDown, Key.Enter));
        Advance(KeyStroke);
        ReleaseKey(Key.Enter);
    }

    /// <summary>Presses a key and leaves it down, without repeats.</summary>
    public void HoldKey(Key key = Key.Enter)
    {
        Settle();
        _stepper.ForgetLastTap();
        _keys.Send(new(InputKind.KeyDown, key));
        Advance(KeyStroke);
    }

    /// <summary>Releases a key, and settles.</summary>
    public void ReleaseKey(Key key = Key.Enter)
    {
        _keys.Send(new(InputKind.KeyUp, key));
        Settle();
    }

    /// <summary>Types a text on a keyboard, a character at a time, and settles.</summary>
    public void Type(string text)
    {
        Settle();
        for (var characters = StringInfo.GetTextElementEnumerator(text); characters.MoveNext(); )
        {
            _keys.Send(new(InputKind.KeyDown, Key.Character, characters.GetTextElement()));
            _keys.Send(new(InputKind.KeyUp, Key.Character, characters.GetTextElement()));
            Advance(KeyStroke);
        }

        Settle();
    }

    /// <summary>Reads a code with a barcode scanner, and settles.</summary>
    public void Scan(string code)
    {
        Settle();
        _keys.Send(new(InputKind.Scan, Text: code));
        Settle();
    }

    private static bool HasFocus(Widget widget, Widget focus) =>
        focus.IsWithin(widget)
        || (widget.IsWithin(focus) && focus.FocusStops().Count == 1 && focus.Describe().Role != WidgetRole.List);

    private void TurnUntil(string wanted, Func<Widget, bool> isReached)
    {
        Settle();
        for (var detents = 0; Screen.Focus is not { } focus || !isReached(focus); detents++)
        {
            if (detents == MaxDetents || Screen.Focus is { IsEditing: true })
            {
                throw new UiTestException(
                    detents == MaxDetents
                        ? $"The knob did not reach {wanted} in {MaxDetents} detents. It must be shown, enabled and focusable, and not behind a dialog."
                        : $"Cannot turn to {wanted}: the knob is changing {Screen.Focus!.Path}. End that with PressKey first."
                );
            }

            Turn(1);
        }
    }
}
