namespace Tft28.Ui.Svg;

/// <summary>The reasons for which a file is refused.</summary>
internal static class SvgErrors
{
    private const int MaxQuoteLength = 60;

    public static InvalidDataException Damaged(Exception cause) =>
        new($"The data is not an SVG, or is damaged. Save it again as plain SVG. {cause.Message}", cause);

    public static InvalidDataException NotSvg() =>
        new("The data is not an SVG. Give the whole uncompressed file, with its <svg> element.");

    public static InvalidDataException Blank() =>
        new("The SVG draws nothing within its viewBox. Check it in a browser, and save it again as plain SVG.");

    public static InvalidDataException PastLimit(string what) =>
        new($"The SVG has {what}, which is the limit. Simplify it, or export it as PNG.");

    public static InvalidDataException Unsupported(string what) =>
        new($"The SVG has {what}, which is not supported. Remove that, or export it as PNG.");

    public static InvalidDataException External(string address) =>
        new($"The SVG refers to {Quote(address)}, and may not load other files. Embed that part, or remove it.");

    public static InvalidDataException BadId(string id) =>
        new(
            $"The SVG refers to the id {Quote(id)}, which is not supported. "
                + "Rename that layer or gradient, with only letters, digits, '-' and '_'."
        );

    /// <summary>A piece of the file that is short enough for a message, and on one line.</summary>
    public static string Quote(string text)
    {
        var start = text.Length > MaxQuoteLength ? $"{text[..MaxQuoteLength]}…" : text;
        return $"\"{start.ReplaceLineEndings(" ").Trim()}\"";
    }
}
