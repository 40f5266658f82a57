namespace Tft28.Ui.Widgets;

// A key acts at the lift, so a finger that landed on the wrong one can slide to the right one first.
internal sealed partial class KeyGrid
{
    /// <summary>How far a finger must leave its key to lose it. It is more than a resistive film's noise.</summary>
    private const int Stickiness = 4;

    /// <summary>With a few dozen keys, the knob's full acceleration would only overshoot.</summary>
    private const int MaxGain = 3;
    private const int Enter = -1;

    private static readonly TimeSpan FirstRepeat = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan NextRepeat = TimeSpan.FromMilliseconds(100);

    /// <summary>The finger that is down, or <see cref="Enter"/>.</summary>
    private int? _presser;
    private KeyFace? _pressed;
    private IDisposable? _repeat;
    private bool _hasRepeated;

    private void OnTouchDown(object? sender, TouchEventArgs touch)
    {
        touch.Capture();

        // Two thumbs overlap: the second one's landing ends the first one's key.
        Release(acts: _presser != Enter);
        if (_isPlaced && IsShown && !IsCovered)
        {
            _presser = touch.Finger;
            MoveTo(FaceAt(touch.Position));
        }
    }

    private void OnTouchMove(object? sender, TouchEventArgs touch)
    {
        if (_presser == touch.Finger && _pressed?.Bounds.Inflate(Stickiness).Contains(touch.Position) != true)
        {
            MoveTo(_hasRepeated ? null : FaceAt(touch.Position));
        }
    }

    private void OnTouchEnd(object? sender, TouchEventArgs touch)
    {
        if (_presser == touch.Finger)
        {
            Release(acts: !touch.IsCancelled);
        }
    }

    private void OnKeyDown(object? sender, KeyEventArgs key)
    {
        if (key.Key == Key.Enter && FocusedIndex is >= 0 and var index)
        {
            key.Handled = true;
            key.KeepsHold = _faces[index].Cap.Repeats;
            if (!key.IsRepeat && _presser is null)
            {
                _presser = Enter;
                MoveTo(_faces[index]);
            }
        }
    }

    private void OnKeyUp(object? sender, KeyEventArgs key)
    {
        if (key.Key == Key.Enter && _presser == Enter)
        {
            Release(acts: !key.IsCancelled);
        }
    }

    private void OnTurned(object? sender, TurnEventArgs turn)
    {
        if (Accelerates && turn.FastSteps != turn.Steps && FocusedIndex is >= 0 and var index)
        {
            // A spin stops at the last key; only a slow turn leaves the grid.
            turn.Handled = true;
            Focus(
                Math.Clamp(index + (turn.Steps * Math.Min(MaxGain, turn.FastSteps / turn.Steps)), 0, _faces.Count - 1)
            );
        }
    }

    private void OnFaceFocusChanged()
    {
        if (_presser == Enter)
        {
            Release(acts: false);
        }

        FocusMoved?.Invoke();
    }

    private KeyFace? FaceAt(Point point)
    {
        foreach (var face in _faces)
        {
            if (face.IsEnabled && face.Bounds.Contains(point))
            {
                return face;
            }
        }

        return null;
    }

    private void MoveTo(KeyFace? face)
    {
        _pressed?.IsPressed = false;
        _repeat?.Dispose();
        _pressed = face;
        _repeat = face is { Cap.Repeats: true } ? After(FirstRepeat, Repeat) : null;
        face?.IsPressed = ShowsPress;
        _preview.IsVisible =
            _presser != Enter && face is { Cap: { Look: KeyLook.Character, Icon: null, IsSecret: false }, SideGap: 1 };
        if (_preview.IsVisible)
        {
            var left = face!.Bounds.X + face.Face.Center.X - (KeyPreview.Box.Width / 2);
            var top = Math.Max(face.Bounds.Y - KeyPreview.Box.Height, -ScreenBounds.Y);
            _preview.Text = face.Cap.Text;
            _preview.Translation = new(Math.Max(0, Math.Min(left, Bounds.Width - KeyPreview.Box.Width)), top);
        }
    }

    private void Repeat()
    {
        _hasRepeated = true;
        _repeat = After(NextRepeat, Repeat);
        _pressed?.Cap.Press();
    }

    private void Release(bool acts)
    {
        var cap = acts && !_hasRepeated ? _pressed?.Cap : null;
        _presser = null;
        _hasRepeated = false;
        MoveTo(null);
        if (cap is { IsEnabled: true })
        {
            // Done must act once, however hurried the finger.
            CountsEveryTap = cap.Look != KeyLook.Primary;
            cap.Press();
        }
    }
}
