namespace Tft28.Ui.Widgets;

/// <summary>
/// A picture or an animation from a file, an SVG, or live frames from a camera. A file that cannot be read shows as a
/// placeholder.
/// </summary>
public sealed class Image : Widget
{
    /// <summary>Before an image is on a screen, it must reckon with a theme that is scaled by this much.</summary>
    private const int LikelyMaxThemeScale = 2;

    private readonly FrameExchange _frames = new();
    private ImageSource? _source;
    private Bitmap? _drawn;
    private StillPicture? _still;
    private Playback? _playback;
    private IDisposable? _ticker;
    private string? _error;
    private Size _frameSize;

    /// <summary>Creates an image, which may be empty for now.</summary>
    public Image(ImageSource? source = null)
    {
        _source = source;
        this.Bind(_frames, static (image, _) => image.ShowNewestFrame());
    }

    /// <summary>
    /// The picture. Setting it clears <see cref="Error"/>, and drops an animation and the live frames so far. After
    /// <c>Load</c> it is a bitmap that may be no larger than it is shown.
    /// </summary>
    public ImageSource? Source
    {
        get => _still?.Pixels ?? _source;
        set => Show(value);
    }

    /// <summary>Why the last load failed, for as long as the placeholder shows.</summary>
    public string? Error => _frames.Shown is null ? _error : null;

    /// <summary>How the picture lies in the widget's box.</summary>
    public ImageFit Fit
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>The colour of a drawing's parts that have none of their own: an SVG's <c>currentColor</c>.</summary>
    public Brush Foreground
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = Brush.Text;

    /// <summary>What the picture shows, for finders and messages.</summary>
    public string? Description
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <inheritdoc/>
    protected override Rect OpaqueBounds => Pixels is { IsOpaque: true } ? Place.Intersect(LocalBounds) : default;

    private Bitmap? Pixels => _frames.Shown ?? Source as Bitmap ?? _drawn;

    /// <summary>A drawing's size is in design pixels, and a bitmap's in its own.</summary>
    private Size? PictureSize =>
        _frames.Shown is null && _source is Drawing { Size: var designed }
            ? new Size(Math.Max(1, Theme.Px(designed.Width)), Math.Max(1, Theme.Px(designed.Height)))
            : _frames.Shown?.Size ?? _still?.Size ?? _source?.Size;

    private Rect Place => PictureSize is { } size ? ImagePlacement.Place(size, Fit, Bounds.Size) : default;

    /// <summary>
    /// Shows a file as <see cref="Bitmap.Load(string, int)"/> reads it, or else a placeholder with the reason in
    /// <see cref="Error"/>. An animated GIF or WebP plays while it is in sight. A still picture keeps only as many
    /// pixels as are shown.
    /// </summary>
    /// <remarks>
    /// If the box grows, a path is read again; if its file has gone or changed, the kept pixels are enlarged. From a
    /// stream or bytes, the image also keeps the file or its 512 pixel bitmap, whichever is smaller. Its own width and
    /// height, fixed or greatest, limit that to the pixels that they allow, so load the file again after raising them.
    /// </remarks>
    /// <returns>The image, so that the call can stand inside an initializer.</returns>
    public Image Load(string path) => Load(path, ReadFile, path);

    /// <inheritdoc cref="Load(string)"/>
    public Image Load(Stream stream) => Load(stream, static stream => new ImageFile(stream));

    /// <inheritdoc cref="Load(string)"/>
    public Image Load(ReadOnlySpan<byte> file) => Load(file, static file => new ImageFile(file));

