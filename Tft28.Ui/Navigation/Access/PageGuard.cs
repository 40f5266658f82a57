namespace Tft28.Ui;

/// <summary>
/// Keeps the pages that the user may not see off the stack. It opens the log-in, lets a guarded page take its place,
/// and closes guarded pages when their user has gone.
/// </summary>
internal sealed class PageGuard
{
    private readonly AccessState _access;
    private readonly PageStack _stack;
    private readonly Navigator _navigator;
    private readonly List<Request> _requests = [];

    public PageGuard(AccessState access, PageStack stack, Navigator navigator)
    {
        _access = access;
        _stack = stack;
        _navigator = navigator;
    }

    public event Action? Asked;

    public Func<AccessLevel, Page>? CreateLogIn { get; set; }

    public bool HasRequests => _requests.Count > 0;

    /// <summary>The log-in's first page, unless none is open or another page lies over the log-in.</summary>
    public Page? LogIn => _stack.Frames.Reverse().TakeWhile(frame => frame.IsLogIn).LastOrDefault()?.Page;

    public async Task<bool> RequireAsync(AccessLevel level, object asker)
    {
        if (!_access.Allows(level))
        {
            var logIn = OpenLogIn(level, asker);
            Wait(new Request(level, logIn, Grant: logIn.Close));
            await logIn.ClosedAsync();
        }

        return _access.Allows(level);
    }

    /// <summary>Gives a frame the level that it takes from the control or the page that opens it.</summary>
    public void Mark(PageFrame frame, Placement placement)
    {
        var isOverPage = placement == Placement.Over || frame.Page is { IsModal: true } or { IsEditor: true };
        var takesLevel = isOverPage && frame.Page is not { OutlivesLogOut: true };
        var isFromLogIn = _stack.Top is { IsLogIn: true } top && top.Work == WorkGroup.Current;
        frame.IsLogIn |= isFromLogIn && placement == Placement.Over;
        if (takesLevel && !frame.IsLogIn && _stack.Count > 0)
        {
            frame.RequiredLevel = _access.OpenerLevel;
        }
    }

    /// <summary>Asks for the log-in on behalf of a page that has been built, and opens or discards that.</summary>
    public void Hold(PageFrame frame, Placement placement)
    {
        Page shown;
        try
        {
            shown = _stack.Count == 0 ? ShowLock(frame) : OpenLogIn(frame.Level, frame.Content);
        }
        catch
        {
            _navigator.Discard(frame);
            throw;
        }

        Wait(new Request(frame.Level, shown, () => _navigator.Show(frame, placement, inPlaceOf: shown), frame));
    }

    /// <summary>A page that is closed while it waits for the log-in takes the log-in with it.</summary>
    public void Withdraw(Page page)
    {
        var request = _requests.Find(request => request.Held?.Content == page);
        if (request is { Shown: not LockedPage })
        {
            request.Shown.Close();
        }
    }

    public void OnAccessChanged()
    {
        // Taken out first, since granting one closes the log-in that another waits on.
        var granted = _requests.FindAll(request => _access.Allows(request.Level));
        _requests.RemoveAll(granted.Contains);
        granted.ForEach(request => request.Grant());
        _navigator.Apply(CloseForbidden);
    }

    private void CloseForbidden()
    {
        var frame = _stack.Frames.FirstOrDefault(frame => !_access.Allows(frame.Level));
        if (frame is null)
        {
            return;
        }

        if (frame != _stack.First)
        {
            _navigator.CloseAtOnce(frame);
            return;
        }

        var shown = new LockedPage(frame.Level);
        _navigator.ReplaceAllAtOnce(shown);
        Wait(new Request(frame.Level, shown, () => _navigator.Reopen(frame)));
    }

    private LockedPage ShowLock(PageFrame frame)
    {
        RequireLogIn(frame.Level, frame.Content);
        return _navigator.Push(new LockedPage(frame.Level));
    }

    private Page OpenLogIn(AccessLevel level, object asker)
    {
        var create = RequireLogIn(level, asker);
        var open = _requests.FindLast(request => request.Shown == _stack.Top?.Content && request.Level >= level);
        if (open is { Shown: not LockedPage })
        {
            return open.Shown;
        }

        return _navigator.PushLogIn(_ => create(level));
    }

    private Func<AccessLevel, Page> RequireLogIn(AccessLevel level, object asker) =>
        CreateLogIn
        ?? throw new InvalidOperationException(
            $"{asker} needs the level {level}, but nobody can log in on this screen, so it stays locked. "
                + "Call AddTft28Storage(name).AddUsers(), or set Screen.Access.LogInPage."
        );

    private void Wait(Request request)
    {
        _requests.Add(request);
        Asked?.Invoke();
        request.Shown.Closing.Register(() =>
        {
            var wasWaiting = _requests.Remove(request);
            if (wasWaiting && request.Held is { } frame)
            {
                _navigator.Discard(frame);
            }
        });
    }

    /// <summary>Something that waits for a level, for as long as a page is open.</summary>
    /// <param name="Level">What it waits for.</param>
    /// <param name="Shown">The log-in, or the <see cref="LockedPage"/>.</param>
    /// <param name="Grant">What happens once the user has the level.</param>
    /// <param name="Held">The page that has been built and not opened, if any.</param>
    private sealed record Request(AccessLevel Level, Page Shown, Action Grant, PageFrame? Held = null);
}
