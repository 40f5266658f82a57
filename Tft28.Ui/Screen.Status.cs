namespace Tft28.Ui;

/// <summary>How a screen's devices are doing. The counts run from the screen's start.</summary>
/// <param name="IsDisplayWorking">Whether the display is open, and has not failed since it was last set up.</param>
/// <param name="IsTouchWorking">Whether the touch sensor answers and makes sense; true with no sensor.</param>
/// <param name="Recoveries">How often the display or the touch sensor has come back after a fault.</param>
/// <param name="BytesSent">The bytes of pixels that the display has been sent.</param>
/// <param name="MergedFrames">The frames that were drawn but never sent on their own, because a newer one came first.</param>
public readonly record struct ScreenStatus(bool IsDisplayWorking, bool IsTouchWorking, long Recoveries, long BytesSent, long MergedFrames);

// How a screen's devices are doing, and how they are kept so. Any thread may use these members.
public sealed partial class Screen
{
    /// <summary>How the devices are doing now. Any thread may read it.</summary>
    public ScreenStatus Status => new(
        Flusher.IsWorking, TouchReader?.IsWorking ?? true, Flusher.Recoveries + (TouchReader?.Recoveries ?? 0), Flusher.BytesSent, Flusher.MergedFrames);

    /// <summary>While it is set the flusher marks the glass, with no help from the UI thread, so that old readings do not look live.</summary>
    internal bool IsMarkedFrozen { get => Wishes.IsMarkedFrozen; set => Wishes.IsMarkedFrozen = value; }

    internal void CancelPresses() => Post(() => CancelInput(_ => true));
}
