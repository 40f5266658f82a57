namespace Tft28.Ui.Simulator;

/// <summary>
/// A tool that observes the screen between the page's "NAME on" and "NAME off". A subclass lists
/// <see cref="IScreenObserver"/> again for the notifications that it takes.
/// </summary>
internal abstract class ObservingTool(Viewer viewer, string name) : ITool, IScreenObserver
{
    private IDisposable? _subscription;
    private volatile bool _shouldObserve;
    private bool _isPosted;

    protected Viewer Viewer => viewer;

    protected Screen Screen => viewer.Context.Screen;

    public ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken) =>
        new(type == name && TryHandle(argument));

    public abstract void Tick();

    public virtual void OnSecret(bool isShown) => viewer.Send("secret", isShown);

    public void Dispose() => SetObserving(false);

    protected virtual bool TryHandle(string argument)
    {
        if (argument is not ("on" or "off"))
        {
            return false;
        }

        SetObserving(argument == "on");
        return true;
    }

    /// <summary>Called on the UI thread, before the first notification.</summary>
    protected virtual void OnStarted() { }

    /// <summary>Called on the UI thread.</summary>
    protected virtual void OnStopped() { }

    /// <summary>
    /// One post waits at most, however long the UI thread is blocked and however often the page asks.
    /// </summary>
    protected void SetObserving(bool shouldObserve)
    {
        _shouldObserve = shouldObserve;
        var wasPosted = Interlocked.Exchange(ref _isPosted, true);
        if (!wasPosted)
        {
            Screen.Post(UpdateSubscription);
        }
    }

    private void UpdateSubscription()
    {
        Interlocked.Exchange(ref _isPosted, false);
        if (_shouldObserve && _subscription is null)
        {
            // If a secret shows, observing says so at once, in place of this.
            viewer.Send("secret", false);
            OnStarted();
            _subscription = Screen.Observe(this);
        }
        else if (!_shouldObserve && _subscription is not null)
        {
            _subscription.Dispose();
            _subscription = null;
            OnStopped();
        }
    }
}
