namespace Tft28.Ui.Widgets;

/// <summary>
/// A loaded picture that keeps only as many pixels as are shown, and the cheapest way to get the others back.
/// </summary>
internal sealed class StillPicture
{
    private const int BytesPerPixel = 4;

    private readonly (string Path, DateTime Written)? _stored;
    private ImageFile? _file;
    private Bitmap? _sharpest;
    private bool _hasBeenShown;

    /// <param name="file">The file's bytes.</param>
    /// <param name="path">Where they can be read again, if anywhere.</param>
    public StillPicture(ImageFile file, string? path)
    {
        Pixels = Bitmap.Load(file.Bytes);
        Size = Pixels.Size;
        if (path is not null)
        {
            _stored = (Path.GetFullPath(path), File.GetLastWriteTimeUtc(path));
        }
        else if (file.Bytes.Length < BytesOf(Size))
        {
            _file = file;
        }
        else
        {
            _sharpest = Pixels;
        }
    }

    /// <summary>The picture's own size, which layout goes by.</summary>
    public Size Size { get; }

    public Bitmap Pixels { get; private set; }

    /// <summary>Gives up whatever is needed only to show the picture larger than this.</summary>
    public void LimitTo(Size largest)
    {
        largest = Smaller(largest, Size);
        if (largest == Size || !Covers(Pixels.Size, largest))
        {
            return;
        }

        Pixels = Pixels.Resized(largest);
        _file = _file?.Bytes.Length <= BytesOf(largest) ? _file : null;
        _sharpest = _stored is null && _file is null ? Pixels : null;
    }

    /// <summary>The pixels shrink only at first, so a box that is squeezed for a while costs no sharpness.</summary>
    /// <param name="shown">The size that it is shown at now.</param>
    /// <param name="largest">The largest that it is likely ever to be shown at.</param>
    public void ShowAt(Size shown, Size largest)
    {
        var kept = Pixels.Size;
        var wanted = Smaller(shown, Size);
        if (!Covers(kept, wanted) && ReadAgain() is { } sharp)
        {
            // With room to spare, so that a box that grows step by step does not decode the file at each step.
            var roomy = new Size(
                Math.Max(wanted.Width, kept.Width * 3 / 2),
                Math.Max(wanted.Height, kept.Height * 3 / 2)
            );
            Pixels = sharp.Resized(Smaller(roomy, sharp.Size));
        }
        else if (!_hasBeenShown)
        {
            Pixels = Pixels.Resized(Smaller(wanted, kept));
            LimitTo(largest);
        }

        _hasBeenShown = true;
        _file = Pixels.Size == Size ? null : _file;
    }

    private static bool Covers(Size a, Size b) => a.Width >= b.Width && a.Height >= b.Height;

    private static Size Smaller(Size a, Size b) => new(Math.Min(a.Width, b.Width), Math.Min(a.Height, b.Height));

    private static int BytesOf(Size size) => BytesPerPixel * size.Width * size.Height;

    /// <returns>Null if the file has gone or changed. The pixels that were kept are then enlarged.</returns>
    private Bitmap? ReadAgain()
    {
        if (_stored is not var (path, written))
        {
            return _file is null ? _sharpest : Bitmap.Load(_file.Bytes);
        }

        try
        {
            return File.GetLastWriteTimeUtc(path) == written ? Bitmap.Load(path) : null;
        }
        catch (Exception error) when (Image.IsLoadFailure(error))
        {
            return null;
        }
    }
}
