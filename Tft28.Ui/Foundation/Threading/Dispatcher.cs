using System.Diagnostics.CodeAnalysis;

namespace Tft28.Ui;

/// <summary>Knows which thread owns a screen's tree, and brings work to it.</summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The tokens must stay usable after the stop, and the sources have no timers."
)]
internal sealed class Dispatcher
{
    private readonly ErrorPolicy _errors;

    private readonly Mailbox<Posted> _posts;
    private readonly Action<Posted> _run;
    private readonly CancellationTokenSource _closed = new();
    private readonly CancellationTokenSource _devicesStopped = new();
    private readonly Lock _posting = new();
    private readonly Lock _afterClose = new();
    private bool _isClosed;
    private volatile bool _isStepRequested;

    /// <summary>
    /// While it is set, the awaits that end on the UI thread are gathered here instead of being posted.
    /// </summary>
    private List<Posted>? _gathered;

    public Dispatcher(ErrorPolicy errors)
    {
        _errors = errors;

        _posts = new Mailbox<Posted>(Wake);
        _run = Run;
        ScreenWork = new WorkGroup(this);
    }

    /// <summary>Raised on any thread when the UI step has something new to do.</summary>
    public event Action? Woken;

    /// <summary>The UI thread's id, or 0 while there is none and any one thread may use the tree.</summary>
    public int OwnerThread
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    }

    /// <summary>Says whether a token is that of a closed page or of the stopping screen.</summary>
    public required Predicate<CancellationToken> IsStopToken { get; init; }

    /// <summary>
    /// Gives the screen's translator, for a widget that is built on the UI thread and is on no screen yet.
    /// </summary>
    public required Func<Translator> GetTranslator { get; init; }

    /// <summary>Who is logged in on the screen. It is kept here so that running code can find it.</summary>
    public ScreenUser? User
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    }

    /// <summary>The work that belongs to no page.</summary>
    public WorkGroup ScreenWork { get; }

    public bool HasAccess
    {
        get
        {
            var owner = OwnerThread;
            return owner == 0 || owner == Environment.CurrentManagedThreadId;
        }
    }

    public bool IsUiThread => OwnerThread == Environment.CurrentManagedThreadId;

    /// <summary>Whether the UI step has something new to look at.</summary>
    public bool HasPosts => _posts.Count > 0 || _isStepRequested;

    /// <summary>
    /// Runs an action on the UI thread soon, unless the screen has stopped. What a page posts is that page's work.
    /// </summary>
    public void Post(Action action)
    {
        var sender = WorkGroup.Current;
        var isFromPage = sender?.Dispatcher == this && sender != ScreenWork;
        TryPost(new Posted(isFromPage ? sender! : ScreenWork, static state => ((Action)state!)(), action, isFromPage));
    }

    /// <summary>Runs an action at once on the UI thread, and posts it from any other.</summary>
    public void RunOrPost(Action action)
    {
        if (IsUiThread)
        {
            action();
        }
        else
        {
            Post(action);
        }
    }

    public void Wake() => Woken?.Invoke();

    /// <summary>Goes on after an await.</summary>
    public void Resume(WorkGroup group, SendOrPostCallback callback, object? state)
    {
        var post = new Posted(group, callback, state, IsAwaited: true);
        if (IsUiThread && _gathered is { } gathered)
        {
            group.Begin();
            gathered.Add(post);
            return;
        }

        var isPosted = TryPost(post);
        if (!isPosted)
        {
            // Work that has outlasted the screen may still have its clean-up to do.
            ThreadPool.QueueUserWorkItem(_ => RunAfterClose(post with { IsAwaited = false }));
        }
    }

    /// <summary>
    /// Completes a task, and lets those who await it go on before this returns, whichever page they belong to.
    /// </summary>
    public void CompleteInline(Action complete)
    {
        var outer = _gathered;
        List<Posted> gathered = [];
        _gathered = gathered;
        try
        {
            complete();
        }
        finally
        {
            _gathered = null;
            gathered.ForEach(_run);
            _gathered = outer;
        }
    }

    public void Send(Action action)
    {
        if (HasAccess)
        {
            action();
            return;
        }

        var done = InvokeAsync(() =>
        {
            action();
            return true;
        });
        done.GetAwaiter().GetResult();
    }

    public Task<T> InvokeAsync<T>(Func<T> function)
    {
        var done = Promise<T>(_closed.Token);
        Post(() =>
        {
            try
            {
                done.TrySetResult(function());
            }
            catch (Exception error)
            {
                done.TrySetException(error);
            }
        });
        return done.Task;
    }

    /// <summary>Begins async work on the UI thread, and has the stop wait for it.</summary>
    public Task<TTask> StartAsync<TTask>(Func<TTask> work)
        where TTask : Task =>
        InvokeAsync(() =>
        {
            var task = work();
            WorkGroup.Current?.Follow(task);
            return task;
        });

    /// <summary>
    /// A task that needs the display to complete. It is cancelled if that stops first, so that nobody waits for ever.
    /// </summary>
    public TaskCompletionSource<T> Promise<T>() => Promise<T>(_devicesStopped.Token);

    public void CancelPromises() => _devicesStopped.Cancel();

    /// <summary>Has the UI step run soon, as a post would. Any thread may call it.</summary>
    public void RequestStep()
    {
        _isStepRequested = true;
        Wake();
    }

    public void RunPosts()
    {
        _isStepRequested = false;
        _posts.Drain(_run);
    }

    public void Close()
    {
        lock (_posting)
        {
            _isClosed = true;
        }

        lock (_afterClose)
        {
            RunPosts();
        }

        CancelPromises();
        _closed.Cancel();
    }

    private static TaskCompletionSource<T> Promise<T>(CancellationToken givenUp)
    {
        var promise = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        var registration = givenUp.Register(() => promise.TrySetCanceled(givenUp));
        promise.Task.ContinueWith(_ => registration.Unregister(), TaskScheduler.Default);
        return promise;
    }

    /// <summary>
    /// A call such as <c>_ = RunAsync()</c> announces itself to nobody. But the runtime resumes an async method through
    /// that method's own task, so the task can be followed from the first time that it comes back.
    /// </summary>
    private static Task? MethodResumedBy(object? state) => state as Task ?? (state as Action)?.Target as Task;

    private bool TryPost(Posted post)
    {
        lock (_posting)
        {
            if (_isClosed)
            {
                return false;
            }

            if (post.IsAwaited)
            {
                post.Group.Begin();
            }

            _posts.Add(post);
            return true;
        }
    }

    private void RunAfterClose(Posted post)
    {
        lock (_afterClose)
        {
            Run(post);
        }
    }

    private void Run(Posted post)
    {
        using var scope = WorkGroup.Enter(post.Group);
        try
        {
            post.Callback(post.State);
        }
        catch (OperationCanceledException stop) when (IsStop(stop.CancellationToken))
        {
            // An async event handler was told to stop, and did.
        }
        catch (Exception error)
        {
            _errors.Report(error, null);
        }

        if (MethodResumedBy(post.State) is { } method)
        {
            post.Group.Follow(method);
        }

        if (post.IsAwaited)
        {
            post.Group.End();
        }
    }

    private bool IsStop(CancellationToken token) =>
        token == _closed.Token || token == _devicesStopped.Token || IsStopToken(token);

    /// <summary>A callback in the queue. One that is awaited counts as its group's work while it waits there.</summary>
    private readonly record struct Posted(WorkGroup Group, SendOrPostCallback Callback, object? State, bool IsAwaited);
}
