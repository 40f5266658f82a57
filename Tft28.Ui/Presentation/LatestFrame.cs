using System.Diagnostics.CodeAnalysis;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Where the UI step leaves its newest picture for the flusher. Frames that the bus had no time for merge here, so
/// nothing queues and nothing is lost. The lock is held only to pack or compare, never to paint or to write.
/// </summary>
internal sealed class LatestFrame(PixelFormat format)
{
    private readonly Lock _gate = new();
    private readonly DamageRegion _damage = new();
    private Picture? _picture;
    private Rotation _rotation;
    private Motion _motion;
    private long _number;

    /// <summary>Raised on the UI thread after each frame.</summary>
    public event Action? Published;

    public PixelFormat Format => format;

    /// <summary>The number of the newest frame; the first is 1.</summary>
    public long Number => Volatile.Read(ref _number);

    /// <summary>
    /// The newest frame's pixels. Only the UI thread writes them, so it alone may read them without the lock.
    /// </summary>
    public Picture? Picture => _picture;

    /// <summary>Forgets the picture, while no flusher takes it. The next frame must damage the whole surface.</summary>
    public void Restart(PixelFormat newFormat)
    {
        format = newFormat;
        _picture = null;
        _motion = default;
    }

    /// <summary>The first frame in a rotation must damage the whole surface.</summary>
    public void Publish(Surface surface, Rotation rotation, ReadOnlySpan<Rect> damage, Motion motion = default)
    {
        lock (_gate)
        {
            if (_picture is null || _picture.Size != surface.Size)
            {
                _picture = new Picture(surface.Size, format);
                _damage.Clear();
            }

            foreach (var area in damage)
            {
                _picture.Pack(surface, area);
                _damage.Add(area);
            }

            _rotation = rotation;
            _motion = _motion.Then(motion);
            Volatile.Write(ref _number, _number + 1);
        }

        Published?.Invoke();
    }

    /// <summary>Brings the shadow up to the newest frame, replacing it if the picture has turned.</summary>
    /// <returns>That frame's number.</returns>
    public long TakeInto([NotNull] ref ShadowBuffer? shadow)
    {
        lock (_gate)
        {
            if (shadow?.Rotation != _rotation)
            {
                shadow = new ShadowBuffer(_picture!.Size, format, _rotation);
            }

            shadow.Sync(_picture!, _damage.Rects, _motion);
            _damage.Clear();
            _motion = default;
            return _number;
        }
    }
}
