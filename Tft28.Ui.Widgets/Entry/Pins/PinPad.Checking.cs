namespace Tft28.Ui.Widgets;

// All that touches the digits. They are never a string, which could not be wiped.
public sealed partial class PinPad
{
    private static readonly TimeSpan MaxPause = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan WatchInterval = TimeSpan.FromMilliseconds(100);

    private readonly PinLockout _lockout;
    private readonly Func<ReadOnlyMemory<char>, CancellationToken, Task<bool>> _check;
    private readonly char[] _digits = new char[DigitLimit];
    private int _length;
    private State _state;
    private IDisposable? _countdown;
    private IDisposable? _watch;

    private enum State
    {
        Typing,
        Checking,
        Wrong,
        Failed,
    }

    private bool IsInUse => this.IsReachable() && Screen is { IsAsleep: false };

    private bool TakesKeys => _state != State.Checking && _lockout.Remaining == TimeSpan.Zero;

    private void Type(char digit)
    {
        if (TakesKeys && _length < MaxLength)
        {
            _digits[_length++] = digit;
            _state = State.Typing;
            WatchOverDigits();
        }

        ShowState();
    }

    private void Backspace()
    {
        if (_length > 0)
        {
            _digits[--_length] = '\0';
            ShowState();
        }
    }

    /// <summary>No event tells a widget that it has been hidden, so it looks for as long as it holds digits.</summary>
    private void WatchOverDigits()
    {
        var until = Screen?.Clock.Now + MaxPause;
        _watch?.Dispose();
        _watch = Every(WatchInterval, () =>
        {
            if (!IsInUse || Screen?.Clock.Now >= until)
            {
                Wipe();
            }
        });
    }

    private void Wipe()
    {
        Array.Clear(_digits);
        _watch?.Dispose();
        _length = 0;
        _watch = null;
        ShowState();
    }

    private void Submit()
    {
        if (TakesKeys && _length > 0 && Screen is { } screen)
        {
            var isCounted = _lockout.BeginTry(screen.Clock);
            if (isCounted)
            {
                var pin = _digits[.._length];
                _state = State.Checking;
                Wipe();
                RunAndReport(() => CheckAsync(pin, screen, OwningPage?.Closing ?? default));
            }
        }

        ShowState();
    }

    private async Task CheckAsync(char[] pin, Screen screen, CancellationToken closing)
    {
        var isRight = false;
        try
        {
            // Stored first, or cutting the power at the first sign of a refusal would give endless tries.
            await _lockout.SaveAsync(screen.Clock);
            closing.ThrowIfCancellationRequested();
            isRight = await _check(pin, closing);
            _state = isRight ? State.Typing : State.Wrong;
        }
        catch (OperationCanceledException) when (closing.IsCancellationRequested)
        {
            _state = State.Wrong;
        }
        catch (Exception error)
        {
            _state = State.Failed;
            throw new InvalidOperationException(
                $"The check of {this} threw {error.GetType().FullName}. Its message is withheld, since it may hold the PIN; catch it in the check to see it.{Environment.NewLine}{error.StackTrace}"
            );
        }
        finally
        {
            Array.Clear(pin);
            Conclude(isRight, screen, closing);
        }

        if (isRight && Screen == screen && !closing.IsCancellationRequested)
        {
            Accepted?.Invoke(this, EventArgs.Empty);
        }
    }

    private void Conclude(bool isRight, Screen screen, CancellationToken closing)
    {
        if (isRight)
        {
            _lockout.Reset();
        }
        else if (_state == State.Wrong && !closing.IsCancellationRequested)
        {
            screen.GiveFeedback(Feedback.Refusal);
        }

        ShowKeys();
        ShowState();
    }
}
