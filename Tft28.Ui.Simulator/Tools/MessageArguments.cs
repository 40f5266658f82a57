using System.Globalization;

namespace Tft28.Ui.Simulator;

/// <summary>Reads the arguments of a message from the page.</summary>
internal static class MessageArguments
{
    /// <returns>The number, which may have a sign, or null if the text is none.</returns>
    public static int? ParseInteger(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <returns>The number, which has no sign, or null if the text is none.</returns>
    public static int? ParseIndex(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
