using System.Globalization;

namespace Tft28.Ui.Storage;

/// <summary>Reads the values of entries. One that does not fit its format is left as text.</summary>
internal static class AuditValues
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    public static bool IsNumber(string value, AuditFormat format) =>
        format == AuditFormat.Number
        && double.TryParse(value, Plain, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number);

    public static DateTimeOffset? TimeOf(string value, AuditFormat format) =>
        format == AuditFormat.Time
        && DateTimeOffset.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? time
            : null;

    /// <returns>The text to translate, or null if the value is not to be translated.</returns>
    public static string? TermOf(string value, AuditFormat format) =>
        (format, value) switch
        {
            (AuditFormat.Boolean, "true") => "On",
            (AuditFormat.Boolean, "false") => "Off",
            (AuditFormat.Term, _) => value,
            _ => null,
        };
}
