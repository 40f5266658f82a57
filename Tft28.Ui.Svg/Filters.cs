using System.Globalization;
using System.Xml.Linq;
using SkiaSharp;

namespace Tft28.Ui.Svg;

/// <summary>
/// Allows the filters that editors write for shadows, blurs and colours, at sizes that are quick to draw.
/// </summary>
internal static class Filters
{
    private static readonly string[] Supported = (
        "feBlend feColorMatrix feComponentTransfer feComposite feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR "
        + "feGaussianBlur feMerge feMergeNode feMorphology feOffset"
    ).Split(' ');

    public static bool IsPrimitive(string name) => name.StartsWith("fe", StringComparison.Ordinal);

    public static void CheckKinds(XElement root)
    {
        foreach (var element in root.DescendantsAndSelf())
        {
            var name = element.Name.LocalName;
            if (IsPrimitive(name) && !Supported.Contains(name))
            {
                throw SvgErrors.Unsupported($"the filter {SvgErrors.Quote(name)}");
            }
        }
    }

    public static void CheckSizes(XElement root, SKRect viewBox)
    {
        var side = Math.Max(viewBox.Width, viewBox.Height);
        var reaches = root.Descendants().Attributes().Where(each => each.Name.LocalName is "stdDeviation" or "radius");
        if (reaches.SelectMany(Numbers.WordsOf).Any(word => Numbers.Parse(word) > side))
        {
            throw SvgErrors.PastLimit("a blur or a spread that is wider than the picture");
        }
    }

    /// <summary>
    /// Svg.Skia multiplies a colour matrix's last column by 255, which only older versions of Skia wanted. That would
    /// turn each coloured shadow from Figma white.
    /// </summary>
    public static void CorrectColorMatrices(XElement root)
    {
        var matrices = root.Descendants(root.Name.Namespace + "feColorMatrix").Attributes("values");
        foreach (var matrix in matrices)
        {
            matrix.Value = string.Join(
                ' ',
                Numbers.WordsOf(matrix).Select((word, i) => i % 5 == 4 ? Divided(word) : word)
            );
        }

        static string Divided(string word) =>
            (Numbers.Parse(word) / 255)?.ToString(CultureInfo.InvariantCulture) ?? word;
    }
}
