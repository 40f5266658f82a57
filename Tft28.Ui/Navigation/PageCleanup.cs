using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Waits for the work of closed pages, and then disposes of each page and its scope. Pages take their turns in the
/// order of closing, since a dialog's work may use the services of the page under it.
/// </summary>
internal sealed partial class PageCleanup(Clock clock, ErrorPolicy errors, ILogger logger, StopDeadline stop)
{
    /// <summary>The UI thread changes it under a lock, so that another thread can name what has not ended.</summary>
    private readonly List<ClosedPage> _pages = [];
    private bool _isStepping;

    public bool IsIdle => _pages.Count == 0;

    /// <summary>The next moment at which something overstays.</summary>
    public TimeSpan NextDue
    {
        get
        {
            var next = Clock.Never;
            foreach (var page in _pages)
            {
                if (page.Disposal is not null)
                {
                    next = Clock.Earlier(next, StopDeadline.ForDisposal(page.Deadline));
                }
                else if (page.Work.IsRunning)
                {
                    next = Clock.Earlier(next, StopDeadline.ForWork(page.Deadline));
                }
            }

            return next;
        }
    }

    public void Add(ClosedPage page)
    {
        page.Deadline = stop.ForPageClosedNow();
        page.Work.IsAwaited = true;
        lock (_pages)
        {
            _pages.Add(page);
        }
    }

    /// <summary>Disposes of what is ready, and gives up on what has overstayed.</summary>
    public void Step()
    {
        // A page's Dispose may close another page.
        if (IsIdle || _isStepping)
        {
            return;
        }

        _isStepping = true;
        try
        {
            PostponeHeldPages();
            AbandonLateWork();
            while (NextToDispose() is { } page)
            {
                // A group of its own, so that a disposal that overstays does not pass for somebody's work.
                using var scope = WorkGroup.Enter(new WorkGroup(page.Work.Dispatcher));
                page.Disposal = DisposeInOrderAsync(page);
            }

            RemoveEnded();
        }
        finally
        {
            _isStepping = false;
        }
    }

    /// <summary>Names whatever the stop leaves behind. Any thread may call it.</summary>
    public void LogUnfinished()
    {
        lock (_pages)
        {
            _pages.ForEach(LogIfUnfinished);
        }
    }

    [LoggerMessage(
        LogLevel.Warning,
        "Work that {Page} began has outlasted the time for closing, and is left behind. "
            + "Give the page's Closing or the screen's Stopping to what it awaits, or move long work into a service."
    )]
    private static partial void LogLateWork(ILogger logger, string page);

    [LoggerMessage(
        LogLevel.Warning,
        "Disposing of {Page} or of its services has outlasted the time for closing, and is left behind. "
            + "Look for a Dispose that blocks, or a DisposeAsync that never ends."
    )]
    private static partial void LogLateDisposal(ILogger logger, string page);

    /// <summary>The UI thread and the stopping thread may both find it late, and it is named once.</summary>
    private void LogIfUnfinished(ClosedPage page)
    {
        lock (_pages)
        {
            if (page.IsDisposing && !page.IsDisposalLogged)
            {
                page.IsDisposalLogged = true;
                LogLateDisposal(logger, page.Name);
            }
            else if (!page.IsDisposing && page.Disposal is null && page.Work.IsRunning && !page.IsWorkLogged)
            {
                page.IsWorkLogged = true;
                LogLateWork(logger, page.Name);
            }
        }
    }

    /// <summary>
    /// The time of a held page, and of those that wait behind it, begins when the hold ends or the stop begins.
    /// </summary>
    private void PostponeHeldPages()
    {
        var isHeld = false;
        foreach (var page in _pages)
        {
            if (page.Disposal is not null)
            {
                continue;
            }

            isHeld |= page.Work.IsHeld;
            if (isHeld || page.WasHeld)
            {
                page.Deadline = stop.ForPageClosedNow();
            }

            page.WasHeld = isHeld;
        }
    }

    private void AbandonLateWork()
    {
        foreach (var page in _pages)
        {
            var isLate = clock.Now >= StopDeadline.ForWork(page.Deadline);
            if (isLate && page.Disposal is null && page.Work.IsRunning)
            {
                LogIfUnfinished(page);
                page.Work.IsAbandoned = true;
            }
        }
    }

    private ClosedPage? NextToDispose()
    {
        // At the stop all work goes first, so that a Dispose that blocks the thread costs no other page its clean-up.
        if (stop.HasBegun && _pages.Exists(static page => page.Disposal is null && page.Work.IsRunning))
        {
            return null;
        }

        var next = _pages.Find(static page => page.Disposal is null);
        return next is { IsOnScreen: false, Work.IsRunning: false } ? next : null;
    }

    private void RemoveEnded()
    {
        for (var i = _pages.Count - 1; i >= 0; i--)
        {
            var page = _pages[i];
            var isLate = clock.Now >= StopDeadline.ForDisposal(page.Deadline);
            if (page.Disposal is { } disposal && (disposal.IsCompleted || isLate))
            {
                lock (_pages)
                {
                    LogIfUnfinished(page);
                    _pages.RemoveAt(i);
                }
            }
        }
    }

    private async Task DisposeInOrderAsync(ClosedPage page)
    {
        page.IsDisposing = true;
        foreach (var owned in page.Owned)
        {
            try
            {
                if (owned is IAsyncDisposable asyncDisposable)
                {
                    await asyncDisposable.DisposeAsync();
                }
                else if (owned is IDisposable disposable)
                {
                    disposable.Dispose();
                }
            }
            catch (Exception error)
            {
                errors.Report(error, page.Content);
            }
        }

        page.IsDisposing = false;
    }
}
