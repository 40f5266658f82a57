namespace Tft28.Ui;

// How a screen's devices are doing, and how they are kept so. Any thread may use these members.
public sealed partial class Screen
{
    /// <summary>How the devices are doing now. Any thread may read it.</summary>
    public ScreenStatus Status =>
        new()
        {
            IsDisplayWorking = Flusher.IsWorking,
            IsTouchWorking = TouchReader?.IsWorking ?? true,
            Recoveries = Flusher.Recoveries + (TouchReader?.Recoveries ?? 0),
            BytesSent = Flusher.BytesSent,
            MergedFrames = Flusher.MergedFrames,
        };

    /// <summary>
    /// While it is set the flusher marks the glass, with no help from the UI thread, so that old readings do not look
    /// live.
    /// </summary>
    internal bool IsMarkedFrozen
    {
        get => Requests.IsMarkedFrozen;
        set => Requests.IsMarkedFrozen = value;
    }
}
