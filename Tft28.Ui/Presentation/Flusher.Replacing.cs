using Tft28.Ui.Hal;

namespace Tft28.Ui;

// Letting one display go and taking another. Any thread may ask, and the flush step does it.
internal sealed partial class Flusher
{
    private Action? _release;
    private IDisplay? _successor;
    private bool _hasNoDisplay;

    public void Release(Action then)
    {
        Volatile.Write(ref _release, then);
        requests.Wake();
    }

    public void Adopt(IDisplay successor)
    {
        Volatile.Write(ref _successor, successor);
        requests.Wake();
    }

    /// <returns>Whether there is a display to flush to.</returns>
    private bool FollowReplacement()
    {
        // Read in the other order than they are done: a release that is seen must never overtake the adoption before
        // it.
        var released = Interlocked.Exchange(ref _release, null);
        if (Interlocked.Exchange(ref _successor, null) is { } successor)
        {
            display = successor;
            _hasNoDisplay = false;
        }

        if (released is not null)
        {
            Close();
            _shadow = null;
            _hasNoDisplay = true;
            released();
        }

        return !_hasNoDisplay;
    }
}
