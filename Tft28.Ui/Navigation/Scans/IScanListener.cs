namespace Tft28.Ui;

/// <summary>Follows the scans of a screen, and may change the pages before one is routed.</summary>
internal interface IScanListener
{
    /// <summary>A scan is about to be routed.</summary>
    /// <returns>Whether it has been dealt with, and must reach no page.</returns>
    bool OnScanArriving(string code, TimeSpan time);

    /// <summary>Whether scans pass through a page to the one below, as they pass through a dialog.</summary>
    bool LetsScansThrough(Page page);

    /// <summary>A scan has been accepted for a page. It may still wait for a dialog to close.</summary>
    void OnScanAccepted(Page page);

    void OnScanDelivered(string code, TimeSpan time);
}
