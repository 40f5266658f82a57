namespace Tft28.Ui;

/// <summary>How a screen's devices are doing. The counts run from the screen's start.</summary>
public readonly record struct ScreenStatus
{
    /// <summary>Whether the display is open, and has not failed since it was last set up.</summary>
    public bool IsDisplayWorking { get; init; }

    /// <summary>Whether the touch sensor answers and makes sense; true with no sensor.</summary>
    public bool IsTouchWorking { get; init; }

    /// <summary>How often the display or the touch sensor has come back after a fault.</summary>
    public long Recoveries { get; init; }

    /// <summary>The bytes of pixels that the display has been sent.</summary>
    public long BytesSent { get; init; }

    /// <summary>The frames that were drawn but never sent on their own, because a newer one came first.</summary>
    public long MergedFrames { get; init; }
}
