using System.Collections.Concurrent;

namespace Tft28.Ui.Testing;

/// <summary>
/// Stands in for the thread pool: the awaits of hosted services come back here, and go on in order when the harness
/// says.
/// </summary>
internal sealed class ServiceSynchronizationContext(Action<Exception> fail) : SynchronizationContext
{
    /// <summary>A service that yields for ever must not stop the clock.</summary>
    private const int MaxPostsAtOnce = 64;

    private readonly ConcurrentQueue<(SendOrPostCallback Callback, object? State)> _posts = [];
    private TaskCompletionSource? _nextPost;
    private bool _isRunning;

    public bool HasWork => !_posts.IsEmpty;

    public override void Post(SendOrPostCallback d, object? state)
    {
        _posts.Enqueue((d, state));
        var waiter = Interlocked.Exchange(ref _nextPost, null);
        waiter?.SetResult();
    }

    public override SynchronizationContext CreateCopy() => this;

    /// <summary>Waits, in real time, for other threads to end a task or to hand work back.</summary>
    /// <returns>Whether either happened.</returns>
    public bool WaitFor(Task task, TimeSpan limit)
    {
        var posted = new TaskCompletionSource();
        Interlocked.Exchange(ref _nextPost, posted);
        return HasWork || Task.WaitAny([task, posted.Task], limit) >= 0;
    }

    public void Run(Action action)
    {
        var outer = Current;
        var wasRunning = _isRunning;
        SetSynchronizationContext(this);
        _isRunning = true;
        try
        {
            action();
        }
        finally
        {
            _isRunning = wasRunning;
            SetSynchronizationContext(outer);
        }
    }

    /// <param name="afterEach">Runs after each piece of work.</param>
    public void RunPosts(Action afterEach)
    {
        for (var i = 0; i < MaxPostsAtOnce && !_isRunning; i++)
        {
            if (!_posts.TryDequeue(out var post))
            {
                return;
            }

            RunPost(post.Callback, post.State);
            afterEach();
        }
    }

    private void RunPost(SendOrPostCallback callback, object? state)
    {
        try
        {
            Run(() => callback(state));
        }
        catch (Exception error)
        {
            fail(error);
        }
    }
}
