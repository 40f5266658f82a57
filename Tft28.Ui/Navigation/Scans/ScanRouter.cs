using Microsoft.Extensions.Logging;

namespace Tft28.Ui;

/// <summary>
/// Brings each scan to a page, or refuses it with a notice. A scan is not aimed, so the glass need not show that page.
/// </summary>
internal sealed partial class ScanRouter(Screen screen)
{
    private const int MaxWaiting = 64;

    private readonly Queue<Scan> _waiting = [];

    /// <summary>Whether the dialog that a scan has waited for has gone.</summary>
    public bool HasWork => !screen.Shutdown.IsRequested && _waiting.TryPeek(out var scan) && !MustWait(scan.Page);

    public void Route(string code, TimeSpan time)
    {
        if (IsTooOld(time))
        {
            Refuse("it waited too long for the UI thread. Move slow work off that thread");
            return;
        }

        DeliverWaiting();
        var page = FindListener();
        if (screen.Navigator.Visits is { } visits && IsFromNewVisitor(visits, page))
        {
            if (visits.Current is { } visit && visit.IsRereading(code, time))
            {
                visit.OnScan(code, time);
                return;
            }

            visits.StartOver();
            page = FindListener();
        }

        if (page is null)
        {
            Refuse($"{screen.Navigator.Top?.Content.GetType().Name} is on show, and does not handle Scanned");
        }
        else if (!page.IsEffectivelyEnabled)
        {
            Refuse($"{page.GetType().Name} is disabled");
        }
        else if (_waiting.Count == MaxWaiting)
        {
            Refuse($"{MaxWaiting} scans are waiting for a dialog to close");
        }
        else
        {
            screen.IdleManager.ReportInput(isNew: true);
            if (page != screen.Navigator.Visits?.Countdown)
            {
                screen.Navigator.Visits?.Countdown?.Close();
            }

            _waiting.Enqueue(new(code, time, page));
            DeliverWaiting();
        }
    }

    public void DeliverWaiting()
    {
        while (HasWork)
        {
            var scan = _waiting.Dequeue();
            if (scan.Page != FindListener() || !scan.Page.IsEffectivelyEnabled)
            {
                Refuse("its page was left or disabled while it waited for a dialog to close");
            }
            else if (IsTooOld(scan.Time))
            {
                Refuse("it waited too long for a dialog to close");
            }
            else
            {
                screen.Errors.Guard(scan.Page, () => scan.Page.RaiseScanned(scan.Code));
                screen.Navigator.Visits?.Current?.OnScan(scan.Code, scan.Time);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "A scan was refused: {Reason}.")]
    private static partial void LogRefusal(ILogger logger, string reason);

    private bool IsTooOld(TimeSpan time) => screen.Clock.Now - time > KeyRouter.OldestText;

    private bool IsFromNewVisitor(Visits visits, Page? listener)
    {
        if (visits.AttractPage is not { ListensForScans: true } attract || attract == screen.Navigator.Current)
        {
            return false;
        }

        return listener is null || (listener == attract && MustWait(attract));
    }

    /// <summary>The topmost page that listens, of the page on show and whatever only lies over it.</summary>
    private Page? FindListener()
    {
        foreach (var page in screen.Navigator.Pages.Reverse())
        {
            if (page.ListensForScans)
            {
                return page;
            }

            if (!page.IsModal && !page.IsEditor && page != screen.Navigator.Visits?.Countdown)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>A scan must not change what an open dialog is asking about.</summary>
    private bool MustWait(Page page)
    {
        var pagesOver = screen.Navigator.Pages.SkipWhile(open => open != page).Skip(1);
        return page == FindListener() && pagesOver.Any(over => !over.IsEditor);
    }

    /// <summary>It lights the screen but is no input, so that it cannot prolong somebody else's visit.</summary>
    private void Refuse(string reason)
    {
        LogRefusal(screen.Logger, reason);
        screen.Wake();
        ErrorNotice.ShowOn(screen, "Scan not accepted");
        screen.GiveFeedback(Feedback.Refusal);
    }

    private readonly record struct Scan(string Code, TimeSpan Time, Page Page);
}
