using System.Globalization;

namespace Tft28.Ui.Storage;

/// <summary>Puts entries into words, in the language and culture of a widget's screen.</summary>
internal sealed class AuditTexts(Widget widget)
{
    private const string NoValue = "–";

    private NumberFormatInfo Numbers => (widget.Screen?.Culture ?? CultureInfo.CurrentCulture).NumberFormat;

    public string Subject(AuditEntry entry) =>
        entry.Kind is AuditKind.Setting or AuditKind.Recipe
            ? PropertyLabels.Of(widget, entry.Subject)
            : widget.Translate(entry.Subject);

    /// <summary>Both values on a line, as in <c>20 → 25 °C</c>. It is empty if there are none.</summary>
    public string Change(AuditEntry entry)
    {
        if (entry.Format == AuditFormat.Secret)
        {
            return "•••";
        }

        if (entry is { From: null, To: null })
        {
            return "";
        }

        var from = Value(entry.From, entry.Format, isShort: true);
        var to = WithUnit(entry, entry.To, isShort: true);
        if (entry.From is null)
        {
            return to;
        }

        // Each value is isolated, or one in another direction would change sides with the other.
        var mayReorder = widget.IsRightToLeft || $"{entry.Detail}{from}{to}".Any(IsRightToLeft);
        return mayReorder ? $"\u2066\u2068{from}\u2069 → \u2068{to}\u2069\u2069" : $"{from} → {to}";
    }

    /// <summary>All but the subject, a fact to a line.</summary>
    public string Whole(AuditEntry entry)
    {
        var hasValues = entry is not { From: null, To: null };
        string?[] lines =
        [
            entry is { Kind: AuditKind.Control, Detail.Length: > 0 }
                ? widget.Translate("Setting: {0}", PropertyLabels.Of(widget, entry.Detail))
                : entry.Detail,
            hasValues ? widget.Translate("Before: {0}", WithUnit(entry, entry.From)) : null,
            hasValues ? widget.Translate("After: {0}", WithUnit(entry, entry.To)) : null,
            entry.Format == AuditFormat.Secret ? widget.Translate("The value is secret") : null,
            entry.User is null ? null : widget.Translate("By {0}", entry.User),
            LogTimes.Full(widget, entry.Time),
        ];
        return string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)));
    }

    private static bool IsRightToLeft(char letter) => letter is >= '\u0590' and <= '\u08FF';

    private string WithUnit(AuditEntry entry, string? value, bool isShort = false)
    {
        var text = Value(value, entry.Format, isShort);
        return value is null || entry.Unit.Length == 0 ? text : $"{text}\u00A0{entry.Unit}";
    }

    private string Value(string? value, AuditFormat format, bool isShort)
    {
        if (value is null)
        {
            return NoValue;
        }

        if (AuditValues.TimeOf(value, format) is { } time)
        {
            return isShort ? LogTimes.Short(widget, time) : LogTimes.Full(widget, time);
        }

        if (AuditValues.IsNumber(value, format))
        {
            return value.Replace(".", Numbers.NumberDecimalSeparator).Replace("-", Numbers.NegativeSign);
        }

        return AuditValues.TermOf(value, format) is { } term ? widget.Translate(term) : value;
    }
}
