using System.Collections.ObjectModel;
using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The entries of a <see cref="LogBook"/>, the newest on top. Rows that are being read stay put, and a tap on one shows
/// it whole.
/// </summary>
public sealed class LogView : Widget
{
    /// <summary>The date is polled, not waited for, since the wall clock may step.</summary>
    private static readonly TimeSpan DateInterval = TimeSpan.FromMinutes(1);

    private readonly ObservableCollection<LogEntry> _shown = [];
    private DateTime _today;

    /// <summary>Creates a view of a log, such as <see cref="AlarmCenter.History"/>.</summary>
    public LogView(LogBook log)
    {
        var list = new ListView<LogEntry>
        {
            Items = _shown,
            RowHeight = 48,
            Display = Title,
        }.WithRows(() => new EntryRow(), Show);
        list.ItemClicked += (_, e) => Screen!.Navigator.Push(new MessageDialog(Title(e.Item), Details(e.Item)));
        ChildWidgets.Add(list);
        this.Bind(log, (view, book) => view.Follow(book.Entries));
        Every(DateInterval, () =>
        {
            if (_today != Today)
            {
                _today = Today;
                list.Items = _shown;
            }
        });
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    private CultureInfo Culture => Screen?.Culture ?? CultureInfo.CurrentCulture;

    private TimeProvider Time => Screen?.Clock.Time ?? TimeProvider.System;

    private DateTime Today => Time.GetLocalNow().Date;

    /// <inheritdoc/>
    protected override void OnAttached() => _today = Today;

    private void Follow(IReadOnlyList<LogEntry> entries)
    {
        var fresh = entries.TakeWhile(entry => _shown.Count == 0 || !ReferenceEquals(entry, _shown[0])).Count();
        if (fresh == entries.Count)
        {
            _shown.Clear();
        }

        // What was there before follows the new ones: cut short if the book overflowed, or lengthened if history was
        // loaded.
        for (var i = 0; i < entries.Count; i++)
        {
            if (i < fresh || i >= _shown.Count)
            {
                _shown.Insert(i, entries[i]);
            }
        }

        while (_shown.Count > entries.Count)
        {
            _shown.RemoveAt(_shown.Count - 1);
        }
    }

    private string Title(LogEntry entry) => entry.Change is null ? entry.Text : Translate(entry.Text);

    private DateTimeOffset LocalTimeOf(LogEntry entry) => TimeZoneInfo.ConvertTime(entry.Time, Time.LocalTimeZone);

    private string When(LogEntry entry)
    {
        var time = LocalTimeOf(entry);
        return time.ToString(time.Date == Today ? "T" : "g", Culture);
    }

    private string Details(LogEntry entry) => $"{LocalTimeOf(entry).ToString("G", Culture)}\n{Note(entry)}".TrimEnd();

    private string Note(LogEntry entry) =>
        EntryRow.JoinParts(
            entry.Change switch
            {
                AlarmChange.Cleared => Translate("Cleared"),
                AlarmChange.Acknowledged => Translate("Acknowledged"),
                _ => "",
            },
            entry.Detail
        );

    private void Show(EntryRow row, LogEntry entry)
    {
        var isOver = entry.Change is AlarmChange.Cleared or AlarmChange.Acknowledged;
        var icon = entry.Change switch
        {
            AlarmChange.Cleared => Icons.CheckCircle,
            AlarmChange.Acknowledged => Icons.Person,
            _ => entry.Severity.Icon(),
        };
        row.Show(
            icon,
            isOver ? Brush.Muted : entry.Severity.Brush(),
            Title(entry),
            EntryRow.JoinParts(When(entry), Note(entry))
        );
    }
}
