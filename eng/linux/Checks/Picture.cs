using System.Runtime.InteropServices;
using SkiaSharp;

namespace Tft28.Ui.LinuxChecks;

/// <summary>What an eye saw on an emulated module at one moment.</summary>
internal sealed class Picture
{
    private readonly uint[] _pixels;

    private Picture(Size size)
    {
        Size = size;
        _pixels = new uint[size.Width * size.Height];
    }

    public Size Size { get; }

    /// <summary>A pixel as 0xRRGGBB.</summary>
    public uint this[int x, int y] => _pixels[(y * Size.Width) + x] & 0xFFFFFF;

    public static Picture Of(EmulatedModule module, Rotation heldAt = Rotation.None)
    {
        var picture = new Picture(module.Model.Size.Turn(heldAt));
        module.Look(picture._pixels, heldAt);
        return picture;
    }

    public static Picture Load(string path)
    {
        using var bitmap = SKBitmap.Decode(path);
        var picture = new Picture(new Size(bitmap.Width, bitmap.Height));
        MemoryMarshal.Cast<SKColor, uint>(bitmap.Pixels).CopyTo(picture._pixels);
        return picture;
    }

    public int CountColors(Rect area)
    {
        var inside = area.Intersect(new Rect(Size));
        var rows = Enumerable.Range(inside.Y, inside.Height);
        return rows.SelectMany(y => Enumerable.Range(inside.X, inside.Width).Select(x => this[x, y]))
            .Distinct()
            .Count();
    }

    /// <summary>Writes a PNG file.</summary>
    public void Save(string path)
    {
        var layout = new SKImageInfo(Size.Width, Size.Height, SKColorType.Bgra8888, SKAlphaType.Opaque);
        using var image = SKImage.FromPixelCopy(layout, MemoryMarshal.AsBytes(_pixels.AsSpan()));
        using var png = image.Encode();
        File.WriteAllBytes(path, png.AsSpan());
    }
}
