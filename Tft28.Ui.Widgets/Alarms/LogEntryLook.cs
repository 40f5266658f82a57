using System.ComponentModel;

namespace Tft28.Ui.Widgets;

/// <summary>How a <see cref="LogView"/> shows an entry, for other lists of entries to look the same.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LogEntryLook
{
    /// <summary>The icon of its change, or else of its severity.</summary>
    public static IconShape Icon(LogEntry entry) =>
        entry.Change switch
        {
            AlarmChange.Cleared => Icons.CheckCircle,
            AlarmChange.Acknowledged => Icons.Person,
            AlarmChange.Shelved => Icons.AlarmOff,
            AlarmChange.Unshelved => Icons.Alarm,
            _ => entry.Severity.Icon(),
        };

    /// <summary>The colour of its icon.</summary>
    public static Brush Color(LogEntry entry) =>
        entry.Change is null or AlarmChange.Raised ? entry.Severity.Brush() : Brush.Muted;

    /// <summary>Its text, in the widget's language if it names an alarm.</summary>
    public static string Title(Widget widget, LogEntry entry) =>
        entry.Change is null ? entry.Text : widget.Translate(entry.Text);

    /// <summary>One line for a row. The user comes first, since the line may be cut.</summary>
    public static string Note(Widget widget, LogEntry entry) =>
        EntryRow.JoinParts(entry.User ?? "", What(widget, entry), Skipped(widget, entry));

    /// <summary>All that there is to say but the title and the time, in several lines.</summary>
    public static string Details(Widget widget, LogEntry entry)
    {
        string[] lines =
        [
            What(widget, entry),
            entry.User is null ? "" : widget.Translate("By {0}", entry.User),
            Skipped(widget, entry),
        ];
        return string.Join('\n', lines.Where(line => line.Length > 0));
    }

    private static string What(Widget widget, LogEntry entry)
    {
        var change = entry.Change is null or AlarmChange.Raised ? "" : widget.Translate($"{entry.Change}@@alarm");
        var detail = entry.Change is null ? entry.Detail : widget.DetailOf(entry.Detail);
        return EntryRow.JoinParts(change, detail);
    }

    private static string Skipped(Widget widget, LogEntry entry) =>
        entry.Skipped > 0 ? widget.Translate("Changes not stored: {0}", entry.Skipped) : "";
}
