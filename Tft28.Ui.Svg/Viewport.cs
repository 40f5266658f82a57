using System.Xml.Linq;
using SkiaSharp;

namespace Tft28.Ui.Svg;

/// <summary>Works out a document's size, which files state in many ways or not at all.</summary>
internal static class Viewport
{
    private const int MaxStatedSide = 1_000_000;

    /// <summary>A smaller document is measured in something other than pixels.</summary>
    private const int MinSide = 8;
    private const int UsualIconSide = 24;

    /// <summary>The area that the document shows, in its own units; null if it does not say.</summary>
    public static SKRect? BoxOf(XElement root)
    {
        var numbers = Numbers.WordsOf(root.Attribute("viewBox")).Select(Numbers.Parse).ToList();
        if (numbers is [{ } x, { } y, > 0 and { } width, > 0 and { } height])
        {
            return SKRect.Create(x, y, width, height);
        }

        return PixelsOf(root, "width") is { } across && PixelsOf(root, "height") is { } down
            ? SKRect.Create(across, down)
            : null;
    }

    /// <summary>Gives the document a view box, and a size in whole pixels.</summary>
    /// <returns>That size.</returns>
    public static Size Normalize(XElement root, SKRect box)
    {
        if (!(box.Width > 0 && box.Height > 0))
        {
            throw SvgErrors.Blank();
        }

        var statedHeight = PixelsOf(root, "height");
        var width = PixelsOf(root, "width") ?? (statedHeight * box.Width / box.Height) ?? box.Width;
        var height = statedHeight ?? (width * box.Height / box.Width);
        var longest = Math.Max(width, height);
        if (!(longest <= MaxStatedSide))
        {
            throw SvgErrors.PastLimit($"a side of over {MaxStatedSide} pixels");
        }

        var side = longest < MinSide ? UsualIconSide : Math.Min(longest, Bitmap.DefaultSide);
        var size = new Size(Scaled(width), Scaled(height));
        root.SetAttributeValue(
            "viewBox",
            FormattableString.Invariant($"{box.Left} {box.Top} {box.Width} {box.Height}")
        );
        root.SetAttributeValue("width", size.Width);
        root.SetAttributeValue("height", size.Height);

        // Otherwise the rounding would leave a sliver of each side empty.
        var fillsItsSize = Math.Abs((width * box.Height / (height * box.Width)) - 1) < 0.01;
        if (fillsItsSize)
        {
            root.SetAttributeValue("preserveAspectRatio", "none");
        }

        return size;

        int Scaled(float length) => Math.Max(1, (int)Math.Round(length / longest * side));
    }

    /// <summary>A percentage, like a missing or senseless length, gives null.</summary>
    private static float? PixelsOf(XElement root, string attribute)
    {
        var text = root.Attribute(attribute)?.Value.Trim() ?? "";
        float? unit = text[Math.Max(0, text.Length - 2)..] switch
        {
            "px" => 1,
            "pt" => 96f / 72,
            "pc" or "em" => 16,
            "mm" => 96 / 25.4f,
            "cm" => 96 / 2.54f,
            "in" => 96,
            _ => null,
        };
        var pixels = unit is null ? Numbers.Parse(text) : Numbers.Parse(text[..^2]) * unit;
        return pixels > 0 ? pixels : null;
    }
}
