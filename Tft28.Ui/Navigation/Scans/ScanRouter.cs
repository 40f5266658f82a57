using Microsoft.Extensions.Logging;

namespace Tft28.Ui;

/// <summary>
/// Brings each scan to a page, or refuses it with a notice. A scan is not aimed, so the glass need not show that page.
/// </summary>
internal sealed partial class ScanRouter(
    UiContext context,
    PageStack stack,
    UserActivity activity,
    InputFeedback feedback,
    ILogger logger
)
{
    private const int MaxWaiting = 64;

    private readonly Queue<Scan> _waiting = [];

    /// <summary>Comes before the notice of a refusal, so that the screen can be lit for it.</summary>
    public event Action? Refusing;

    public IScanListener? Listener { get; set; }

    /// <summary>Whether the dialog that a scan has waited for has gone.</summary>
    public bool HasWork => !context.Stop.IsRequested && _waiting.TryPeek(out var scan) && !MustWait(scan.Page);

    public void Route(string code, TimeSpan time)
    {
        if (IsTooOld(time))
        {
            Refuse("it waited too long for the UI thread. Move slow work off that thread");
            return;
        }

        DeliverWaiting();
        var isDealtWith = Listener?.OnScanArriving(code, time) ?? false;
        if (isDealtWith)
        {
            return;
        }

        var page = FindReceiver();
        if (page is null)
        {
            Refuse($"{stack.TopContent?.GetType().Name} is on show, and does not handle Scanned");
        }
        else if (!page.IsEffectivelyEnabled)
        {
            Refuse($"{page.GetType().Name} is disabled");
        }
        else if (page.NeedsLogIn)
        {
            Refuse($"{page.GetType().Name} needs the level {page.EffectiveLevel}");
        }
        else if (_waiting.Count == MaxWaiting)
        {
            Refuse($"{MaxWaiting} scans are waiting for a dialog to close");
        }
        else
        {
            activity.Report(isNew: true);
            Listener?.OnScanAccepted(page);
            _waiting.Enqueue(new(code, time, page));
            DeliverWaiting();
        }
    }

    public void DeliverWaiting()
    {
        while (HasWork)
        {
            var scan = _waiting.Dequeue();
            if (scan.Page != FindReceiver() || !scan.Page.IsEffectivelyEnabled || scan.Page.NeedsLogIn)
            {
                Refuse("its page was left, disabled or locked while it waited for a dialog to close");
            }
            else if (IsTooOld(scan.Time))
            {
                Refuse("it waited too long for a dialog to close");
            }
            else
            {
                context.Errors.Guard(scan.Page, () => scan.Page.RaiseScanned(scan.Code));
                Listener?.OnScanDelivered(scan.Code, scan.Time);
            }
        }
    }

    /// <summary>The topmost page that listens, of the page on show and whatever only lies over it.</summary>
    public Page? FindReceiver()
    {
        foreach (var page in stack.Pages.Reverse())
        {
            if (page.ListensForScans)
            {
                return page;
            }

            if (!page.IsModal && !page.IsEditor && Listener?.LetsScansThrough(page) != true)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>A scan must not change what an open dialog is asking about.</summary>
    public bool MustWait(Page page)
    {
        var pagesOver = stack.Pages.SkipWhile(open => open != page).Skip(1);
        return page == FindReceiver() && pagesOver.Any(over => !over.IsEditor);
    }

    [LoggerMessage(LogLevel.Warning, "A scan was refused: {Reason}.")]
    private static partial void LogRefusal(ILogger logger, string reason);

    private bool IsTooOld(TimeSpan time) => context.Clock.Now - time > KeyRouter.MaxTextAge;

    /// <summary>A refused scan is no activity, so that it cannot keep somebody else's pages open.</summary>
    private void Refuse(string reason)
    {
        LogRefusal(logger, reason);
        Refusing?.Invoke();
        feedback.Refuse("Scan not accepted");
    }

    private readonly record struct Scan(string Code, TimeSpan Time, Page Page);
}
