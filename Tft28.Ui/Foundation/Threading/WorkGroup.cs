namespace Tft28.Ui;

/// <summary>
/// The async work that one page has begun on the UI thread, or that belongs to no page. Handlers run in the group's
/// synchronization context, which brings their awaits back to the UI thread and so learns when the work has ended.
/// </summary>
internal sealed class WorkGroup
{
    private readonly HashSet<Task> _followed = [];
    private volatile Context _context;
    private int _running;
    private int _holds;

    public WorkGroup(Dispatcher dispatcher)
    {
        Dispatcher = dispatcher;
        _context = new Context(this);
    }

    /// <summary>The group whose code this thread is running, if any.</summary>
    public static WorkGroup? Current => (SynchronizationContext.Current as Context)?.Group;

    public Dispatcher Dispatcher { get; }

    public SynchronizationContext SynchronizationContext => _context;

    public bool IsRunning => !IsAbandoned && Volatile.Read(ref _running) > 0;

    /// <summary>
    /// Whether some of the work has a time limit of its own, so that the time for closing has not begun.
    /// </summary>
    public bool IsHeld => Volatile.Read(ref _holds) > 0;

    /// <summary>Whether the end of the work must wake the UI step.</summary>
    public bool IsAwaited
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    }

    /// <summary>Whether the work has outlasted its time, so that nobody waits for it any more.</summary>
    public bool IsAbandoned { get; set; }

    /// <summary>
    /// Until the scope ends, async work that this thread begins belongs to the group. With no group, nothing changes.
    /// </summary>
    public static Scope Enter(WorkGroup? group) => new(group);

    /// <summary>Comes before the work's token is cancelled.</summary>
    /// <remarks>
    /// Awaits that captured the old context cannot go on inline in a new one. They are posted, and so are seen.
    /// </remarks>
    public void PrepareToCancel() => _context = new Context(this);

    public void Begin() => Interlocked.Increment(ref _running);

    public void End()
    {
        var left = Interlocked.Decrement(ref _running);
        if (left == 0 && IsAwaited)
        {
            Dispatcher.RequestStep();
        }
    }

    /// <summary>Counts as running and as held, until the result is disposed of.</summary>
    public IDisposable Hold()
    {
        Begin();
        Interlocked.Increment(ref _holds);
        return new Lease(() =>
        {
            Interlocked.Decrement(ref _holds);
            End();
        });
    }

    /// <summary>Counts a task as running until it ends.</summary>
    public void Follow(Task task)
    {
        lock (_followed)
        {
            if (task.IsCompleted || _followed.Contains(task))
            {
                return;
            }

            _followed.Add(task);
        }

        Begin();
        task.ContinueWith(Forget, default, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
    }

    private void Forget(Task task)
    {
        lock (_followed)
        {
            _followed.Remove(task);
        }

        End();
    }

    /// <summary>The time in which a thread runs a group's code.</summary>
    public readonly ref struct Scope
    {
        private readonly WorkGroup? _group;
        private readonly SynchronizationContext? _outer;

        public Scope(WorkGroup? group)
        {
            _group = group;
            _outer = SynchronizationContext.Current;
            if (group is not null)
            {
                group.Begin();
                SynchronizationContext.SetSynchronizationContext(group._context);
            }
        }

        public void Dispose()
        {
            if (_group is not null)
            {
                SynchronizationContext.SetSynchronizationContext(_outer);
                _group.End();
            }
        }
    }

    private sealed class Context(WorkGroup group) : SynchronizationContext
    {
        public WorkGroup Group => group;

        // An async void method announces its start and its end.
        public override void OperationStarted() => group.Begin();

        public override void OperationCompleted() => group.End();

        public override void Post(SendOrPostCallback d, object? state) => group.Dispatcher.Resume(group, d, state);

        public override void Send(SendOrPostCallback d, object? state) => group.Dispatcher.Send(() => d(state));

        public override SynchronizationContext CreateCopy() => this;
    }
}
