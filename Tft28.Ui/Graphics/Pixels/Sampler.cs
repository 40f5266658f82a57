namespace Tft28.Ui;

/// <summary>
/// Reads a picture between its pixels. Where the picture is made smaller, it averages enough samples to take in every
/// pixel. Past its edges the picture goes on as it ends.
/// </summary>
internal readonly ref struct Sampler
{
    private const double MaxStepWidth = 1.5;

    private readonly ReadOnlySpan<uint> _pixels;
    private readonly Size _size;
    private readonly (double U, double V) _across;
    private readonly (double U, double V) _down;
    private readonly int _columns;
    private readonly int _rows;

    /// <param name="pixels">The picture, row by row.</param>
    /// <param name="size">Its size.</param>
    /// <param name="across">The way through the picture for a step to the right in the result.</param>
    /// <param name="down">The same for a step down.</param>
    public Sampler(ReadOnlySpan<uint> pixels, Size size, (double U, double V) across, (double U, double V) down)
    {
        _pixels = pixels;
        _size = size;
        _columns = SampleCount(across);
        _rows = SampleCount(down);
        _across = (across.U / _columns, across.V / _columns);
        _down = (down.U / _rows, down.V / _rows);

        static int SampleCount((double U, double V) step) =>
            Math.Max(1, Geometry.Ceiling(Math.Sqrt((step.U * step.U) + (step.V * step.V)) / MaxStepWidth));
    }

    /// <summary>The pixel of the result whose middle lies at a point of the picture.</summary>
    public uint At(double u, double v) => _columns == 1 && _rows == 1 ? Read(u, v) : Average(u, v);

    private uint Average(double u, double v)
    {
        var blueRed = 0UL;
        var greenAlpha = 0UL;
        for (var row = 0; row < _rows; row++)
        {
            for (var column = 0; column < _columns; column++)
            {
                var i = column - ((_columns - 1) * 0.5);
                var j = row - ((_rows - 1) * 0.5);
                ulong pixel = Read(u + (i * _across.U) + (j * _down.U), v + (i * _across.V) + (j * _down.V));
                blueRed += (pixel & 0xFF) | ((pixel & 0xFF0000) << 16);
                greenAlpha += ((pixel >> 8) & 0xFF) | ((pixel & 0xFF000000) << 8);
            }
        }

        var count = (uint)(_columns * _rows);
        return Mean(blueRed) | (Mean(greenAlpha) << 8) | (Mean(blueRed >> 32) << 16) | (Mean(greenAlpha >> 32) << 24);

        uint Mean(ulong sum) => ((uint)sum + (count / 2)) / count;
    }

    private uint Read(double u, double v)
    {
        var x = InFixedPoint(u, _size.Width);
        var y = InFixedPoint(v, _size.Height);
        var right = (uint)x & 0xFF;
        var below = (uint)y & 0xFF;
        var at = ((int)(y >> 8) * _size.Width) + (int)(x >> 8);
        var next = right == 0 ? 0 : 1;
        var under = below == 0 ? at : at + _size.Width;
        return Bgra.Mix(
            Bgra.Mix(_pixels[at], _pixels[at + next], right),
            Bgra.Mix(_pixels[under], _pixels[under + next], right),
            below
        );

        static long InFixedPoint(double at, int length) =>
            double.ConvertToIntegerNative<long>((Geometry.Limit(at - 0.5, 0, length - 1) * 256) + 0.5);
    }
}
