using System.Text.RegularExpressions;
using System.Xml.Linq;
using SkiaSharp;

namespace Tft28.Ui.Svg;

/// <summary>Allows references only to the document's own elements, and to pictures that are embedded in it.</summary>
internal static partial class References
{
    private const int MaxEmbeddedPixels = 4_000_000;

    public static void Check(XElement root)
    {
        var pixels = 0L;
        foreach (var attribute in root.DescendantsAndSelf().Attributes())
        {
            if (attribute.Name != "href")
            {
                RequireLocal(attribute.Value);
            }
            else if (attribute.Parent!.Name.LocalName == "image")
            {
                pixels += PixelsOfEmbedded(attribute.Value);
            }
            else if (!LocalAddress().IsMatch(attribute.Value))
            {
                throw attribute.Value is ['#', .. var id] ? SvgErrors.BadId(id) : SvgErrors.External(attribute.Value);
            }
        }

        if (pixels > MaxEmbeddedPixels)
        {
            throw SvgErrors.PastLimit($"embedded pictures of over {MaxEmbeddedPixels / 1_000_000} megapixels");
        }
    }

    /// <summary>Refuses a value with a <c>url()</c> that names anything but an element.</summary>
    public static void RequireLocal(string value)
    {
        // With an escape, CSS can spell "url" in other ways.
        if (value.Contains('\\') && value.Contains('('))
        {
            throw SvgErrors.Unsupported($"an escape in {SvgErrors.Quote(value)}");
        }

        var rest = LocalUrl().Replace(value, "");
        var start = rest.IndexOf("url(", StringComparison.OrdinalIgnoreCase);
        if (start >= 0)
        {
            var local = AnyLocalUrl().Match(rest[start..]);
            throw local.Success ? SvgErrors.BadId(local.Groups["id"].Value) : SvgErrors.External(rest[start..]);
        }
    }

    /// <summary>The ids that a value names in <c>url(#id)</c>.</summary>
    public static IEnumerable<string> IdsIn(string value) =>
        LocalUrl().Matches(value).Select(match => match.Groups["id"].Value);

    private static long PixelsOfEmbedded(string address)
    {
        var header = EmbeddedPicture().Match(address);
        if (!header.Success)
        {
            throw address.StartsWith("data:", StringComparison.Ordinal)
                ? SvgErrors.Unsupported("an embedded picture that is not PNG, JPEG, GIF or WebP in base64")
                : SvgErrors.External(address);
        }

        var file = new byte[address.Length];
        Convert.TryFromBase64Chars(address.AsSpan(header.Length), file, out var length);
        using var data = SKData.CreateCopy(file.AsSpan(0, length));
        using var codec = SKCodec.Create(data);
        if (codec is null)
        {
            throw SvgErrors.Damaged(new FormatException("One of its embedded pictures cannot be read."));
        }

        return (long)codec.Info.Width * codec.Info.Height;
    }

    [GeneratedRegex("""url\(\s*['"]?#(?<id>[^\s'"()%#]+)['"]?\s*\)""", RegexOptions.IgnoreCase)]
    private static partial Regex LocalUrl();

    [GeneratedRegex("""^url\(\s*['"]?#(?<id>[^'")]*)""", RegexOptions.IgnoreCase)]
    private static partial Regex AnyLocalUrl();

    [GeneratedRegex("""^#[^\s'"()%#\\]+\z""")]
    private static partial Regex LocalAddress();

    [GeneratedRegex("^data:(image|img)/(png|jpe?g|gif|webp);base64,")]
    private static partial Regex EmbeddedPicture();
}
