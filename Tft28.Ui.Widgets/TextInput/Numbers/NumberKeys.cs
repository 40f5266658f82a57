using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>What a physical key means to a pad that takes a number.</summary>
internal static class NumberKeys
{
    /// <returns>The digit that the key types, or null.</returns>
    public static int? DigitOf(KeyEventArgs key) =>
        key is { Key: Key.Character, Text: [>= '0' and <= '9' and var digit] } ? digit - '0' : null;

    public static bool IsMinus(KeyEventArgs key) => key is { Key: Key.Character, Text: "-" or "−" };

    /// <summary>A keypad's separator need not be the culture's, so both the point and the comma count.</summary>
    public static bool IsSeparator(KeyEventArgs key, NumberFormatInfo format) =>
        key.Key == Key.Character && (key.Text is "." or "," || key.Text == format.NumberDecimalSeparator);

    public static bool BeginsANumber(KeyEventArgs key, NumberFormatInfo format) =>
        DigitOf(key) is not null || IsMinus(key) || IsSeparator(key, format);
}
