using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Localization;

namespace Tft28.Ui.Storage;

/// <summary>
/// Writes cells as a spreadsheet of a culture reads them. The culture gives only the decimal mark and the separator.
/// Its digits, minus sign, spaces, direction marks and calendar would turn numbers and dates into text.
/// </summary>
internal sealed partial class SheetFormat
{
    private readonly Translator _translator;
    private readonly TimeZoneInfo _zone;
    private readonly char _decimalMark;
    private readonly string _preciseTime;

    public SheetFormat(CultureInfo culture, CultureInfo language, IStringLocalizer? localizer, TimeZoneInfo zone)
    {
        _translator = new Translator(CultureInfo.InvariantCulture, language, localizer);
        _zone = zone;
        _decimalMark = culture.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';
        _preciseTime = $"yyyy-MM-dd HH:mm:ss'{_decimalMark}'fff";

        // Switzerland has a decimal point and a semicolon. The second is the Arabic semicolon.
        var listsWithSemicolon = culture.TextInfo.ListSeparator is ";" or "\u061B";
        Separator = _decimalMark == ',' || listsWithSemicolon ? ';' : ',';
    }

    public char Separator { get; }

    /// <summary>The start of a formula, also behind white space or in a full-width form.</summary>
    [GeneratedRegex(@"^([\t\r\n]|\s*[=+\-@＝＋－＠])")]
    private static partial Regex Formula { get; }

    /// <summary>What would become a number, a date or a truth value, such as 007 or 3/4.</summary>
    [GeneratedRegex(
        @"^(\s*[(.,$€£]?\d[\d\s.,:/%)$€£eE+\-]*|\s*(true|false)\s*)$",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking | RegexOptions.CultureInvariant
    )]
    private static partial Regex Value { get; }

    /// <summary>LibreOffice offers to split at commas, semicolons and tabs alike, and Sep quotes only one.</summary>
    [GeneratedRegex(@"[,;\t] *(?==)")]
    private static partial Regex InnerFormula { get; }

    /// <summary>A text that stays one, by means of an apostrophe.</summary>
    public static string Text(string? text)
    {
        var inert = InnerFormula.Replace(text ?? "", "$0'");
        return Formula.IsMatch(inert) || Value.IsMatch(inert) ? $"'{inert}" : inert;
    }

    /// <summary>A number with all its digits. A spreadsheet has no NaN and no infinity.</summary>
    public string Number(double number) =>
        number switch
        {
            double.NaN => "",
            double.PositiveInfinity => "∞",
            double.NegativeInfinity => "\u2212∞",
            _ => Number(number.ToString(CultureInfo.InvariantCulture)),
        };

    public string Number(string invariant) => invariant.Replace('.', _decimalMark);

    /// <summary>The local time, in the one form that spreadsheets read in every culture.</summary>
    public string Time(DateTimeOffset time, bool withMilliseconds = false) =>
        TimeZoneInfo
            .ConvertTime(time, _zone)
            .ToString(withMilliseconds ? _preciseTime : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>The offset in hours, since a spreadsheet would take +01:00 for a formula.</summary>
    public string Offset(DateTimeOffset time) => Number(_zone.GetUtcOffset(time).TotalHours);

    /// <summary>One of the program's own texts, translated.</summary>
    public string Term(string text, params object[] arguments) => Text(Translate(text, arguments));

    public string Translate(string text, params object[] arguments) => _translator.Translate(text, arguments);
}
