using System.Diagnostics.CodeAnalysis;

namespace Tft28.Ui;

/// <summary>
/// A screen's stack of pages, dialogs and sheets. Use it on the UI thread. A page that it creates has a scope of its
/// own, and is disposed of with that scope when it has closed; a page that you pass in stays yours. The pages of a
/// <see cref="Visit"/> share its scope.
/// </summary>
public sealed class Navigator
{
    /// <summary>How many pages may be open at once.</summary>
    internal const int MaxPages = 64;

    private const DynamicallyAccessedMemberTypes Constructors = DynamicallyAccessedMemberTypes.PublicConstructors;

    private readonly UiContext _context;
    private readonly RootWidget _root;
    private readonly PageStack _stack;
    private readonly PageLifetime _lifetime;
    private readonly FocusManager _focus;
    private readonly TransitionController _transitions;
    private readonly ChangeQueue _changes;

    internal Navigator(UiContext context, RootWidget root, PageStack stack, PageLifetime lifetime, FocusManager focus)
    {
        _context = context;
        _root = root;
        _stack = stack;
        _lifetime = lifetime;
        _focus = focus;
        _changes = new ChangeQueue(context.Dispatcher);
        _transitions = new TransitionController(context, root, stack, lifetime);
        _transitions.Ended += () => Apply(_transitions.RemoveClosed);
        Guard = new PageGuard(context.Access, stack, this);
    }

    /// <summary>Another page has become the current one.</summary>
    public event EventHandler? Changed;

    /// <summary>Comes before <see cref="Listener"/> and the application hear of a change.</summary>
    internal event Action? StackChanged;

    /// <summary>The open pages, from the first to the current one.</summary>
    public IReadOnlyList<Page> Pages => _stack.Pages;

    /// <summary>The topmost page, dialog or sheet.</summary>
    public Page? Current => _stack.Top?.Page;

    internal INavigationListener? Listener { get; set; }

    internal PageGuard Guard { get; }

    /// <summary>
    /// Opens a page over the current one. Its constructor gets the arguments, and services for its other parameters.
    /// </summary>
    /// <returns>
    /// The page, whose <see cref="Page.ClosedAsync"/> or <see cref="Page{TResult}.ResultAsync"/> can be awaited.
    /// </returns>
    public TPage Push<[DynamicallyAccessedMembers(Constructors)] TPage>(params object[] arguments)
        where TPage : Page => (TPage)Open(Builder<TPage>(arguments), Placement.Over);

    /// <summary>Opens a page of your own making over the current one.</summary>
    /// <returns>
    /// The page, whose <see cref="Page.ClosedAsync"/> or <see cref="Page{TResult}.ResultAsync"/> can be awaited.
    /// </returns>
    public TPage Push<TPage>(TPage page)
        where TPage : Page => (TPage)Open(Adopt(page), Placement.Over);

    /// <summary>Opens a page in place of the current one, so that Back skips that.</summary>
    public TPage Replace<[DynamicallyAccessedMembers(Constructors)] TPage>(params object[] arguments)
        where TPage : Page => (TPage)Open(Builder<TPage>(arguments), Placement.InPlace);

    /// <summary>Opens a page of your own making in place of the current one, so that Back skips that.</summary>
    public TPage Replace<TPage>(TPage page)
        where TPage : Page => (TPage)Open(Adopt(page), Placement.InPlace);

    /// <summary>Closes every page at once, without asking any, and starts again from a new first page.</summary>
    public TPage Reset<[DynamicallyAccessedMembers(Constructors)] TPage>(params object[] arguments)
        where TPage : Page => (TPage)Open(Builder<TPage>(arguments), Placement.Alone);

    /// <summary>
    /// Closes every page at once, and starts again from a page that a function makes out of its new scope.
    /// </summary>
    public Page Reset(Func<IServiceProvider, Page> create) => (Page)Open(create, Placement.Alone);

    /// <summary>Closes every page but the first, without asking any.</summary>
    public void GoHome() => Apply(() => Change(_stack.Above(1), added: null, animates: true));

