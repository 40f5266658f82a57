using SkiaSharp;

namespace Tft28.Ui;

/// <summary>An sRGB colour with straight alpha.</summary>
/// <param name="R">Red.</param>
/// <param name="G">Green.</param>
/// <param name="B">Blue.</param>
/// <param name="A">Opacity: 0 is invisible and 255 solid.</param>
public readonly record struct Color(byte R, byte G, byte B, byte A = 255)
{
    /// <summary>Solid black.</summary>
    public static Color Black => new(0, 0, 0);

    /// <summary>Solid white.</summary>
    public static Color White => new(255, 255, 255);

    /// <summary>No colour at all.</summary>
    public static Color Transparent => default;

    /// <summary>Converts for drawing on <see cref="Painter.Canvas"/>.</summary>
    public static implicit operator SKColor(Color color) => new(color.R, color.G, color.B, color.A);

    /// <summary>A solid colour from 0xRRGGBB.</summary>
    public static Color FromRgb(uint rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb);

    /// <summary>
    /// The 16 bits that a panel is sent for this colour. Compare these to compare colours on the glass.
    /// </summary>
    public ushort ToRgb565() => (ushort)(((R >> 3) << 11) | ((G >> 2) << 5) | (B >> 3));

    /// <summary>The colour that lies <paramref name="share"/> (0 to 1) of the way to another.</summary>
    public Color Mix(Color other, double share)
    {
        return new(Channel(R, other.R), Channel(G, other.G), Channel(B, other.B), Channel(A, other.A));

        byte Channel(byte from, byte to) => (byte)Math.Round(from + ((to - from) * Math.Clamp(share, 0, 1)));
    }

    /// <inheritdoc/>
    public override string ToString() => A == 255 ? $"#{R:X2}{G:X2}{B:X2}" : $"#{R:X2}{G:X2}{B:X2}{A:X2}";
}
