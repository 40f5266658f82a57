using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

/// <summary>
/// Follows a <see cref="BackgroundService"/> onto the thread pool, where .NET begins it. There it gives the service the
/// context that brings its awaits back, and it holds the harness until the first of them.
/// </summary>
/// <remarks>
/// The service offers no hook for this, but an <see cref="AsyncLocal{T}"/> is told of each thread that its flow enters
/// and leaves.
/// </remarks>
internal sealed class BackgroundServiceLaunch
{
    private static readonly TimeSpan MaxQueueingTime = TimeSpan.FromMinutes(2);

    private readonly BackgroundService _service;
    private readonly ServiceSynchronizationContext _context;
    private readonly int _harnessThread = Environment.CurrentManagedThreadId;
    private readonly AsyncLocal<bool> _flow;
    private readonly AsyncLocal<bool> _workItem;
    private readonly Lock _lock = new();
    private TaskCompletionSource _departure = new();
    private int _arrivals;
    private int _departures;
    private int _earlierArrivals;
    private volatile bool _isDone;

    public BackgroundServiceLaunch(BackgroundService service, ServiceSynchronizationContext context)
    {
        _service = service;
        _context = context;
        _flow = new(OnFlowChanged);
        _workItem = new(OnWorkItemChanged);
        _isDone = service.ExecuteTask is not null;
    }

    public Task StartAsync()
    {
        _flow.Value = true;
        try
        {
            return _service.StartAsync(default);
        }
        finally
        {
            _flow.Value = false;
        }
    }

    /// <summary>If the service has been sent to the pool by now, waits until it has returned from there.</summary>
    /// <exception cref="UiTestException">It keeps its thread, or never gets one.</exception>
    public void WaitForFirstAwait(TimeSpan realTimeLimit)
    {
        var arrivals = Volatile.Read(ref _arrivals);
        if (_isDone || _service.ExecuteTask is null)
        {
            // An override of StartAsync may use the pool for other things first.
            _earlierArrivals = arrivals;
            return;
        }

        var realClock = new Clock();
        var departure = ExpectDeparture();
        while (departure is not null)
        {
            var hasArrived = Volatile.Read(ref _arrivals) > _earlierArrivals;
            var hasDeparted = departure.Wait(realTimeLimit);

            // The time in the queue of a busy pool is not the service's fault.
            if (!hasDeparted && (hasArrived || realClock.Now > MaxQueueingTime))
            {
                _isDone = true;
                throw new UiTestException(TimeoutMessage(hasArrived, realTimeLimit));
            }

            departure = ExpectDeparture();
        }

        _isDone = true;
    }

    private string TimeoutMessage(bool hasArrived, TimeSpan realTimeLimit)
    {
        var name = _service.GetType().Name;
        if (!hasArrived)
        {
            return $"The thread pool did not begin {name} in {MaxQueueingTime.TotalMinutes} minutes. "
                + "Run fewer tests at once.";
        }

        return $"{name} did not reach an await in {realTimeLimit.TotalSeconds} s. "
            + "A service that blocks its thread cannot follow the fake clock. "
            + $"Give it a fake that does not block, or leave it out with services.RemoveHostedService<{name}>().";
    }

    /// <returns>
    /// A task for the next time that the service leaves a pool thread, or null if it has come and gone.
    /// </returns>
    private Task? ExpectDeparture()
    {
        lock (_lock)
        {
            if (_arrivals > _earlierArrivals && _departures == _arrivals)
            {
                return null;
            }

            _departure = new();
            return _departure.Task;
        }
    }

    private void OnFlowChanged(AsyncLocalValueChangedArgs<bool> change)
    {
        // With the context still in place, the service has only called into another flow or come back from one.
        if (
            _isDone
            || !change.ThreadContextChanged
            || Environment.CurrentManagedThreadId == _harnessThread
            || SynchronizationContext.Current == _context
        )
        {
            return;
        }

        if (change.CurrentValue)
        {
            SynchronizationContext.SetSynchronizationContext(_context);
            Interlocked.Increment(ref _arrivals);
        }
        else
        {
            // ExecuteTask has yet to take the outcome. The pool clears this value after that, when the work item is
            // over.
            _workItem.Value = true;
        }
    }

    private void OnWorkItemChanged(AsyncLocalValueChangedArgs<bool> change)
    {
        if (!change.CurrentValue)
        {
            lock (_lock)
            {
                _departures++;
                _departure.TrySetResult();
            }
        }
    }
}
