using System.Runtime.InteropServices;
using SkiaSharp;

namespace Tft28.Ui;

/// <summary>Decodes an animation's frames in order, each over what the ones before it have left.</summary>
internal sealed class FrameDecoder : IDisposable
{
    private const int NoFrame = -1;

    private readonly byte[] _file;
    private readonly SKCodecFrameInfo[] _frames;
    private readonly SKImageInfo _info;
    private readonly uint[] _canvas;

    /// <summary>What lies beneath a frame that is taken back after its time. Most files have no such frame.</summary>
    private readonly uint[] _beneath;
    private SKCodec? _codec;
    private int _lastKept = NoFrame;
    private bool _mustRestore;

    public FrameDecoder(ReadOnlySpan<byte> file, int maxPixels)
    {
        // Skia reads it in place for as long as the codec lives.
        _file = GC.AllocateUninitializedArray<byte>(file.Length, pinned: true);
        file.CopyTo(_file);
        using var codec = Open();
        Size = new Size(codec.Info.Width, codec.Info.Height);
        if ((long)Size.Width * Size.Height > maxPixels || Math.Max(Size.Width, Size.Height) > Bitmap.MaxSide)
        {
            throw new InvalidDataException(
                $"The animation is {Size}, and {maxPixels} pixels, {Bitmap.MaxSide} to a side, is the limit. "
                    + "Save it at the size that it is shown at."
            );
        }

        _frames = codec.FrameInfo;
        if (_frames.Length != FrameCounter.Count(file).Frames)
        {
            throw Damaged();
        }

        Repeats = codec.RepetitionCount < 0 ? null : codec.RepetitionCount;
        _info = new SKImageInfo(Size.Width, Size.Height, SKColorType.Bgra8888, SKAlphaType.Premul);
        _canvas = new uint[Size.Width * Size.Height];
        _beneath = Array.Exists(_frames, IsTakenBack) ? new uint[_canvas.Length] : [];
    }

    public Size Size { get; }

    /// <summary>How often it plays after the first time; null for ever.</summary>
    public int? Repeats { get; }

    public IEnumerable<int> Milliseconds => _frames.Select(frame => frame.Duration);

    public ReadOnlySpan<uint> Canvas => _canvas;

    public static InvalidDataException Damaged() =>
        new("The animation is cut short or damaged. Copy or save it again.");

    /// <param name="index">0, or the one after the last that was decoded.</param>
    public unsafe void Decode(int index)
    {
        if (_mustRestore)
        {
            _beneath.CopyTo(_canvas, 0);
        }

        var frame = _frames[index];
        _mustRestore = IsTakenBack(frame);
        if (_mustRestore)
        {
            _canvas.CopyTo(_beneath, 0);
        }

        // Told which frame the canvas holds, Skia disposes of that one and blends the new one.
        var prior = frame.RequiredFrame == NoFrame ? NoFrame : _lastKept;
        if (prior == NoFrame)
        {
            Array.Clear(_canvas);
        }

        _codec ??= Open();
        fixed (uint* pixels = _canvas)
        {
            var result = _codec.GetPixels(_info, (nint)pixels, new SKCodecOptions(index, prior));
            if (result != SKCodecResult.Success)
            {
                throw Damaged();
            }
        }

        _lastKept = _mustRestore ? _lastKept : index;
    }

    /// <summary>Frees Skia's memory. Decoding can go on afterwards.</summary>
    public void Dispose()
    {
        _codec?.Dispose();
        _codec = null;
    }

    private static bool IsTakenBack(SKCodecFrameInfo frame) =>
        frame.DisposalMethod == SKCodecAnimationDisposalMethod.RestorePrevious;

    private SKCodec Open()
    {
        using var data = SKData.Create(Marshal.UnsafeAddrOfPinnedArrayElement(_file, 0), _file.Length);
        return SKCodec.Create(data) ?? throw Damaged();
    }
}
