using System.Globalization;
using System.Xml.Linq;

namespace Tft28.Ui.Svg;

/// <summary>Reads the numbers in an attribute.</summary>
internal static class Numbers
{
    public static string[] WordsOf(XAttribute? list) =>
        list?.Value.Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) ?? [];

    public static float? Parse(string word)
    {
        var isNumber = float.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && float.IsFinite(number) ? number : null;
    }
}
