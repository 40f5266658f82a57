namespace Tft28.Ui.Simulator;

/// <summary>
/// A tool that observes the screen between the page's "NAME on" and "NAME off". A subclass lists
/// <see cref="IScreenObserver"/> again for what it hears.
/// </summary>
internal abstract class ObservingTool(Viewer viewer, string name) : ITool, IScreenObserver
{
    private IDisposable? _lease;
    private volatile bool _isWanted;
    private bool _isPosted;

    protected Viewer Viewer => viewer;

    protected Screen Screen => viewer.Context.Screen;

    public ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken) =>
        new(type == name && TryHandle(argument));

    public abstract void Tick();

    public virtual void OnSecret(bool isShown) => viewer.Send("secret", isShown);

    public void Dispose() => Want(false);

    protected virtual bool TryHandle(string argument)
    {
        if (argument is "on" or "off")
        {
            Want(argument == "on");
        }

        return argument is "on" or "off";
    }

    /// <summary>Called on the UI thread, before the first thing is heard.</summary>
    protected virtual void OnStarted() { }

    /// <summary>Called on the UI thread.</summary>
    protected virtual void OnStopped() { }

    /// <summary>
    /// One post waits at most, however long the UI thread is blocked and however often the page asks.
    /// </summary>
    protected void Want(bool isWanted)
    {
        _isWanted = isWanted;
        if (!Interlocked.Exchange(ref _isPosted, true))
        {
            Screen.Post(Follow);
        }
    }

    private void Follow()
    {
        Interlocked.Exchange(ref _isPosted, false);
        if (_isWanted && _lease is null)
        {
            // If a secret shows, observing says so at once, in place of this.
            viewer.Send("secret", false);
            OnStarted();
            _lease = Screen.Observe(this);
        }
        else if (!_isWanted && _lease is not null)
        {
            _lease.Dispose();
            _lease = null;
            OnStopped();
        }
    }
}
