using SkiaSharp;

namespace Tft28.Ui;

/// <summary>What one screen keeps between frames: text buffers, rasterised shapes and layers.</summary>
internal sealed class RenderCaches : IDisposable
{
    private readonly MaskCache _masks = new();
    private readonly List<Layer> _layers = [];

    public TextShaper Shaper { get; } = new();

    public Typesetter Typesetter => field ??= new(Shaper);

    /// <summary>Changes when everything that was derived from the caches must be made again.</summary>
    public int Generation { get; private set; }

    public long Bytes => _masks.Bytes;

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
        _masks.Clear();
        Generation++;
    }

    /// <summary>A disc whose quarters are the corners of a rounded rectangle.</summary>
    public CoverageMask Disc(int radius)
    {
        var key = new MaskKey(null, radius);
        if (_masks.TryGet(key, out var mask))
        {
            return mask;
        }

        using var builder = new SKPathBuilder();
        builder.AddCircle(radius, radius, radius);
        using var path = builder.Detach();
        return _masks.Add(key, CoverageMask.Of(path));
    }

    /// <summary>
    /// The outline of a rounded square of twice the radius, whose quarters are the corners of a frame.
    /// </summary>
    public CoverageMask Ring(int radius, int thickness)
    {
        var key = new MaskKey(null, ((long)thickness << 32) | (uint)radius);
        if (_masks.TryGet(key, out var mask))
        {
            return mask;
        }

        using var builder = new SKPathBuilder();
        builder.AddCircle(radius, radius, radius);
        builder.AddCircle(radius, radius, radius - thickness, SKPathDirection.CounterClockwise);
        using var path = builder.Detach();
        return _masks.Add(key, CoverageMask.Of(path));
    }

    public CoverageMask Icon(IconShape icon, int side, bool isMirrored)
    {
        var key = new MaskKey(icon.RasterKey, isMirrored ? -side : side);
        if (_masks.TryGet(key, out var mask))
        {
            return mask;
        }

        return _masks.Add(key, icon.Rasterize(side, isMirrored));
    }

    /// <inheritdoc cref="GlyphRasterizer.Rasterize"/>
    public CoverageMask Glyph(FontFace face, int size, ushort glyph, int phase)
    {
        var key = new MaskKey(face.Identity, ((long)size << 32) | ((long)glyph << 8) | (uint)phase);
        if (_masks.TryGet(key, out var mask))
        {
            return mask;
        }

        return _masks.Add(key, GlyphRasterizer.Rasterize(face, size, glyph, phase));
    }

    public void Dispose()
    {
        foreach (var layer in _layers)
        {
            layer.Dispose();
        }

        Shaper.Dispose();
    }
}
