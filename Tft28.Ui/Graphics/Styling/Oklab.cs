namespace Tft28.Ui;

/// <summary>A colour in Björn Ottosson's Oklab space, where equal distances look about equally different.</summary>
internal readonly record struct Oklab(double Lightness, double A, double B)
{
    private static readonly double[] Light = [.. Enumerable.Range(0, 256).Select(channel => Linear(channel / 255.0))];

    public static Oklab Of(Color color)
    {
        var red = Light[color.R];
        var green = Light[color.G];
        var blue = Light[color.B];
        var l = Math.Cbrt((0.4122214708 * red) + (0.5363325363 * green) + (0.0514459929 * blue));
        var m = Math.Cbrt((0.2119034982 * red) + (0.6806995451 * green) + (0.1073969566 * blue));
        var s = Math.Cbrt((0.0883024619 * red) + (0.2817188376 * green) + (0.6299787005 * blue));
        return new Oklab(
            (0.2104542553 * l) + (0.7936177850 * m) - (0.0040720468 * s),
            (1.9779984951 * l) - (2.4285922050 * m) + (0.4505937099 * s),
            (0.0259040371 * l) + (0.7827717662 * m) - (0.8086757660 * s)
        );
    }

    /// <summary>The light that an sRGB channel gives, both from 0 to 1.</summary>
    public static double Linear(double channel) =>
        channel <= 0.04045 ? channel / 12.92 : Math.Pow((channel + 0.055) / 1.055, 2.4);

    /// <summary>Black and white are 1 apart.</summary>
    public double DistanceTo(Oklab other)
    {
        var lightness = Lightness - other.Lightness;
        var a = A - other.A;
        var b = B - other.B;
        return Math.Sqrt((lightness * lightness) + (a * a) + (b * b));
    }
}
