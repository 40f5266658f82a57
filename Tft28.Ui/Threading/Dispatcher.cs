namespace Tft28.Ui;

/// <summary>Knows which thread owns a screen's tree, and brings work to it. It is that thread's synchronization context.</summary>
internal sealed class Dispatcher : SynchronizationContext
{
    private readonly Mailbox<(SendOrPostCallback Callback, object? State)> _posts;
    private readonly Action<(SendOrPostCallback Callback, object? State)> _run;
    private readonly HashSet<Action> _cancellations = [];
    private readonly Lock _afterClose = new();
    private volatile bool _isClosed;

    public Dispatcher(ErrorPolicy errors, Action wake)
    {
        _posts = new(wake);
        _run = post =>
        {
            try
            {
                post.Callback(post.State);
            }
            catch (OperationCanceledException stop) when (IsOrderToStop?.Invoke(stop.CancellationToken) == true)
            {
                // An async event handler was told to stop, and did.
            }
            catch (Exception error)
            {
                errors.Report(error, null);
            }
        };
    }

    /// <summary>The UI thread's id, or 0 while there is none and any one thread may use the tree.</summary>
    public int OwnerThread { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); }

    /// <summary>Says whether a token is that of a closed page or of the stopping screen.</summary>
    public Predicate<CancellationToken>? IsOrderToStop { get; init; }

    public bool HasAccess => OwnerThread is var owner && (owner == 0 || owner == Environment.CurrentManagedThreadId);

    public bool HasPosts => _posts.Count > 0;

    /// <summary>An await that ends after the screen still has its clean-up to do, so it goes to the thread pool, one at a time.</summary>
    public override void Post(SendOrPostCallback d, object? state)
    {
        if (!PostWhileRunning(d, state))
        {
            ThreadPool.QueueUserWorkItem(_ =>
            {
                lock (_afterClose)
                {
                    _run((d, state));
                }
            });
        }
    }

    public bool PostWhileRunning(SendOrPostCallback callback, object? state)
    {
        lock (_cancellations)
        {
            if (!_isClosed)
            {
                _posts.Add((callback, state));
            }

            return !_isClosed;
        }
    }

    public override void Send(SendOrPostCallback d, object? state)
    {
        if (HasAccess)
        {
            d(state);
            return;
        }

        InvokeAsync(() =>
        {
            d(state);
            return true;
        }).GetAwaiter().GetResult();
    }

    public override SynchronizationContext CreateCopy() => this;

    public Task<T> InvokeAsync<T>(Func<T> function)
    {
        var done = Promise<T>();
        PostWhileRunning(
            _ =>
            {
                try
                {
                    done.TrySetResult(function());
                }
                catch (Exception error)
                {
                    done.TrySetException(error);
                }
            },
            null);
        return done.Task;
    }

    /// <summary>A task for the screen to complete. It is cancelled if the screen stops first, so that nobody waits for ever.</summary>
    public TaskCompletionSource<T> Promise<T>()
    {
        var promise = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Action cancel = () => promise.TrySetCanceled();
        lock (_cancellations)
        {
            _cancellations.Add(cancel);
        }

        promise.Task.ContinueWith(
            _ =>
            {
                lock (_cancellations)
                {
                    _cancellations.Remove(cancel);
                }
            },
            TaskScheduler.Default);
        if (_isClosed)
        {
            cancel();
        }

        return promise;
    }

    public void RunPosts() => _posts.Drain(_run);

    public void Close()
    {
        lock (_cancellations)
        {
            _isClosed = true;
        }

        lock (_afterClose)
        {
            RunPosts();
        }

        lock (_cancellations)
        {
            _cancellations.ToList().ForEach(cancel => cancel());
        }
    }
}
