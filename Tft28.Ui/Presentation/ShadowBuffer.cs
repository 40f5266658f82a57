using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// The flusher's copy of the panel's memory in one rotation, with what it needs to bring the panel up to date.
/// </summary>
internal sealed class ShadowBuffer
{
    /// <summary>A window that would take longer goes in stripes, so that a stop need not wait for a slow bus.</summary>
    private const double MaxWriteMicroseconds = 250_000;

    private readonly Picture _picture;
    private readonly WindowPlanner _planner;
    private readonly byte[] _wire;

    /// <summary>Null if the display cannot scroll this picture.</summary>
    private ScrollPlanner? _scrolling;

    /// <summary>Room for a rotated window, if the display cannot rotate its picture itself.</summary>
    private byte[]? _rotated;

    /// <summary>Whether the panel holds the picture with the <see cref="FrozenMark"/> on it.</summary>
    private bool _isMarked;

    public ShadowBuffer(Size size, PixelFormat format, Rotation rotation)
    {
        _picture = new Picture(size, format);
        _planner = new WindowPlanner(size);
        Rotation = rotation;
        _wire = new byte[(size.Width * size.Height * _picture.WireBytesPerPixel) + PixelKernels.Slack];
    }

    public Rotation Rotation { get; }

    /// <summary>False until the panel is known to hold what the shadow does, and again after a failure.</summary>
    public bool IsKnown { get; set; }

    public void Sync(Picture latest, ReadOnlySpan<Rect> damage, Motion motion)
    {
        var enough = _scrolling?.Consider(_picture, latest, IsKnown ? motion : default) ?? long.MaxValue;
        ReadOnlySpan<Rect> areas = IsKnown ? damage : [new Rect(_picture.Size)];
        foreach (var area in areas)
        {
            _picture.Sync(latest, area, _planner.Changed, enough);
        }
    }

    /// <summary>
    /// Brings the panel up to date. If another thread sets the flag meanwhile, the rest is left out and the shadow is
    /// unknown.
    /// </summary>
    /// <returns>The bytes of pixels that were written.</returns>
    public long WriteChanges(IDisplay display, bool isMarked, ref readonly bool isAborted, List<Rect>? written = null)
    {
        if (!IsKnown)
        {
            Prepare(display);
        }

        var cost = display.Cost;
        var changes = IsKnown ? PlanChanges(cost) : [];
        var isWhole = !IsKnown || isMarked || _isMarked;
        ReadOnlySpan<Rect> windows = isWhole ? [new Rect(_picture.Size)] : changes;
        _isMarked = isMarked;

        var bytes = 0L;
        foreach (var window in windows)
        {
            var rows = (int)Math.Clamp(MaxWriteMicroseconds / (cost.PerPixel * window.Width), 1, window.Height);
            for (var y = window.Y; y < window.Bottom; y += rows)
            {
                if (Volatile.Read(in isAborted))
                {
                    IsKnown = false;
                    return bytes;
                }

                var stripe = window with { Y = y, Height = Math.Min(rows, window.Bottom - y) };
                Write(display, stripe, Read(stripe));
                written?.Add(stripe);
                bytes += stripe.Area * _picture.WireBytesPerPixel;
            }
        }

        IsKnown = true;
        return bytes;
    }

    /// <summary>What the panel should hold in a window. It lasts until the next call.</summary>
    public ReadOnlySpan<byte> Read(Rect window)
    {
        var pixels = _picture.Read(window, _wire);
        if (_isMarked)
        {
            FrozenMark.Apply(window, _wire.AsSpan(0, pixels.Length));
        }

        return pixels;
    }

    /// <summary>Sets up rotation and scrolling for a panel whose memory is unknown.</summary>
    private void Prepare(IDisplay display)
    {
        _planner.Changed.Clear();
        var displayRotates = display.TryRotate(Rotation);
        var needsSoftwareRotation = !displayRotates && Rotation != Rotation.None;
        _rotated = needsSoftwareRotation ? new byte[_wire.Length] : null;

        // A panel that has just been set up or rotated is not scrolled.
        _scrolling = null;
        if (display is IPanel { MayScroll: true } panel && !needsSoftwareRotation)
        {
            var isHorizontal = Rotation is Rotation.Clockwise90 or Rotation.Clockwise270;
            _scrolling = new ScrollPlanner(panel, _picture.Size, isHorizontal);
        }
    }

    private ReadOnlySpan<Rect> PlanChanges(DisplayCost cost) =>
        _scrolling is null ? _planner.Plan(cost) : _scrolling.Plan(_planner);

    private void Write(IDisplay display, Rect window, ReadOnlySpan<byte> pixels)
    {
        if (_rotated is null)
        {
            display.Write(window, pixels);
            return;
        }

        var placement = new RotatedWindow(window, Rotation, display.Size);
        var (first, across, down) = placement.StepsIn(placement.OnGlass);
        var bytesPerPixel = _picture.WireBytesPerPixel;
        for (var y = 0; y < window.Height; y++)
        {
            for (var x = 0; x < window.Width; x++)
            {
                var from = ((y * window.Width) + x) * bytesPerPixel;
                var to = (first + (y * down) + (x * across)) * bytesPerPixel;
                pixels.Slice(from, bytesPerPixel).CopyTo(_rotated.AsSpan(to));
            }
        }

        display.Write(placement.OnGlass, _rotated.AsSpan(0, pixels.Length));
    }
}
