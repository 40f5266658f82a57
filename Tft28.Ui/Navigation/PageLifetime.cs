using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui;

/// <summary>
/// Builds each page with its scope, and ends it: first its work is cancelled, and once it has left the screen
/// <see cref="PageCleanup"/> awaits that work and disposes of the page and the scope.
/// </summary>
internal sealed class PageLifetime(UiContext context, PageCleanup cleanup)
{
    /// <summary>As many as can be open, and so can close at once.</summary>
    private const int MaxRemembered = 64;

    private readonly Queue<CancellationToken> _closedLately = [];

    /// <summary>Where pages get their constructors' parameters.</summary>
    public IServiceProvider? Services { get; set; }

    /// <summary>Whether a token is the <see cref="Page.Closing"/> of one of the latest pages to close.</summary>
    public bool HasClosedLately(CancellationToken token) => _closedLately.Contains(token);

    /// <summary>Frames a widget that the application made, and that it disposes of itself.</summary>
    public PageFrame Adopt(Widget content) => new(content, new WorkGroup(context.Dispatcher));

    /// <summary>Builds a page from a shared scope or, with null, from one of its own.</summary>
    public PageFrame Build(Func<IServiceProvider, Page> create, ISharedScope? shared)
    {
        var ownScope = shared is null ? Services?.CreateScope() : null;
        object? owned = shared is null ? ownScope : shared.Retain();
        var services = shared?.Services ?? ownScope?.ServiceProvider ?? new NoServices();
        var work = new WorkGroup(context.Dispatcher);
        try
        {
            using var building = WorkGroup.Enter(work);
            var page = create(services);
            return new PageFrame(page, work, page, owned) { Builder = create };
        }
        catch
        {
            DisposeInTurn(new ClosedPage("a page that could not be built", work, owned));
            throw;
        }
    }

    /// <summary>Cancels the work of a page that has closed. It may stay on the screen for its transition.</summary>
    public void Cancel(PageFrame frame)
    {
        frame.Closed = new ClosedPage(frame.Content.GetType().Name, frame.Work, frame.Owned)
        {
            Content = frame.Content,
            IsOnScreen = true,
        };
        cleanup.Add(frame.Closed);
        frame.Work.PrepareToCancel();
        if (frame.Session is not { } session)
        {
            return;
        }

        _closedLately.Enqueue(session.Closing);
        if (_closedLately.Count > MaxRemembered)
        {
            _closedLately.Dequeue();
        }

        context.Errors.Guard(frame.Content, session.Cancel);
    }

    /// <summary>Lets a cancelled page be disposed of, now that it has left the screen.</summary>
    public void Release(PageFrame frame)
    {
        frame.Closed!.IsOnScreen = false;
        cleanup.Step();
    }

    /// <summary>Ends a page that was built and never shown.</summary>
    public void Discard(PageFrame frame)
    {
        frame.Children.Clear();
        Cancel(frame);
        Release(frame);
    }

    /// <summary>Disposes of something, such as a shared scope, after the pages that closed before it.</summary>
    public void DisposeInTurn(string name, IAsyncDisposable owned) =>
        DisposeInTurn(new ClosedPage(name, new WorkGroup(context.Dispatcher), owned));

    private void DisposeInTurn(ClosedPage closed)
    {
        cleanup.Add(closed);
        cleanup.Step();
    }

    private sealed class NoServices : IServiceProvider
    {
        public object? GetService(Type serviceType) => null;
    }
}
