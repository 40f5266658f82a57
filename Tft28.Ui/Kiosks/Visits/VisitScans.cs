namespace Tft28.Ui;

/// <summary>
/// On a kiosk, a scan that the visitor's pages cannot take is the next visitor's, and ends the visit.
/// </summary>
internal sealed class VisitScans(Visits visits, ScanRouter scans, PageStack stack) : IScanListener
{
    public bool OnScanArriving(string code, TimeSpan time)
    {
        if (!IsForAttractPage())
        {
            return false;
        }

        if (visits.Current is { } visit && visit.IsRereading(code, time))
        {
            visit.OnScan(code, time);
            return true;
        }

        visits.StartOver();
        return false;
    }

    public bool LetsScansThrough(Page page) => page == visits.Countdown;

    public void OnScanAccepted(Page page)
    {
        if (page != visits.Countdown)
        {
            visits.Countdown?.Close();
        }
    }

    public void OnScanDelivered(string code, TimeSpan time) => visits.Current?.OnScan(code, time);

    /// <summary>Whether only the attract page, which other pages cover, would take a scan.</summary>
    private bool IsForAttractPage()
    {
        if (visits.AttractPage is not { ListensForScans: true } attract || attract == stack.Top?.Page)
        {
            return false;
        }

        var receiver = scans.FindReceiver();
        return receiver is null || (receiver == attract && scans.MustWait(attract));
    }
}
