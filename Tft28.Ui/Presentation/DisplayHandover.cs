using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Carries the two steps of replacing a display, from any thread to the flusher: releasing the old one, and adopting
/// the new one.
/// </summary>
internal sealed class DisplayHandover
{
    private Action? _afterRelease;
    private IDisplay? _successor;

    public void RequestRelease(Action afterRelease) => Volatile.Write(ref _afterRelease, afterRelease);

    public void RequestAdoption(IDisplay successor) => Volatile.Write(ref _successor, successor);

    /// <summary>Takes what has been requested since the last call. Adopt first, and then release.</summary>
    public (IDisplay? Successor, Action? AfterRelease) Take()
    {
        // Read in the opposite order: a release that is seen must never overtake the adoption before it.
        var afterRelease = Interlocked.Exchange(ref _afterRelease, null);
        var successor = Interlocked.Exchange(ref _successor, null);
        return (successor, afterRelease);
    }
}
