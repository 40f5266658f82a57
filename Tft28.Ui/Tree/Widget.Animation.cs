namespace Tft28.Ui;

// Changes that take time.
public abstract partial class Widget
{
    /// <summary>
    /// Calls <paramref name="step"/> before each frame with a progress from 0 to 1, and last with exactly 1. If the
    /// widget is hidden or removed, or the screen is dark, it jumps to the end.
    /// </summary>
    /// <returns>
    /// A task that ends with the animation. Cancelling stops it where it is; an exception from the step fails it.
    /// </returns>
    public Task AnimateAsync(
        TimeSpan duration,
        Action<double> step,
        Easing easing = Easing.Out,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(step);
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        VerifyAccess("an animation");
        var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var context = Context;
        var progress = default(AnimatedValue);
        var registration = default(CancellationTokenRegistration);
        progress = new AnimatedValue(this, Step);
        progress.Arrived += (_, _) => End(() => done.TrySetResult());
        if (cancellationToken.IsCancellationRequested)
        {
            return Task.FromCanceled(cancellationToken);
        }

        registration = cancellationToken.Register(() => context?.Dispatcher.Post(Cancel));
        Step(0);
        progress.Start(1, done.Task.IsCompleted ? TimeSpan.Zero : duration, easing);
        return done.Task;

        void Cancel() => End(() => done.TrySetCanceled(cancellationToken));

        void End(Action complete)
        {
            complete();
            registration.Unregister();
            progress!.JumpTo(progress.Value);
        }

        void Step(double value)
        {
            try
            {
                if (cancellationToken.IsCancellationRequested)
                {
                    Cancel();
                }
                else if (!done.Task.IsCompleted)
                {
                    step(value);
                }
            }
            catch (Exception error)
            {
                End(() => done.TrySetException(error));
            }
        }
    }

    /// <summary>
    /// Calls <paramref name="tick"/> before each frame, or at most once an <paramref name="interval"/>, with the time
    /// since it began. It rests while the widget is hidden or scrolled out of sight, or the screen is dark.
    /// </summary>
    /// <returns>Dispose of it to stop for good.</returns>
    public IDisposable EveryFrame(Action<TimeSpan> tick, TimeSpan interval = default)
    {
        ArgumentNullException.ThrowIfNull(tick);
        ArgumentOutOfRangeException.ThrowIfLessThan(interval, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(interval, TimeSpan.FromDays(1));
        return Keep(new FrameTicker(this, interval, tick));
    }
}
