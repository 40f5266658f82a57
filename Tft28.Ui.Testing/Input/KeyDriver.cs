using System.Globalization;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

/// <summary>Operates the keys, the knob and the scanner, at a user's pace.</summary>
internal sealed class KeyDriver(FramePump pump, ScriptedInput input, WidgetFinder finder)
{
    private const int MaxDetents = 500;

    private static readonly TimeSpan KeystrokeTime = TimeSpan.FromMilliseconds(40);
    private static readonly TimeSpan SlowDetentTime = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan RepeatDelay = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan RepeatInterval = TimeSpan.FromMilliseconds(100);

    public void Turn(int steps, TimeSpan? interval = null)
    {
        pump.Settle();
        for (var i = 0; i < Math.Abs(steps); i++)
        {
            input.Send(new(InputKind.Turn, Steps: Math.Sign(steps)));
            pump.RunUntil(pump.Now + (interval ?? SlowDetentTime));
        }

        pump.Settle();
    }

    public void TurnTo(string nameOrText) =>
        TurnUntil($"\"{nameOrText}\"", focus =>
            finder.FindAll<Widget>(nameOrText).Any(widget => HasFocus(widget, focus))
        );

    public void TurnTo(Widget widget) => TurnUntil(widget.Path, focus => HasFocus(widget, focus));

    public void Press(Key key, TimeSpan? hold)
    {
        pump.Settle();
        pump.Stepper.ForgetLastTap();
        var start = pump.Now;
        var end = start + (hold ?? KeystrokeTime);
        input.Send(new(InputKind.KeyDown, key));
        for (var repeatAt = start + RepeatDelay; repeatAt < end; repeatAt += RepeatInterval)
        {
            pump.RunUntil(repeatAt);
            input.Send(new(InputKind.KeyRepeat, key));
        }

        pump.RunUntil(end);
        Release(key);
    }

    public void DoublePress(Key key, TimeSpan? pause)
    {
        Hold(key);
        input.Send(new(InputKind.KeyUp, key));
        pump.Advance(pause ?? TouchDriver.DoubleTapPause);
        input.Send(new(InputKind.KeyDown, key));
        pump.Advance(KeystrokeTime);
        Release(key);
    }

    public void Hold(Key key)
    {
        pump.Settle();
        pump.Stepper.ForgetLastTap();
        input.Send(new(InputKind.KeyDown, key));
        pump.Advance(KeystrokeTime);
    }

    public void Release(Key key)
    {
        input.Send(new(InputKind.KeyUp, key));
        pump.Settle();
    }

    public void Type(string text)
    {
        pump.Settle();
        var characters = StringInfo.GetTextElementEnumerator(text);
        while (characters.MoveNext())
        {
            var character = characters.GetTextElement();
            input.Send(new(InputKind.KeyDown, Key.Character, character));
            input.Send(new(InputKind.KeyUp, Key.Character, character));
            pump.Advance(KeystrokeTime);
        }

        pump.Settle();
    }

    public void Scan(string code)
    {
        pump.Settle();
        input.Send(new(InputKind.Scan, Text: code));
        pump.Settle();
    }

    /// <summary>Whether the focus is on the widget, inside it, or on the single control that it is a part of.</summary>
    private static bool HasFocus(Widget widget, Widget focus) =>
        focus.IsWithin(widget)
        || (widget.IsWithin(focus) && focus.FocusStops().Count == 1 && focus.Describe().Role != WidgetRole.List);

    private void TurnUntil(string wanted, Func<Widget, bool> isReached)
    {
        pump.Settle();
        for (var detents = 0; ; detents++)
        {
            if (pump.Screen.Focus is { } focus && isReached(focus))
            {
                return;
            }

            if (detents == MaxDetents)
            {
                throw new UiTestException(
                    $"The knob did not reach {wanted} in {MaxDetents} detents. "
                        + "It must be shown, enabled and focusable, and not behind a dialog."
                );
            }

            if (pump.Screen.Focus is { IsEditing: true } editing)
            {
                throw new UiTestException(
                    $"Cannot turn to {wanted}: the knob is changing {editing.Path}. End that with PressKey first."
                );
            }

            Turn(1);
        }
    }
}
