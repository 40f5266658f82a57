namespace Tft28.Ui;

/// <summary>
/// Which frame a user can see. The flusher writes it, and any thread may read it or wait for a frame.
/// </summary>
internal sealed class PresentedFrame
{
    /// <summary>The frame of a glass that is dark, or in an unknown state.</summary>
    public const long Dark = 0;

    private readonly Lock _gate = new();
    private readonly List<(long Frame, TaskCompletionSource<bool> Shown)> _waiters = [];
    private long _frame;

    /// <summary>Raised on any thread when a lit glass stops being so.</summary>
    public event Action? Darkened;

    public long Frame => Volatile.Read(ref _frame);

    public void Darken()
    {
        bool wasLit;
        lock (_gate)
        {
            wasLit = Interlocked.Exchange(ref _frame, Dark) != Dark;
        }

        if (wasLit)
        {
            Darkened?.Invoke();
        }
    }

    public void Show(long frame)
    {
        lock (_gate)
        {
            Volatile.Write(ref _frame, frame);
            for (var i = _waiters.Count - 1; i >= 0; i--)
            {
                if (_waiters[i].Frame <= frame)
                {
                    _waiters[i].Shown.TrySetResult(true);
                    _waiters.RemoveAt(i);
                }
            }
        }
    }

    public void CompleteWhenShown(long frame, TaskCompletionSource<bool> shown)
    {
        lock (_gate)
        {
            _waiters.Add((frame, shown));
            Show(_frame);
        }
    }
}
