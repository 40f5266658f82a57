using Tft28.Ui.Hal;

namespace Tft28.Ui.Iot;

/// <summary>
/// Turns a bouncing contact into one down, repeats and one up. A contact that is closed from the start is no press.
/// </summary>
internal sealed class DebouncedKey(KeyLabel label, TimeSpan debounce, Action<InputEvent> report)
{
    private static readonly TimeSpan FirstRepeat = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan RepeatPeriod = TimeSpan.FromMilliseconds(100);

    private bool? _seen;
    private bool? _settled;
    private TimeSpan _seenSince;
    private TimeSpan _repeatAt = Clock.Never;

    private bool IsDown => _repeatAt != Clock.Never;

    /// <param name="isClosed">The contact as it is now.</param>
    /// <param name="hasMoved">Whether it is known to have moved since the last call, though it may be back.</param>
    /// <param name="now">The time.</param>
    /// <returns>When to look again at the latest.</returns>
    public TimeSpan Follow(bool isClosed, bool hasMoved, TimeSpan now)
    {
        _seenSince = hasMoved || isClosed != _seen ? now : _seenSince;
        _seen = isClosed;
        if (isClosed != _settled)
        {
            if (now - _seenSince < debounce)
            {
                return _seenSince + debounce;
            }

            if (!isClosed)
            {
                End(InputKind.KeyUp);
            }
            else if (_settled == false && label.Key != Key.None)
            {
                Report(InputKind.KeyDown, now + FirstRepeat);
            }

            _settled = isClosed;
        }
        else if (now >= _repeatAt)
        {
            Report(InputKind.KeyRepeat, now + RepeatPeriod);
        }

        return _repeatAt;
    }

    public void Cancel() => End(InputKind.KeyCancel);

    private void End(InputKind kind)
    {
        if (IsDown)
        {
            Report(kind, Clock.Never);
        }
    }

    private void Report(InputKind kind, TimeSpan repeatAt)
    {
        _repeatAt = repeatAt;
        report(new(kind, label.Key, label.Text));
    }
}
