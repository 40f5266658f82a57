namespace Tft28.Ui.Hal;

/// <summary>
/// All that the compositor knows of a display. To bring your own, implement <see cref="Size"/> and
/// <see cref="Write"/>; the other members have defaults. One thread calls the methods.
/// </summary>
/// <remarks>
/// After a <see cref="HardwareFault"/> the display is closed, opened again a little later, and sent the whole picture;
/// only one from the very first <see cref="Open"/> ends the start. Any other exception is a bug, and ends the screen.
/// </remarks>
public interface IDisplay
{
    /// <summary>The size of the unturned glass.</summary>
    Size Size { get; }

    /// <summary>How <see cref="Write"/> wants its pixels.</summary>
    PixelFormat Format => PixelFormat.Rgb565;

    /// <summary>What writing costs, which decides how changed pixels are grouped into windows.</summary>
    DisplayCost Cost => DisplayCost.OfSpi(32_000_000);

    /// <summary>Opens the devices and prepares the display, which stays dark.</summary>
    void Open() { }

    /// <summary>
    /// Turns the picture, so that later windows are in the turned coordinates. The whole picture follows.
    /// </summary>
    /// <returns>False if the display cannot; it then gets windows that are turned for it.</returns>
    bool TryRotate(Rotation rotation) => false;

    /// <summary>
    /// Writes a window that is not empty and lies on the screen. Its rows follow each other without padding.
    /// </summary>
    void Write(Rect window, ReadOnlySpan<byte> pixels);

    /// <summary>
    /// Ends a frame. The first call after <see cref="Open"/> follows a whole picture. It lights the glass, as does the
    /// first after <see cref="Sleep"/>.
    /// </summary>
    void Present() { }

    /// <summary>
    /// Sets the backlight's share of full power, from 0 to 1, which starts as 1. A dark display keeps it for when it is
    /// lit.
    /// </summary>
    void SetBacklight(double duty) { }

    /// <summary>
    /// Darkens the display and saves power, until the next <see cref="Present"/>. Its memory is kept, and windows may
    /// still be written.
    /// </summary>
    void Sleep() { }

    /// <summary>Darkens the display and releases its devices, however far <see cref="Open"/> got.</summary>
    void Close() { }
}
