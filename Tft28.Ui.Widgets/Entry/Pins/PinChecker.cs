namespace Tft28.Ui.Widgets;

internal enum PinState
{
    Typing,
    Checking,
    Wrong,

    /// <summary>The check threw.</summary>
    Failed,
}

/// <summary>Hands a PIN to the application's check, and counts the try in the lockout.</summary>
internal sealed class PinChecker(
    PinPad owner,
    PinLockout lockout,
    Func<ReadOnlyMemory<char>, CancellationToken, Task<bool>> check
)
{
    public PinState State { get; set; }

    public bool TakesKeys => State != PinState.Checking && lockout.Remaining == TimeSpan.Zero;

    /// <summary>A check that hands each PIN on, and finds it right.</summary>
    public static Func<ReadOnlyMemory<char>, CancellationToken, Task<bool>> AcceptingAfter(
        Func<ReadOnlyMemory<char>, CancellationToken, Task> take
    )
    {
        ArgumentNullException.ThrowIfNull(take);
        return async (pin, token) =>
        {
            await take(pin, token);
            return true;
        };
    }

    /// <summary>Checks a PIN whose try has been counted, and wipes it.</summary>
    public async Task CheckAsync(char[] pin, Screen screen, CancellationToken closing)
    {
        var isRight = false;
        try
        {
            // Stored first, or cutting the power at the first sign of a refusal would give endless tries.
            await lockout.SaveAsync(screen.Clock);
            closing.ThrowIfCancellationRequested();
            isRight = await check(pin, closing);
            State = isRight ? PinState.Typing : PinState.Wrong;
        }
        catch (OperationCanceledException) when (closing.IsCancellationRequested)
        {
            State = PinState.Wrong;
        }
        catch (Exception error)
        {
            State = PinState.Failed;
            throw new InvalidOperationException(
                $"The check of {owner} threw {error.GetType().FullName}. "
                    + "Its message is withheld, since it may hold the PIN; catch it in the check to see it."
                    + $"{Environment.NewLine}{error.StackTrace}"
            );
        }
        finally
        {
            Array.Clear(pin);
            Finish(isRight, screen, closing);
        }

        if (isRight && owner.Screen == screen && !closing.IsCancellationRequested)
        {
            owner.RaiseAccepted();
        }
    }

    private void Finish(bool isRight, Screen screen, CancellationToken closing)
    {
        if (isRight)
        {
            lockout.Reset();
        }
        else if (State == PinState.Wrong && !closing.IsCancellationRequested)
        {
            screen.GiveFeedback(Feedback.Refusal);
        }

        owner.Refresh();
    }
}
