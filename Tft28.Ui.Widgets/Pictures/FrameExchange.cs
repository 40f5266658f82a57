using System.ComponentModel;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Brings the newest frame from any thread to the UI thread in three buffers: one shown, one waiting and one being
/// filled. The two sides share a lock only while they swap references.
/// </summary>
internal sealed class FrameExchange : INotifyPropertyChanged
{
    private static readonly PropertyChangedEventArgs FrameArrived = new(null);

    private readonly Lock _oneProducer = new();
    private readonly Lock _swap = new();
    private readonly Stack<Bitmap> _spare = new(3);
    private Bitmap? _waiting;

    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>The frame that the UI thread paints. No producer writes to it.</summary>
    public Bitmap? Shown { get; private set; }

    public void Push(ReadOnlySpan<byte> data, Size size, PixelLayout layout, int stride)
    {
        lock (_oneProducer)
        {
            Bitmap? frame;
            lock (_swap)
            {
                _spare.TryPop(out frame);
            }

            frame = frame?.Size == size ? frame : new Bitmap(size);
            frame.CopyFrom(data, layout, stride);
            lock (_swap)
            {
                Retire(_waiting);
                _waiting = frame;
            }
        }

        PropertyChanged?.Invoke(this, FrameArrived);
    }

    /// <returns>Whether there was a new frame to show.</returns>
    public bool ShowNewest()
    {
        lock (_swap)
        {
            if (_waiting is null)
            {
                return false;
            }

            Retire(Shown);
            Shown = _waiting;
            _waiting = null;
            return true;
        }
    }

    public void Release()
    {
        lock (_swap)
        {
            Shown = null;
            _waiting = null;
            _spare.Clear();
        }
    }

    private void Retire(Bitmap? frame)
    {
        if (frame is not null)
        {
            _spare.Push(frame);
        }
    }
}
