using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Runs a step on a thread of its own, sleeping until the step's deadline or a wake-up.</summary>
internal sealed class StepThread
{
    private readonly Thread _thread;
    private readonly object _signal = new();
    private readonly TaskCompletionSource _started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private bool _isWoken;
    private volatile bool _isStopping;

    /// <param name="name">The thread's name.</param>
    /// <param name="clock">The clock of the step's deadlines.</param>
    /// <param name="step">Does what is due, and returns its next deadline.</param>
    /// <param name="close">Runs last on the thread, also after an exception.</param>
    /// <param name="context">The thread's synchronization context.</param>
    public StepThread(string name, Clock clock, Func<TimeSpan> step, Action close, SynchronizationContext? context = null) =>
        _thread = new Thread(() => Run(clock, step, close, context)) { Name = name, IsBackground = true };

    public int Id => _thread.ManagedThreadId;

    /// <summary>Completes when the first step has returned, or the thread has ended.</summary>
    public Task Started => _started.Task;

    /// <summary>Completes when the thread ends, with the exception that ended it.</summary>
    public Task Ended => _ended.Task;

    public void Start() => _thread.Start();

    public void Wake()
    {
        lock (_signal)
        {
            _isWoken = true;
            Monitor.Pulse(_signal);
        }
    }

    public void Stop()
    {
        _isStopping = true;
        Wake();
    }

    private void Run(Clock clock, Func<TimeSpan> step, Action close, SynchronizationContext? context)
    {
        SynchronizationContext.SetSynchronizationContext(context);
        try
        {
            try
            {
                while (!_isStopping)
                {
                    var deadline = step();
                    _started.TrySetResult();
                    Sleep(deadline == Clock.Never ? Timeout.Infinite : (int)Math.Clamp(Math.Ceiling((deadline - clock.Now).TotalMilliseconds), 0, int.MaxValue));
                }
            }
            finally
            {
                close();
            }

            _ended.SetResult();
        }
        catch (Exception error)
        {
            _ended.SetException(error);
        }

        _started.TrySetResult();
    }

    private void Sleep(int milliseconds)
    {
        lock (_signal)
        {
            if (!_isWoken && milliseconds != 0)
            {
                Monitor.Wait(_signal, milliseconds);
            }

            _isWoken = false;
        }
    }
}
