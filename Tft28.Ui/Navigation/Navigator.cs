using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui;

/// <summary>
/// A screen's stack of pages, dialogs and sheets. Use it on the UI thread. A page that it creates has a scope of its
/// own, and is disposed of with that scope when it has closed; a page that you pass in stays yours. The pages of a
/// <see cref="Visit"/> share its scope.
/// </summary>
public sealed partial class Navigator
{
    /// <summary>How many pages may be open at once.</summary>
    internal const int MaxPages = 64;

    private const DynamicallyAccessedMemberTypes Constructors = DynamicallyAccessedMemberTypes.PublicConstructors;

    /// <summary>Another page has become the current one.</summary>
    public event EventHandler? Changed;

    /// <summary>The open pages, from the first to the current one.</summary>
    public IReadOnlyList<Page> Pages => [.. _stack.Select(frame => frame.Page).OfType<Page>()];

    /// <summary>The topmost page, dialog or sheet.</summary>
    public Page? Current => Top?.Page;

    internal Visits? Visits { get; set; }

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
    public void GoHome() => Apply(() => Change(Math.Min(1, _stack.Count), added: null));

    /// <summary>
    /// Goes back as the user would: the current page is asked, and closes if it agrees. The first page stays.
    /// </summary>
    /// <returns>Whether the page closed.</returns>
    public async Task<bool> BackAsync()
    {
        _screen.VerifyAccess(_screen.Root, "the pages");
        if (_stack is not [_, .., { Page: { } page, IsAsking: false } top])
        {
            return false;
        }

        top.IsAsking = true;
        try
        {
            var agrees = await page.AskToLeaveAsync() && _stack.Contains(top);
            if (agrees)
            {
                Close(page);
            }

            return agrees;
        }
        finally
        {
            top.IsAsking = false;
        }
    }

    internal Page Push(Func<IServiceProvider, Page> create) => (Page)Open(create, Placement.Over);

    /// <summary>
    /// Closes every other page at once. A first page that the navigator did not build cannot be built again, and stays.
    /// </summary>
    internal void RebuildFirstPage()
    {
        Apply(() => Change(_stack[Math.Min(1, _stack.Count)..], added: null, moves: false));
        if (_stack is [{ Builder: { } builder }, ..])
        {
            Reset(builder);
        }
    }

    internal void Back() => Top?.Content.RunAndReport(BackAsync);

    internal void Close(Page page)
    {
        if (_stack is [var first, ..] && first.Page == page)
        {
            throw new InvalidOperationException(
                $"Cannot close {page}: it is the first page, and nothing would be left. Use Navigator.Replace or Reset."
            );
        }

        Apply(() =>
            Change(
                _stack.FindIndex(frame => frame.Page == page) is var index and > 0 ? index : _stack.Count,
                added: null
            )
        );
    }

    internal void ShowOnly(Widget? content)
    {
        if (content is not null && !_stack.Exists(frame => frame.Content == content))
        {
            Open(Adopt(content), Placement.Alone);
            return;
        }

        Apply(() => Change(_stack.FindAll(frame => frame.Content != content), added: null, moves: false));
    }

    private static Func<IServiceProvider, Page> Builder<[DynamicallyAccessedMembers(Constructors)] TPage>(
        object[] arguments
    )
        where TPage : Page
    {
        PageArguments.Check(typeof(TPage), arguments);
        return services => PageArguments.Create<TPage>(services, arguments);
    }

    private PageFrame Adopt(Widget content)
    {
        ArgumentNullException.ThrowIfNull(content);
        _screen.VerifyAccess(_screen.Root, "the pages");

        // It may be the page that is just sliding out.
        _transition.Finish();
        return new PageFrame(content, new WorkGroup(_screen.Dispatcher));
    }

    private Widget Open(Func<IServiceProvider, Page> create, Placement placement) =>
        Open(Build(create, placement), placement);

    private PageFrame Build(Func<IServiceProvider, Page> create, Placement placement)
    {
        ArgumentNullException.ThrowIfNull(create);
        _screen.VerifyAccess(_screen.Root, "the pages");
        var visit = IsFirst(placement) ? null : Visits?.Begin();
        var scope = visit is null ? _screen.Services?.CreateScope() : null;
        var owned = (object?)visit?.Use() ?? scope;
        var work = new WorkGroup(_screen.Dispatcher);
        try
        {
            using var building = WorkGroup.Enter(work);
            var page = create(visit?.Services ?? scope?.ServiceProvider ?? new NoServices());
            return new PageFrame(page, work, page, owned) { Builder = create };
        }
        catch
        {
            Dispose(new ClosedPage("a page that could not be built", work, owned));
            Visits?.OnPagesChanged(_stack.Count);
            throw;
        }
    }

    private sealed class NoServices : IServiceProvider
    {
        public object? GetService(Type serviceType) => null;
    }
}
