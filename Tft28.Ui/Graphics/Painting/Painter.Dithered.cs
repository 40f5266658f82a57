namespace Tft28.Ui;

// What changes too gently for a panel's few levels: gradients, shadows and pictures. The dither is fixed to the widget.
public sealed partial class Painter
{
    private const int MaxRunLength = 256;

    private readonly uint[] _colors = new uint[MaxRunLength];
    private (Brush Brush, Theme? Theme, Size Box) _rampKey;
    private Ramp _ramp;

    internal Dither Dither { get; set; } = null!;

    /// <summary>Draws the shadow of a rectangle with round corners, and leaves the rectangle itself clear.</summary>
    public void DrawShadow(Rect rect, int radius, DropShadow shadow) =>
        Fill(new ShadowShape(rect, RadiusIn(rect, radius), shadow), shadow.Color, dithers: true);

    /// <summary>Draws a picture, stretched smoothly to fill a rectangle.</summary>
    public void DrawImage(Bitmap image, Rect destination)
    {
        ArgumentNullException.ThrowIfNull(image);
        if (destination.IsEmpty)
        {
            return;
        }

        var across = (double)image.Size.Width / destination.Width;
        var down = (double)image.Size.Height / destination.Height;
        var sampler = new Sampler(image.Pixels, image.Size, (across, 0), (0, down));
        foreach (var damage in Damage)
        {
            var area = ToWidget(damage).Intersect(destination);
            for (var y = area.Y; y < area.Bottom; y++)
            {
                var v = (y + 0.5 - destination.Y) * down;
                for (var left = area.X; left < area.Right; left += MaxRunLength)
                {
                    var colors = _colors.AsSpan(0, Math.Min(MaxRunLength, area.Right - left));
                    for (var i = 0; i < colors.Length; i++)
                    {
                        var u = (left + i + 0.5 - destination.X) * across;
                        colors[i] = sampler.At(u, v);
                    }

                    Blend(new Point(left, y), colors);
                }
            }
        }
    }

    private Rect ToWidget(Rect onSurface) => onSurface.Offset(default(Point) - _origin);

    /// <summary>Fills an area of the widget, through a mask if there is one.</summary>
    private void FillDithered(Rect area, Brush brush, CoverageMask? mask = null, Point maskAt = default)
    {
        for (var y = area.Y; y < area.Bottom; y++)
        {
            for (var left = area.X; left < area.Right; left += MaxRunLength)
            {
                var length = Math.Min(MaxRunLength, area.Right - left);
                var coverage = mask is null ? [] : mask.Row(left - maskAt.X, y - maskAt.Y, length);
                FillDithered(new Point(left, y), length, coverage, brush);
            }
        }
    }

    /// <summary>With no coverage, the run is wholly covered.</summary>
    private void FillDithered(Point start, int length, ReadOnlySpan<byte> coverage, Brush brush)
    {
        var colors = _colors.AsSpan(0, length);
        if (brush.IsGradient)
        {
            PrepareRamp(brush).Shade(start, colors);
        }
        else
        {
            colors.Fill(Bgra.Of(brush.ColorIn(Theme)));
        }

        for (var i = 0; i < coverage.Length; i++)
        {
            colors[i] = Bgra.Mix(0, colors[i], BlendKernels.Share(coverage[i]));
        }

        Blend(start, colors);
    }

    private ref readonly Ramp PrepareRamp(Brush brush)
    {
        var theme = Theme;
        var box = Owner!.PaintedSize;
        if (_rampKey.Brush != brush || !ReferenceEquals(_rampKey.Theme, theme) || _rampKey.Box != box)
        {
            _rampKey = (brush, theme, box);
            _ramp = brush.RampIn(theme, box);
        }

        return ref _ramp;
    }

    private void Blend(Point start, ReadOnlySpan<uint> colors) =>
        Dither.Blend(Surface.Row(start.X + _origin.X, start.Y + _origin.Y, colors.Length), colors, start);
}
