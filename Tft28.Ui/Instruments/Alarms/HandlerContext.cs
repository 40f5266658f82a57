using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Runs the application's event handlers away from the thread that caused the event, and logs what they throw. As
/// their synchronization context it also follows async handlers to their end.
/// </summary>
/// <param name="source">Names the source of the events in the log.</param>
/// <param name="time">Its timers start the work, so a fake clock runs it at once and in order.</param>
/// <param name="logger">With null, errors go to the standard error stream.</param>
internal sealed partial class HandlerContext(string source, TimeProvider time, ILogger? logger) : SynchronizationContext
{
    private static readonly TimeSpan MaxFlushTime = TimeSpan.FromSeconds(2);

    private readonly Lock _gate = new();
    private readonly RepeatCounter _repeats = new(new Clock(time));
    private TaskCompletionSource? _busy;
    private int _operations;

    /// <summary>Completes when no handler is running or due.</summary>
    public Task WhenIdle => Volatile.Read(ref _busy)?.Task ?? Task.CompletedTask;

    public override void Post(SendOrPostCallback d, object? state)
    {
        OperationStarted();
        ITimer? timer = null;
        timer = time.CreateTimer(_ => Fire(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        timer.Change(TimeSpan.Zero, Timeout.InfiniteTimeSpan);

        void Fire()
        {
            timer?.Dispose();
            Run(() => d(state));
            OperationCompleted();
        }
    }

    public override SynchronizationContext CreateCopy() => this;

    public override void OperationStarted()
    {
        lock (_gate)
        {
            _operations++;
            if (_operations == 1)
            {
                _busy = new(TaskCreationOptions.RunContinuationsAsynchronously);
                AppDomain.CurrentDomain.ProcessExit += WaitAtExit;
            }
        }
    }

    public override void OperationCompleted()
    {
        lock (_gate)
        {
            _operations--;
            if (_operations == 0)
            {
                AppDomain.CurrentDomain.ProcessExit -= WaitAtExit;
                _busy!.SetResult();
            }
        }
    }

    public void Run(Action handler)
    {
        var outer = Current;
        SetSynchronizationContext(this);
        try
        {
            handler();
        }
        catch (Exception error)
        {
            // An alarm that chatters would otherwise fill a small board's storage with one error.
            var repeats = _repeats.Count(RepeatCounter.KindOf(error));
            if (long.IsPow2(repeats))
            {
                Report($"threw (time {repeats})", error);
            }
        }
        finally
        {
            SetSynchronizationContext(outer);
        }
    }

    public async Task FlushAsync()
    {
        try
        {
            await WhenIdle.WaitAsync(MaxFlushTime, time);
        }
        catch (TimeoutException)
        {
            Report($"has not ended in {MaxFlushTime.TotalSeconds} s, and may miss events. Give its work a time-out");
        }
    }

    public void Report(string problem, Exception? error = null)
    {
        try
        {
            if (logger is null)
            {
                Console.Error.WriteLine($"A handler of {source} {problem}. {error}");
            }
            else
            {
                LogProblem(logger, error, source, problem);
            }
        }
        catch (Exception)
        {
            // The log may lie on the same full disk, and an exception on a timer's thread ends the process.
        }
    }

    [LoggerMessage(LogLevel.Error, "A handler of {Source} {Problem}.")]
    private static partial void LogProblem(ILogger logger, Exception? error, string source, string problem);

    /// <summary>A program with no host may return from Main right after raising an alarm.</summary>
    private void WaitAtExit(object? sender, EventArgs e) => WhenIdle.Wait(MaxFlushTime);
}