    /// <summary>
    /// Goes back as the user would: the current page is asked, and closes if it agrees. The first page stays.
    /// </summary>
    /// <returns>Whether the page closed.</returns>
    public async Task<bool> BackAsync()
    {
        VerifyAccess();
        if (_stack.Count < 2 || _stack.Top is not { Page: { } page, IsAsking: false } top)
        {
            return false;
        }

        top.IsAsking = true;
        try
        {
            var agrees = await page.AskToLeaveAsync();
            if (!agrees || _stack.IndexOf(top) < 0)
            {
                return false;
            }

            Close(page);
            return true;
        }
        finally
        {
            top.IsAsking = false;
        }
    }

    internal Page Push(Func<IServiceProvider, Page> create) => (Page)Open(create, Placement.Over);

    internal void Back() => _stack.TopContent?.RunAndReport(BackAsync);

    /// <summary>Makes a change to the stack, once any that is in progress is complete.</summary>
    internal void Apply(Action change)
    {
        VerifyAccess();
        _changes.Run(change);
    }

    internal void Close(Page page)
    {
        if (_stack.First?.Page == page)
        {
            throw new InvalidOperationException(
                $"Cannot close {page}: it is the first page, and nothing would be left. Use Navigator.Replace or Reset."
            );
        }

        Guard.Withdraw(page);
        Apply(() =>
        {
            var index = _stack.IndexOfContent(page);
            if (index > 0)
            {
                Change(_stack.Above(index), added: null, animates: true);
            }
        });
    }

    /// <summary>Closes every page but one, which is opened if need be. With null it closes all.</summary>
    internal void ShowOnly(Widget? content)
    {
        if (content is not null && _stack.IndexOfContent(content) < 0)
        {
            Open(Adopt(content), Placement.Alone);
            return;
        }

        Apply(() => Change(_stack.AllBut(content), added: null, animates: false));
    }

    internal Page PushLogIn(Func<IServiceProvider, Page> create)
    {
        var frame = Build(create, Placement.Over);
        frame.IsLogIn = true;
        return (Page)Open(frame, Placement.Over);
    }

    /// <summary>Puts a page on the stack. The page <paramref name="inPlaceOf"/>, and all over it, goes first.</summary>
    internal void Show(PageFrame frame, Placement placement, Page? inPlaceOf = null) =>
        Apply(() =>
        {
            var index = inPlaceOf is null ? -1 : _stack.IndexOfContent(inPlaceOf);
            var kept = KeptBy(placement, index < 0 ? _stack.Count : index);
            if (kept > 0)
            {
                Listener?.OnOpeningOverFirstPage();
            }

            Change(_stack.Above(kept), frame, animates: placement != Placement.Alone);
        });

    /// <summary>Ends a page that was built and never shown. Those who await it get no result.</summary>
    internal void Discard(PageFrame frame) =>
        Apply(() =>
        {
            _lifetime.Discard(frame);
            Listener?.OnPagesChanged();
            _changes.CompleteAfterwards(frame);
        });

    /// <summary>Closes a page and all over it, with no transition. Call it through <see cref="Apply"/>.</summary>
    internal void CloseAtOnce(PageFrame frame) =>
        Change(_stack.Above(_stack.IndexOf(frame)), added: null, animates: false);

    /// <summary>Call it through <see cref="Apply"/>.</summary>
    internal void ReplaceAllAtOnce(Page page) => Change(_stack.Above(0), Adopt(page), animates: false);

    /// <summary>Starts again from a first page that has closed.</summary>
    internal void Reopen(PageFrame closed) =>
        Open(closed.Builder is { } builder ? Build(builder, Placement.Alone) : Adopt(closed.Content), Placement.Alone);

    internal void SetShell(Shell? shell)
    {
        _root.VerifyAccess(nameof(Shell));
        _root.Shell = shell;
        _transitions.ArrangeLayers();
    }

    /// <summary>
    /// Closes every other page at once. A first page that the navigator did not build cannot be built again, and stays.
    /// </summary>
    internal void RebuildFirstPage()
    {
        Apply(() => Change(_stack.Above(1), added: null, animates: false));
        if (_stack.First?.Builder is { } builder)
        {
            Reset(builder);
        }
    }

    /// <summary>After an edit of the code: builds the current page now, and each other when it comes back.</summary>
    internal void RebuildPages()
    {
        foreach (var frame in _stack.Frames)
        {
            frame.IsOutdated = true;
        }

        RebuildTopIfOutdated();
    }

    private static Func<IServiceProvider, Page> Builder<[DynamicallyAccessedMembers(Constructors)] TPage>(
        object[] arguments
    )
        where TPage : Page
    {
        PageArguments.Check(typeof(TPage), arguments);
        return services => PageArguments.Create<TPage>(services, arguments);
    }

