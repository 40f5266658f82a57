namespace Tft28.Ui;

/// <summary>The animation behind <see cref="Widget.AnimateAsync"/>.</summary>
internal sealed class AwaitedAnimation
{
    private readonly TaskCompletionSource _done = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly AnimatedValue _progress;
    private readonly Action<double> _step;
    private readonly CancellationToken _cancellation;
    private CancellationTokenRegistration _registration;

    public AwaitedAnimation(Widget widget, Action<double> step, CancellationToken cancellation)
    {
        _step = step;
        _cancellation = cancellation;
        _progress = new AnimatedValue(widget, Step);
        _progress.Arrived += OnArrived;
    }

    public Task RunAsync(TimeSpan duration, Easing easing)
    {
        var dispatcher = _progress.Owner.Context?.Dispatcher;
        _registration = _cancellation.Register(() => dispatcher?.Post(Cancel));
        Step(0);
        _progress.Start(1, _done.Task.IsCompleted ? TimeSpan.Zero : duration, easing);
        return _done.Task;
    }

    private void Step(double value)
    {
        try
        {
            if (_cancellation.IsCancellationRequested)
            {
                Cancel();
            }
            else if (!_done.Task.IsCompleted)
            {
                _step(value);
            }
        }
        catch (Exception error)
        {
            _done.TrySetException(error);
            Stop();
        }
    }

    private void OnArrived(object? sender, EventArgs args)
    {
        _done.TrySetResult();
        Stop();
    }

    private void Cancel()
    {
        _done.TrySetCanceled(_cancellation);
        Stop();
    }

    private void Stop()
    {
        _registration.Unregister();
        _progress.JumpTo(_progress.Value);
    }
}
