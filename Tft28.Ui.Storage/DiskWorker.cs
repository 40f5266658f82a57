using System.Collections.Concurrent;

namespace Tft28.Ui.Storage;

/// <summary>
/// Does work that waits for the disk, in order, on a thread of its own. A pool thread that waited for a slow card would
/// delay the application's timers.
/// </summary>
internal sealed class DiskWorker : IDisposable
{
    private readonly BlockingCollection<Action> _jobs = [];
    private readonly Thread? _thread;
    private readonly Lock _inline = new();
    private readonly Action<Exception> _report;

    /// <param name="name">The thread's name.</param>
    /// <param name="isInline">Whether the work is done on the caller's thread, which makes a test repeatable.</param>
    /// <param name="report">Gets the exceptions of posted work.</param>
    public DiskWorker(string name, bool isInline, Action<Exception> report)
    {
        _report = report;
        if (!isInline)
        {
            _thread = new Thread(RunJobs) { Name = name, IsBackground = true };
            _thread.UnsafeStart();
        }
    }

    /// <summary>Queues work. After the stop it does nothing.</summary>
    public void Post(Action work) => TryPost(work);

    public Task RunAsync(Action work) =>
        RunAsync(() =>
        {
            work();
            return true;
        });

    /// <exception cref="IOException">The storage has stopped.</exception>
    public Task<T> RunAsync<T>(Func<T> work)
    {
        // The caller's next steps must not hold up this thread.
        var options = _thread is null ? TaskCreationOptions.None : TaskCreationOptions.RunContinuationsAsynchronously;
        var result = new TaskCompletionSource<T>(options);
        var isPosted = TryPost(() => Complete(result, work));
        if (!isPosted)
        {
            result.SetException(new IOException("The storage has stopped with the application."));
        }

        return result.Task;
    }

    /// <summary>Waits for the work that is queued.</summary>
    public void Dispose()
    {
        lock (_jobs)
        {
            _jobs.CompleteAdding();
        }

        _thread?.Join();
    }

    private static void Complete<T>(TaskCompletionSource<T> result, Func<T> work)
    {
        try
        {
            result.SetResult(work());
        }
        catch (OperationCanceledException error)
        {
            result.SetCanceled(error.CancellationToken);
        }
        catch (Exception error)
        {
            result.SetException(error);
        }
    }

    private bool TryPost(Action work)
    {
        lock (_jobs)
        {
            if (_jobs.IsAddingCompleted)
            {
                return false;
            }

            _jobs.Add(work);
        }

        // Work that is posted by other work waits for its turn, as it would on the thread.
        if (_thread is null && !_inline.IsHeldByCurrentThread)
        {
            RunJobsInline();
        }

        return true;
    }

    private void RunJobsInline()
    {
        lock (_inline)
        {
            while (_jobs.TryTake(out var job))
            {
                Run(job);
            }
        }
    }

    private void RunJobs()
    {
        foreach (var job in _jobs.GetConsumingEnumerable())
        {
            Run(job);
        }
    }

    private void Run(Action job)
    {
        try
        {
            job();
        }
        catch (Exception error)
        {
            _report(error);
        }
    }
}