    private void VerifyAccess() => _root.VerifyAccess("the pages");

    private bool WouldBeFirst(Placement placement) => KeptBy(placement, _stack.Count) == 0;

    /// <summary>How many of the open pages stay under a new one.</summary>
    private static int KeptBy(Placement placement, int open) =>
        placement switch
        {
            Placement.Over => open,
            Placement.InPlace => Math.Max(0, open - 1),
            _ => 0,
        };

    private PageFrame Adopt(Widget content)
    {
        ArgumentNullException.ThrowIfNull(content);
        VerifyAccess();

        // It may be the page that is just sliding out.
        _transitions.Finish();
        return _lifetime.Adopt(content);
    }

    private PageFrame Build(Func<IServiceProvider, Page> create, Placement placement)
    {
        ArgumentNullException.ThrowIfNull(create);
        VerifyAccess();

        ISharedScope? shared = null;
        if (!WouldBeFirst(placement))
        {
            shared = Listener?.OnOpeningOverFirstPage();
        }

        try
        {
            return _lifetime.Build(create, shared);
        }
        catch
        {
            Listener?.OnPagesChanged();
            throw;
        }
    }

    private Widget Open(Func<IServiceProvider, Page> create, Placement placement) =>
        Open(Build(create, placement), placement);

    private Widget Open(PageFrame frame, Placement placement)
    {
        if (placement == Placement.Over && _stack.Count >= MaxPages)
        {
            _lifetime.Discard(frame);
            throw new InvalidOperationException(
                $"Cannot open {frame.Content}: {MaxPages} pages are open, which is the limit. "
                    + "Go back with Close or GoHome, not by pushing an earlier page again."
            );
        }

        frame.Session?.Navigator = this;
        frame.ScrimTapped += Back;
        Guard.Mark(frame, placement);
        if (_context.Access.Allows(frame.Level))
        {
            Show(frame, placement);
        }
        else
        {
            Guard.Hold(frame, placement);
        }

        return frame.Content;
    }

    private void RebuildTopIfOutdated()
    {
        if (_stack.Top is not { IsOutdated: true, Builder: { } builder, Session: { } session } old)
        {
            return;
        }

        old.IsOutdated = false;
        var frame = Build(builder, Placement.InPlace);
        session.HandOverTo(frame.Session!);
        Open(frame, Placement.InPlace);
        _transitions.Finish();
        _context.Wiper.Cut();
    }

    /// <summary>The one way in which the stack changes. Call it through <see cref="Apply"/>.</summary>
    private void Change(List<PageFrame> closed, PageFrame? added, bool animates)
    {
        if (closed.Count == 0 && added is null)
        {
            return;
        }

        _transitions.Finish();
        var oldTop = _stack.Top;
        var oldBase = _stack.Base;
        oldTop?.Bookmark = _focus.Bookmark;
        _stack.Replace(closed, added);
        _transitions.AddClosed(closed);

        PageChange? animated = null;
        if (animates && oldTop is not null && _stack.Top is { } newTop)
        {
            // Closing a page with a dialog over it moves the page.
            var mover = added ?? (oldBase != _stack.Base ? oldBase : oldTop)!;
            var behind = added is null ? _stack.Base : oldBase;
            animated = new PageChange(mover, Enters: added is not null, behind, oldTop, newTop);
        }

        _transitions.Prepare(animated);

        // The topmost page closes first.
        closed.Reverse();
        closed.ForEach(_lifetime.Cancel);
        _transitions.RemoveClosed();
        if (added is not null)
        {
            _transitions.Insert(added);
        }

        _focus.OnPageChanged(_stack.Top?.Bookmark);
        _transitions.Start(enters: added is not null);
        AnnounceChange(closed);
    }

    private void AnnounceChange(List<PageFrame> closed)
    {
        StackChanged?.Invoke();
        Listener?.OnPagesChanged();
        _context.Errors.Guard(null, () => Changed?.Invoke(this, EventArgs.Empty));
        closed.ForEach(_changes.CompleteAfterwards);
        if (_stack.Top is { IsOutdated: true })
        {
            // Posted, so that its handlers that await the closed page go on first.
            _context.Dispatcher.Post(RebuildTopIfOutdated);
        }
    }
}
