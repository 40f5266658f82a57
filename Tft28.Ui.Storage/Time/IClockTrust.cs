namespace Tft28.Ui.Storage;

/// <summary>Whether the wall clock is known to be right. In the harness it is, unless a test gives a fake.</summary>
public interface IClockTrust
{
    /// <summary>
    /// True if the clock agreed with the board's real-time clock at the start, or has had network time and no step
    /// since. Network time is noticed within 10 s. Any thread may read this, and none waits.
    /// </summary>
    bool IsTrusted { get; }
}
