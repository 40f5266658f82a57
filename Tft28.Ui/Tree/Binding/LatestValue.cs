using System.Runtime.ExceptionServices;

namespace Tft28.Ui;

/// <summary>Keeps the newest value of an observable for the UI thread.</summary>
internal sealed class LatestValue<T>(IObservable<T> source) : IObserver<T>
{
    private readonly Lock _gate = new();
    private (bool Exists, T Value) _latest;
    private Exception? _error;
    private Action? _changed;

    public Action Listen(Action changed)
    {
        _changed = changed;
        return source.Subscribe(this).Dispose;
    }

    /// <summary>Hands over the newest value, if there has been one, and then throws the source's error, once.</summary>
    public void Apply<TWidget>(TWidget widget, Action<TWidget, T> apply)
    {
        (bool Exists, T Value) latest;
        lock (_gate)
        {
            latest = _latest;
        }

        if (latest.Exists)
        {
            apply(widget, latest.Value);
        }

        var error = Interlocked.Exchange(ref _error, null);
        if (error is not null)
        {
            ExceptionDispatchInfo.Throw(error);
        }
    }

    public void OnNext(T value)
    {
        lock (_gate)
        {
            _latest = (true, value);
        }

        _changed?.Invoke();
    }

    public void OnError(Exception error)
    {
        Volatile.Write(ref _error, error);
        _changed?.Invoke();
    }

    public void OnCompleted() { }
}
