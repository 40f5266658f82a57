namespace Tft28.Ui;

/// <summary>
/// A widget that scrolls. Through this, a test's audit looks at what is out of sight, and puts the view back.
/// </summary>
public interface IScrollable
{
    /// <summary>
    /// How many pixels have scrolled past the start. Setting it jumps, as far as the content reaches.
    /// </summary>
    long Offset { get; set; }
}
