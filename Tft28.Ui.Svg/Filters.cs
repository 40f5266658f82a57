using System.Globalization;
using System.Xml.Linq;
using SkiaSharp;

namespace Tft28.Ui.Svg;

/// <summary>Allows the filters that editors write for shadows, blurs and colours, at sizes that are quick to draw.</summary>
internal static class Filters
{
    /// <summary>How many times the picture's side a filter's region may be.</summary>
    private const int MaxRegion = 100;

    private static readonly string[] Supported = (
        "feBlend feColorMatrix feComponentTransfer feComposite feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR "
        + "feGaussianBlur feMerge feMergeNode feMorphology feOffset"
    ).Split(' ');

    public static bool IsPrimitive(string name) => name.StartsWith("fe", StringComparison.Ordinal);

    public static void Check(XElement root, SKRect viewBox)
    {
        var side = Math.Max(viewBox.Width, viewBox.Height);
        foreach (var element in root.Descendants())
        {
            var name = element.Name.LocalName;
            if (IsPrimitive(name) && !Supported.Contains(name))
            {
                throw SvgErrors.Unsupported($"the filter {SvgErrors.Quote(name)}");
            }

            if (IsPrimitive(name) && Largest(element, side, "stdDeviation", "radius") > side)
            {
                throw SvgErrors.PastLimit("a blur or a spread that is wider than the picture");
            }

            if (name == "filter" && Largest(element, side, "width", "height") > MaxRegion * side)
            {
                throw SvgErrors.PastLimit($"a filter of over {MaxRegion} times its own size");
            }

            // The library would draw the parent's effect again for each child, which DrawingCost does not see.
            element.Attributes().Where(IsInheritedEffect).Remove();
            if (element.Attribute("filter")?.Value.Trim() is { } filter && !IsNoneOrReference(filter))
            {
                throw SvgErrors.Unsupported($"the filter {SvgErrors.Quote(filter)}");
            }
        }
    }

    private static bool IsInheritedEffect(XAttribute attribute) =>
        attribute.Name.LocalName is "mask" or "clip-path" or "filter" && attribute.Value.Trim() == "inherit";

    private static bool IsNoneOrReference(string filter) =>
        filter.Count('(') <= 1 && filter.Count('(') == References.IdsIn(filter).Count();

    /// <summary>The largest number in some attributes, with a percentage taken of the picture's side.</summary>
    private static double Largest(XElement element, double side, params string[] names)
    {
        var words = names.SelectMany(name => element.Attribute(name)?.Value.Split(' ', ',') ?? []);
        return words.Select(ValueOf).DefaultIfEmpty().Max();

        double ValueOf(string word)
        {
            var isNumber = double.TryParse(word.TrimEnd('%', 'p', 'x'), CultureInfo.InvariantCulture, out var number);
            var unit = word.EndsWith('%') ? side / 100 : 1;
            return isNumber ? number * unit : 0;
        }
    }
}
