namespace Tft28.Ui;

/// <summary>The memory behind one level of nested effects. Its size does not depend on the widget's.</summary>
internal sealed class Layer : IDisposable
{
    /// <summary>The side of the squares that a turned or scaled widget is painted in.</summary>
    public const int TileSide = 256;

    /// <summary>
    /// What is painted around each square, for the pixels that blend across its edge at the minimum scale.
    /// </summary>
    public const int Apron = 16;

    private Surface? _tile;
    private uint[] _backdrop = [];

    public Surface Tile => _tile ??= new Surface(new Size(TileSide + (2 * Apron), TileSide + (2 * Apron)));

    public long Bytes => (_backdrop.Length + (_tile?.Pixels.Length ?? 0)) * sizeof(uint);

    /// <summary>Remembers what lies in an area, for <see cref="Fade"/>.</summary>
    public void KeepBackdrop(Surface surface, Rect area)
    {
        if (_backdrop.Length < surface.Pixels.Length)
        {
            _backdrop = new uint[surface.Pixels.Length];
        }

        for (var y = area.Y; y < area.Bottom; y++)
        {
            surface.Row(area.X, y, area.Width).CopyTo(_backdrop.AsSpan((y * surface.Size.Width) + area.X));
        }
    }

    /// <summary>Lets the backdrop show through all that has been painted over it, as if that were one sheet.</summary>
    public void Fade(Surface surface, Rect area, byte opacity)
    {
        for (var y = area.Y; y < area.Bottom; y++)
        {
            var row = surface.Row(area.X, y, area.Width);
            var backdrop = _backdrop.AsSpan((y * surface.Size.Width) + area.X, row.Length);
            for (var x = 0; x < row.Length; x++)
            {
                row[x] = Bgra.Mix(backdrop[x], row[x], BlendKernels.Share(opacity));
            }
        }
    }

    public void Dispose() => _tile?.Dispose();
}
