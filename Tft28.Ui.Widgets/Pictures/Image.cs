namespace Tft28.Ui.Widgets;

/// <summary>
/// A picture from a file, or live frames from a camera. One that cannot be read shows as a placeholder.
/// </summary>
public sealed class Image : Widget
{
    private readonly FrameExchange _frames = new();
    private ImageSource? _source;
    private Bitmap? _drawn;
    private string? _error;
    private Size _frameSize;

    /// <summary>Creates an image, which may be empty for now.</summary>
    public Image(ImageSource? source = null)
    {
        _source = source;
        this.Bind(_frames, static (image, _) => image.ShowNewestFrame());
    }

    /// <summary>The still picture. Setting it clears <see cref="Error"/> and drops the live frames so far.</summary>
    public ImageSource? Source
    {
        get => _source;
        set => Show(value, null);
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
    protected override Rect OpaqueBounds =>
        Pixels is { IsOpaque: true } ? PlaceOf(Picture!.Size).Intersect(LocalBounds) : default;

    private ImageSource? Picture => _frames.Shown ?? _source;

    private Bitmap? Pixels => Picture as Bitmap ?? _drawn;

    /// <summary>
    /// Shows a file as <see cref="Bitmap.Load(string, int)"/> reads it, or else a placeholder with the reason in
    /// <see cref="Error"/>.
    /// </summary>
    /// <returns>The image, so that the call can stand inside an initializer.</returns>
    public Image Load(string path) => Load(path, Bitmap.Load);

    /// <inheritdoc cref="Load(string)"/>
    public Image Load(Stream stream) => Load(stream, Bitmap.Load);

    /// <inheritdoc cref="Load(string)"/>
    public Image Load(ReadOnlySpan<byte> file) => Load(file, Bitmap.Load);

    /// <summary>
    /// Shows a live frame in place of the still picture. Call it from any thread at any rate: the data is copied, the
    /// call never waits for the UI, and only the newest frame is painted. Leaving the screen drops the frames.
    /// </summary>
    /// <param name="data">The rows, from the top.</param>
    /// <param name="size">The frame's size, with sides of up to <see cref="Bitmap.MaxSide"/>.</param>
    /// <param name="layout">The bytes of a pixel.</param>
    /// <param name="stride">The bytes from one row to the next; 0 if they have no padding.</param>
    /// <exception cref="ArgumentException">The size is not possible, or the data is too short for it.</exception>
    public void PushFrame(ReadOnlySpan<byte> data, Size size, PixelLayout layout, int stride = 0) =>
        _frames.Push(data, size, layout, stride);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Image, Description ?? Error);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Source?.Size, nameof(Source)).Add(Fit).Add(Description).Add(Error);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        if (Picture?.Size is not { } size)
        {
            return _error is null ? default : Placeholder.Size;
        }

        // A side that the parent sets brings the other along.
        var minScale = Math.Max((double)limits.MinWidth / size.Width, (double)limits.MinHeight / size.Height);
        var maxScale = Math.Min((double)limits.MaxWidth / size.Width, (double)limits.MaxHeight / size.Height);
        var wantedScale = Fit == ImageFit.ScaleDown ? 1 : Math.Max(1, minScale);
        return Fit == ImageFit.None ? size : Scaled(size, Math.Min(wantedScale, maxScale));
    }

    /// <inheritdoc/>
    protected override void Arrange() =>
        _drawn =
            _source is Drawing drawing && !LocalBounds.IsEmpty
                ? drawing.ToBitmap(PlaceOf(drawing.Size).Size, Foreground.ColorIn(Theme))
                : null;

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        if (Picture is { } picture && Pixels is { } pixels)
        {
            painter.DrawImage(pixels, PlaceOf(picture.Size));
        }
        else if (_error is not null)
        {
            Placeholder.Paint(painter, LocalBounds, Theme);
        }
    }

    /// <inheritdoc/>
    protected override void OnDetached() => DropFrames();

    private static Size Scaled(Size size, double scale)
    {
        return new(Side(size.Width), Side(size.Height));

        int Side(int length) => (int)Math.Clamp(Math.Round(length * scale), 1, Constraints.Unbounded - 1);
    }

    private Rect PlaceOf(Size picture)
    {
        var across = (double)Bounds.Width / picture.Width;
        var down = (double)Bounds.Height / picture.Height;
        var size = Fit switch
        {
            ImageFit.Contain => Scaled(picture, Math.Min(across, down)),
            ImageFit.Cover => Scaled(picture, Math.Max(across, down)),
            ImageFit.Stretch => Bounds.Size,
            ImageFit.None => picture,
            _ => Scaled(picture, Math.Min(1, Math.Min(across, down))),
        };
        return new((Bounds.Width - size.Width) / 2, (Bounds.Height - size.Height) / 2, size.Width, size.Height);
    }

    private Image Load<T>(T from, Func<T, int, Bitmap> decode)
        where T : allows ref struct
    {
        try
        {
            Show(decode(from, Bitmap.DefaultSide), null);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            Show(null, error.Message);
        }

        return this;
    }

    private void Show(ImageSource? source, string? error)
    {
        _drawn = source == _source ? _drawn : null;
        Set(ref _source, source, Affects.Layout, nameof(Source));
        Set(ref _error, error, Affects.Layout, nameof(Source));
        DropFrames();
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
