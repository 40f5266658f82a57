using SkiaSharp;

namespace Tft28.Ui;

/// <summary>One screen's fonts, rasterised shapes and layers.</summary>
internal sealed partial class RenderCaches : IDisposable
{
    private const int MaxBytes = 1 << 20;
    private const int BytesPerEntry = 96;

    private readonly Dictionary<MaskKey, CoverageMask> _masks = [];
    private readonly List<Layer> _layers = [];

    /// <summary>Changes when everything that was derived from the caches must be made again.</summary>
    public int Generation { get; private set; }

    public long Bytes { get; private set; }

    public long LayerBytes => _layers.Sum(layer => layer.Bytes);

    /// <summary>A layer holds nothing from one use to the next, so there is nothing in it to discard.</summary>
    public Layer LayerAt(int depth)
    {
        while (_layers.Count <= depth)
        {
            _layers.Add(new Layer());
        }

        return _layers[depth];
    }

    public void Discard()
    {
        Empty();
        Generation++;
    }

    /// <summary>A disc whose quarters are the corners of a rounded rectangle.</summary>
    public CoverageMask Disc(int radius)
    {
        var key = new MaskKey(null, radius);
        if (_masks.TryGetValue(key, out var mask))
        {
            return mask;
        }

        using var builder = new SKPathBuilder();
        builder.AddCircle(radius, radius, radius);
        using var path = builder.Detach();
        return Add(key, CoverageMask.Of(path));
    }

    /// <summary>
    /// The outline of a rounded square of twice the radius, whose quarters are the corners of a frame.
    /// </summary>
    public CoverageMask Ring(int radius, int thickness)
    {
        var key = new MaskKey(null, ((long)thickness << 32) | (uint)radius);
        if (_masks.TryGetValue(key, out var mask))
        {
            return mask;
        }

        using var builder = new SKPathBuilder();
        builder.AddCircle(radius, radius, radius);
        builder.AddCircle(radius, radius, radius - thickness, SKPathDirection.CounterClockwise);
        using var path = builder.Detach();
        return Add(key, CoverageMask.Of(path));
    }

    public CoverageMask Icon(IconShape icon, int side, bool isMirrored)
    {
        var key = new MaskKey(icon, isMirrored ? -side : side);
        if (_masks.TryGetValue(key, out var mask))
        {
            return mask;
        }

        using var path = icon.PathAt(side, isMirrored);
        return Add(key, CoverageMask.Of(path, new Rect(0, 0, side, side)));
    }

    public void Dispose()
    {
        foreach (var layer in _layers)
        {
            layer.Dispose();
        }

        Shaper.Dispose();
    }

    private CoverageMask Add(MaskKey key, CoverageMask mask)
    {
        // Starting afresh is crude but cannot leak, and a screen's shapes are drawn again within a frame or two.
        if (Bytes > MaxBytes)
        {
            Empty();
        }

        Bytes += mask.Bounds.Area + BytesPerEntry;
        return _masks[key] = mask;
    }

    private void Empty()
    {
        _masks.Clear();
        Bytes = 0;
    }

    /// <summary>What a mask was made from, such as a font or an icon, and at which size.</summary>
    private readonly record struct MaskKey(object? Source, long Variant);
}
