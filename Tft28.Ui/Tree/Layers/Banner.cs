namespace Tft28.Ui;

/// <summary>
/// An overlay that covers nothing. In <see cref="Screen.Overlays"/> it lies across the top of the screen, as high as it
/// wants to be, and pages, dialogs and other overlays get the rest. The knob reaches its controls first.
/// </summary>
public abstract class Banner : Widget
{
    /// <summary>Says that the banner has news, which ends <see cref="Screen.HideBanners"/>.</summary>
    protected void Announce()
    {
        VerifyAccess();
        (Owner as OverlayLayer)?.EndHiding();
    }
}
