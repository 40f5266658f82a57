namespace Tft28.Ui;

/// <summary>
/// Paints what is worked out pixel by pixel, a run of a row at a time: shapes, gradients, shadows and pictures. Areas
/// are in the widget's coordinates, so the dither is fixed to the widget.
/// </summary>
internal sealed class RunPainter(Painter painter)
{
    private const int MaxRunLength = 256;

    private readonly uint[] _colors = new uint[MaxRunLength];
    private readonly byte[] _coverage = new byte[MaxRunLength];
    private (Brush Brush, Theme? Theme, Size Box) _rampKey;
    private Ramp _ramp;

    /// <summary>Fills an area with a gradient, through a mask if there is one.</summary>
    public void FillGradient(Rect area, Brush brush, CoverageMask? mask = null, Point maskAt = default)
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

    /// <summary>Fills the part of a shape that lies in an area. A gradient is always dithered.</summary>
    public void FillShape<TShape>(Rect area, in TShape shape, Brush brush, bool dithers)
        where TShape : struct, IShape
    {
        Color? solid = dithers || brush.IsGradient ? null : brush.ColorIn(painter.Theme);
        for (var y = area.Y; y < area.Bottom; y++)
        {
            var extent = shape.RowExtent(y + 0.5);
            var left = Math.Max(area.X, Geometry.Floor(extent.Left));
            var right = Math.Min(area.Right, Geometry.Ceiling(extent.Right));
            var gapLeft = Geometry.Ceiling(extent.GapLeft);
            var gapRight = Geometry.Floor(extent.GapRight);
            if (gapLeft < gapRight)
            {
                FillRow(shape, y, left, Math.Min(right, gapLeft), brush, solid);
                left = Math.Max(left, gapRight);
            }

            FillRow(shape, y, left, right, brush, solid);
        }
    }

    /// <summary>Draws the part of a stretched picture that lies in an area.</summary>
    public void DrawImage(Rect area, Bitmap image, Rect destination)
    {
        var across = (double)image.Size.Width / destination.Width;
        var down = (double)image.Size.Height / destination.Height;
        var sampler = new Sampler(image.Pixels, image.Size, (across, 0), (0, down));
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

    private void FillRow<TShape>(in TShape shape, int y, int left, int right, Brush brush, Color? solid)
        where TShape : struct, IShape
    {
        for (; left < right; left += MaxRunLength)
        {
            var coverage = _coverage.AsSpan(0, Math.Min(right - left, MaxRunLength));
            for (var i = 0; i < coverage.Length; i++)
            {
                var share = shape.Coverage(left + i + 0.5, y + 0.5);
                coverage[i] = (byte)double.ConvertToIntegerNative<int>((share * 255) + 0.5);
            }

            if (solid is { } color)
            {
                painter.Surface.Fill(new Point(left, y) + painter.Origin, coverage, color);
            }
            else
            {
                FillDithered(new Point(left, y), coverage.Length, coverage, brush);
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
            colors.Fill(Bgra.Of(brush.ColorIn(painter.Theme)));
        }

        for (var i = 0; i < coverage.Length; i++)
        {
            colors[i] = Bgra.Mix(0, colors[i], BlendKernels.Share(coverage[i]));
        }

        Blend(start, colors);
    }

    private ref readonly Ramp PrepareRamp(Brush brush)
    {
        var theme = painter.Theme;
        var box = painter.Owner!.PaintedSize;
        if (_rampKey.Brush != brush || !ReferenceEquals(_rampKey.Theme, theme) || _rampKey.Box != box)
        {
            _rampKey = (brush, theme, box);
            _ramp = brush.RampIn(theme, box);
        }

        return ref _ramp;
    }

    private void Blend(Point start, ReadOnlySpan<uint> colors)
    {
        var onSurface = start + painter.Origin;
        painter.Dither.Blend(painter.Surface.Row(onSurface.X, onSurface.Y, colors.Length), colors, start);
    }
}