    /// <summary>
    /// Shows a live frame in place of the still picture. Call it from any thread at any rate: the data is copied, the
    /// call never waits for the UI, and only the newest frame is painted. Leaving the screen drops the frames.
    /// </summary>
    /// <remarks>
    /// The image holds at most three frames, and allocates none while their size stays the same.
    /// </remarks>
    /// <param name="data">The rows, from the top.</param>
    /// <param name="size">The frame's size, with sides of up to <see cref="Bitmap.MaxSide"/>.</param>
    /// <param name="layout">The bytes of a pixel.</param>
    /// <param name="stride">The bytes from one row to the next; 0 if they have no padding.</param>
    /// <exception cref="ArgumentException">The size is not possible, or the data is too short for it.</exception>
    public void PushFrame(ReadOnlySpan<byte> data, Size size, PixelLayout layout, int stride = 0) =>
        _frames.Push(data, size, layout, stride);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Image, Description ?? Error);

    internal static bool IsLoadFailure(Exception error) =>
        error is InvalidDataException or IOException or UnauthorizedAccessException;

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Source?.Size, nameof(Source)).Add(Fit).Add(Foreground).Add(Description).Add(Error);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        if (PictureSize is { } size)
        {
            return ImagePlacement.Measure(size, Fit, limits);
        }

        return _error is null ? default : Placeholder.SizeIn(Theme);
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        if (LocalBounds.IsEmpty || _frames.Shown is not null)
        {
            return;
        }

        var before = Pixels;
        _drawn = (_source as Drawing)?.ToBitmap(Place.Size, Foreground.ColorIn(Theme));
        _still?.ShowAt(Place.Size, LargestShown(_still.Size));
        if (Pixels != before)
        {
            Invalidate(Affects.Paint);
        }
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        if (Pixels is { } pixels)
        {
            painter.DrawImage(pixels, Place);
        }
        else if (_error is not null)
        {
            Placeholder.Paint(painter, LocalBounds, Theme);
        }
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        DropFrames();
        _playback?.Player.Dispose();
    }

    private static ImageFile ReadFile(string path)
    {
        using var stream = File.OpenRead(path);
        return new ImageFile(stream);
    }

    /// <summary>The largest that a picture can be shown at, by the limits that are set on the image itself.</summary>
    private Size LargestShown(Size picture)
    {
        var box = new Size(Side(Width ?? MaxWidth), Side(Height ?? MaxHeight));
        return ImagePlacement.Place(picture, Fit, box).Size;

        int Side(int? limit)
        {
            var designed = Math.Min(limit ?? Bitmap.MaxSide, Bitmap.MaxSide);
            return Math.Max(1, Screen is null ? LikelyMaxThemeScale * designed : Theme.Px(designed));
        }
    }

    private Image Load<T>(T from, Func<T, ImageFile> read, string? path = null)
        where T : allows ref struct
    {
        try
        {
            var file = read(from);
            if (file.IsAnimated)
            {
                Play(new AnimationPlayer(file));
            }
            else
            {
                var still = new StillPicture(file, path);
                still.LimitTo(LargestShown(still.Size));
                Show(null, still);
            }
        }
        catch (Exception error) when (IsLoadFailure(error))
        {
            Show(null, error: error.Message);
        }

        return this;
    }

    private void Show(ImageSource? source, StillPicture? still = null, string? error = null)
    {
        var isNew = Set(ref _source, source, Affects.Layout, nameof(Source));
        _drawn = isNew ? null : _drawn;
        Set(ref _still, still, Affects.Layout, nameof(Source));
        Set(ref _error, error, Affects.Layout, nameof(Source));
        StopPlaying();
        DropFrames();
    }

    private void Play(AnimationPlayer player)
    {
        Show(player.Frame);
        var playback = new Playback(player);
        _playback = playback;
        _ticker = EveryFrame(time => ShowNextFrame(playback, time), player.Interval);
    }

    private void ShowNextFrame(Playback playback, TimeSpan time)
    {
        try
        {
            var (area, pixels) = playback.Tick(time);
            if (pixels > 0)
            {
                var shown = ImagePlacement.ShownArea(area, playback.Player.Frame.Size, Place).Intersect(LocalBounds);
                Invalidate(shown);
                playback.WaitForBus(BusTimeOf(shown.Area * pixels / area.Area));
            }

            if (playback.Player.HasEnded)
            {
                StopPlaying();
            }
        }
        catch (InvalidDataException error)
        {
            Show(null, error: error.Message);
        }
    }

    private void StopPlaying()
    {
        _ticker?.Dispose();
        _ticker = null;
        _playback?.Player.Dispose();
        _playback = null;
    }

    private void ShowNewestFrame()
    {
        var isNew = _frames.ShowNewest();
        if (isNew)
        {
            Set(ref _frameSize, _frames.Shown!.Size, Affects.Layout);
            Invalidate(Affects.Paint);
        }
    }

    private void DropFrames()
    {
        _frames.Release();
        Set(ref _frameSize, default, Affects.Layout);
    }
}
