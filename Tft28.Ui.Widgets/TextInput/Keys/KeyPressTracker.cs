namespace Tft28.Ui.Widgets;

/// <summary>
/// Follows the one press on a <see cref="KeyGrid"/>, by a finger or by Enter. A key acts at the lift, so a finger that
/// landed on the wrong one can slide to the right one first.
/// </summary>
internal sealed class KeyPressTracker(KeyGrid grid, KeyPreview preview)
{
    /// <summary>How far a finger must leave its key to lose it. It is more than a resistive film's noise.</summary>
    private const int TouchSlop = 4;
    private const int Enter = -1;

    private static readonly TimeSpan FirstRepeat = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan NextRepeat = TimeSpan.FromMilliseconds(100);

    /// <summary>The finger that is down, or <see cref="Enter"/>.</summary>
    private int? _presser;
    private KeyFace? _pressed;
    private IDisposable? _repeat;
    private bool _hasRepeated;

    /// <summary>Two thumbs overlap: the second one's landing ends the first one's key.</summary>
    public void OnTouchDown(object? sender, TouchEventArgs touch)
    {
        touch.Capture();
        Release(acts: _presser != Enter);
        if (grid.TakesTouches)
        {
            _presser = touch.Finger;
            MoveTo(grid.FaceAt(touch.Position));
        }
    }

    public void OnTouchMove(object? sender, TouchEventArgs touch)
    {
        if (_presser == touch.Finger && _pressed?.Bounds.Inflate(TouchSlop).Contains(touch.Position) != true)
        {
            MoveTo(_hasRepeated ? null : grid.FaceAt(touch.Position));
        }
    }

    public void OnTouchEnd(object? sender, TouchEventArgs touch)
    {
        if (_presser == touch.Finger)
        {
            Release(acts: !touch.IsCancelled);
        }
    }

    public void PressByEnter(KeyFace face)
    {
        if (_presser is null)
        {
            _presser = Enter;
            MoveTo(face);
        }
    }

    public void ReleaseEnter(bool acts)
    {
        if (_presser == Enter)
        {
            Release(acts);
        }
    }

    public void Cancel() => Release(acts: false);

    private void MoveTo(KeyFace? face)
    {
        _pressed?.IsPressed = false;
        _repeat?.Dispose();
        _pressed = face;
        _repeat = face is { Cap.Repeats: true } ? grid.After(FirstRepeat, Repeat) : null;
        face?.IsPressed = grid.ShowsPress;
        ShowPreview(_presser == Enter ? null : face);
    }

    /// <summary>Only a narrow character key gets a preview, since the finger hides it.</summary>
    private void ShowPreview(KeyFace? face)
    {
        if (face is not { Cap: { Look: KeyLook.Character, Icon: null, IsSecret: false }, SideGap: 1 })
        {
            preview.IsVisible = false;
            return;
        }

        var left = face.Bounds.X + face.Face.Center.X - (preview.Box.Width / 2);
        var top = Math.Max(face.Bounds.Y - preview.Box.Height, -grid.ScreenBounds.Y);
        preview.IsVisible = true;
        preview.Text = face.Cap.Text;
        preview.Translation = new(Math.Max(0, Math.Min(left, grid.Bounds.Width - preview.Box.Width)), top);
    }

    private void Repeat()
    {
        _hasRepeated = true;
        _repeat = grid.After(NextRepeat, Repeat);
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
            grid.Press(cap);
        }
    }
}
