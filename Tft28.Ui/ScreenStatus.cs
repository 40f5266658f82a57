namespace Tft28.Ui;

/// <summary>How a screen's devices are doing. The counts run from the screen's start.</summary>
/// <param name="IsDisplayWorking">Whether the display is open, and has not failed since it was last set up.</param>
/// <param name="IsTouchWorking">Whether the touch sensor answers and makes sense; true with no sensor.</param>
/// <param name="Recoveries">How often the display or the touch sensor has come back after a fault.</param>
/// <param name="BytesSent">The bytes of pixels that the display has been sent.</param>
/// <param name="MergedFrames">The frames that were drawn but never sent on their own, because a newer one came first.</param>
public readonly record struct ScreenStatus(bool IsDisplayWorking, bool IsTouchWorking, long Recoveries, long BytesSent, long MergedFrames);
