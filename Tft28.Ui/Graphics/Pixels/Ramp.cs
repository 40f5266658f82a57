namespace Tft28.Ui;

/// <summary>A gradient, worked out for one widget's box and theme.</summary>
internal readonly struct Ramp
{
    private readonly uint _from;
    private readonly uint _to;
    private readonly bool _isRadial;
    private readonly (double X, double Y) _middle;

    /// <summary>How much of the ramp a pixel's step covers, in 256ths.</summary>
    private readonly (double X, double Y) _rate;

    /// <param name="from">The first colour, or the one in the middle.</param>
    /// <param name="to">The last colour.</param>
    /// <param name="degrees">Where it heads; null for outwards.</param>
    /// <param name="box">The size of the widget.</param>
    public Ramp(Color from, Color to, double? degrees, Size box)
    {
        _from = Bgra.Of(from);
        _to = Bgra.Of(to);
        _isRadial = degrees is null;
        _middle = (box.Width / 2.0, box.Height / 2.0);

        // From the middle of the first pixel to that of the last, so that both colours show.
        var width = Math.Max(1, box.Width - 1);
        var height = Math.Max(1, box.Height - 1);
        var (sin, cos) = Geometry.SinCos(degrees ?? 0);
        var length = (Math.Abs(sin) * width) + (Math.Abs(cos) * height);
        _rate = _isRadial ? (512.0 / width, 512.0 / height) : (256 * sin / length, -256 * cos / length);
    }

    public void Shade(Point start, Span<uint> colors)
    {
        var down = (start.Y + 0.5 - _middle.Y) * _rate.Y;
        for (var i = 0; i < colors.Length; i++)
        {
            var across = (start.X + i + 0.5 - _middle.X) * _rate.X;
            var share = _isRadial ? Math.Sqrt((across * across) + (down * down)) : across + down + 128;
            var rounded = (uint)double.ConvertToIntegerNative<int>(Geometry.Limit(share, 0, 256) + 0.5);
            colors[i] = Bgra.Mix(_from, _to, rounded);
        }
    }
}
