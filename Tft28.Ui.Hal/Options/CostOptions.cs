namespace Tft28.Ui.Hal;

/// <summary>
/// What <c>tft28 speed</c> measured, in microseconds. It changes how pixels are grouped into windows, and never the
/// picture.
/// </summary>
public sealed class CostOptions
{
    /// <summary>The time for one pixel.</summary>
    public double? PerPixel { get; set; }

    /// <summary>The time to begin a window.</summary>
    public double? PerWindow { get; set; }
}
