using System.Numerics;

namespace Tft28.Ui;

/// <summary>
/// Plays an animated GIF or WebP into one bitmap. It decodes each frame when its time comes, so its memory does not
/// grow with the number of frames, and it allocates nothing as it plays. <c>Image</c> uses it.
/// </summary>
/// <remarks>
/// It keeps to the delays and the number of loops in the file. As in a browser, a delay of up to 10 ms counts as 100
/// ms. A file that is cut short is refused at once, and a damaged frame when its time comes.
/// </remarks>
public sealed class AnimationPlayer : IDisposable
{
    internal const int MaxFileBytes = 8 << 20;
    internal const int MaxFrames = 2_000;
    internal const int MaxPixels = 1_000_000;

    /// <summary>The most that one call decodes. Past it, the animation runs late and the UI thread does not.</summary>
    private const int MaxPixelsAtOnce = 2_000_000;

    /// <summary>Browsers show a frame with up to 10 ms for 100 ms, and files are made for that.</summary>
    private const int MaxUnsetMilliseconds = 10;
    private const int UnsetMilliseconds = 100;

    private readonly FrameDecoder _decoder;
    private readonly TimeSpan[] _delays;
    private int _index;
    private int _repeats;
    private TimeSpan _timeInFrame;

    /// <summary>Creates a player at the first frame.</summary>
    /// <exception cref="InvalidDataException">The file is no animation, is damaged, or is past a limit.</exception>
    public AnimationPlayer(ImageFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        Check(file.Bytes);
        _decoder = new FrameDecoder(file.Bytes, MaxPixels);
        int[] delays = [.. _decoder.Milliseconds.Select(ms => ms <= MaxUnsetMilliseconds ? UnsetMilliseconds : ms)];
        _delays = Array.ConvertAll(delays, ms => TimeSpan.FromMilliseconds(ms));
        var common = delays.Aggregate((a, b) => (int)BigInteger.GreatestCommonDivisor(a, b));
        Interval = TimeSpan.FromMilliseconds(Math.Max(common, delays.Min() / 4));
        Frame = new Bitmap(_decoder.Size);

        // Skia's memory is not kept for an animation that may never be shown.
        using (_decoder)
        {
            _decoder.Decode(0);
        }

        CopyChanges();
    }

    /// <summary>The picture now. It is always the same bitmap.</summary>
    public Bitmap Frame { get; }

    /// <summary>How often to call <see cref="Advance"/>, so that each frame comes on time.</summary>
    public TimeSpan Interval { get; }

    /// <summary>Whether it has played as often as its file says, and stays at its last frame.</summary>
    public bool HasEnded => _index == _delays.Length - 1 && _repeats == _decoder.Repeats;

    /// <summary>Lets time pass, and shows the frame that is then due. Those before it are dropped.</summary>
    /// <returns>The area of <see cref="Frame"/> that has changed, and how many of its pixels.</returns>
    /// <exception cref="InvalidDataException">A frame is damaged.</exception>
    public (Rect Area, int Pixels) Advance(TimeSpan elapsed)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(elapsed, TimeSpan.Zero);
        _timeInFrame += elapsed;
        var decoded = 0;
        while (!HasEnded && _timeInFrame >= _delays[_index])
        {
            if (decoded >= MaxPixelsAtOnce)
            {
                _timeInFrame = TimeSpan.Zero;
                break;
            }

            _timeInFrame -= _delays[_index];
            _index = (_index + 1) % _delays.Length;
            _repeats += _index == 0 ? 1 : 0;
            _decoder.Decode(_index);
            decoded += Frame.Pixels.Length;
        }

        return decoded > 0 ? CopyChanges() : default;
    }

    /// <summary>Frees the decoder's native memory. A later <see cref="Advance"/> takes it again.</summary>
    public void Dispose() => _decoder.Dispose();

    private static void Check(ReadOnlySpan<byte> file)
    {
        var (frames, isCutShort) = FrameCounter.Count(file);
        if (frames < 2)
        {
            throw new InvalidDataException("The file is not an animated GIF or WebP. Show it with Bitmap.Load.");
        }

        if (file.Length > MaxFileBytes || frames > MaxFrames)
        {
            throw new InvalidDataException(
                $"The animation has {frames} frames in {file.Length >> 10} KB, and {MaxFrames} frames in "
                    + $"{MaxFileBytes >> 20} MB is the limit. Save it shorter or smaller."
            );
        }

        if (isCutShort)
        {
            throw FrameDecoder.Damaged();
        }
    }

    /// <summary>
    /// Many files repeat the whole picture in each frame, so the frames' own rectangles tell too little.
    /// </summary>
    private (Rect Area, int Pixels) CopyChanges()
    {
        var width = Frame.Size.Width;
        var area = default(Rect);
        var changed = 0;
        for (var y = 0; y < Frame.Size.Height; y++)
        {
            var next = _decoder.Canvas.Slice(y * width, width);
            var shown = Frame.Pixels.Slice(y * width, width);
            var left = next.CommonPrefixLength(shown);
            var right = left;
            for (var x = left; x < width; x++)
            {
                if (shown[x] != next[x])
                {
                    shown[x] = next[x];
                    right = x + 1;
                    changed++;
                }
            }

            area = right > left ? area.Union(new Rect(left, y, right - left, 1)) : area;
        }

        Frame.UpdateIsOpaque();
        return (area, changed);
    }
}
