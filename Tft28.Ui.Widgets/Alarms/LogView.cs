using System.Collections.ObjectModel;
using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The entries of a <see cref="LogBook"/>, the newest on top. Rows that are being read stay put, and a tap on one shows
/// it whole. Times are in the zone of the screen's clock, and an entry of another day shows its date.
/// </summary>
public sealed class LogView : Widget
{
    /// <summary>The date is polled, not waited for, since the wall clock may step.</summary>
    private static readonly TimeSpan DateInterval = TimeSpan.FromMinutes(1);

    private readonly ObservableCollection<LogEntry> _shown = [];
    private readonly LogBook _log;
    private readonly ListView<LogEntry> _list;
    private DateTime _today;

    /// <summary>Creates a view of a log, such as <see cref="AlarmCenter.History"/>.</summary>
    public LogView(LogBook log)
    {
        _log = log;
        _list = new ListView<LogEntry>
        {
            Items = _shown,
            RowHeight = 48,
            Display = Title,
        }.WithRows(() => new EntryRow(), Show);
        _list.ItemClicked += (_, e) => (TapAction ?? ShowWhole)(e.Item);
        ChildWidgets.Add(_list);
        this.Bind(log, (view, _) => view.Follow());
        Every(DateInterval, () =>
        {
            if (_today != Today)
            {
                _today = Today;
                _list.Items = _shown;
            }
        });
    }

    /// <summary>Which entries it shows; by default all. Set it again if its answers change.</summary>
    public Func<LogEntry, bool>? Filter
    {
        get;
        set
        {
            Set(ref field, value, Affects.LayoutOnly);
            _shown.Clear();
            Follow();
            _list.Offset = 0;
        }
    }

    /// <summary>The title of an entry; by default its text, which is translated if it names an alarm.</summary>
    public Func<LogEntry, string>? Display
    {
        get;
        set
        {
            Set(ref field, value, Affects.LayoutOnly);
            _list.Items = _shown;
        }
    }

    /// <summary>What a tap on a row does, in place of showing the entry whole.</summary>
    public Action<LogEntry>? TapAction { get; set; }

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    private CultureInfo Culture => Screen?.Culture ?? CultureInfo.CurrentCulture;

    private TimeProvider Time => Screen?.Clock.Time ?? TimeProvider.System;

    private DateTime Today => Time.GetLocalNow().Date;

    /// <summary>Shows the entries in rows of your own, 48 px high, as a <see cref="ListView{T}"/> does.</summary>
    /// <returns>The view.</returns>
    public LogView WithRows<TRow>(Func<TRow> create, Action<TRow, LogEntry> update)
        where TRow : Widget
    {
        _list.WithRows(create, update);
        return this;
    }

    /// <inheritdoc/>
    protected override void OnAttached() => _today = Today;

    private void Follow()
    {
        var entries = Filter is { } filter ? [.. _log.Entries.Where(filter)] : _log.Entries;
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
            else if (!ReferenceEquals(_shown[i], entries[i]))
            {
                // Its time has been corrected.
                _shown[i] = entries[i];
            }
        }

        while (_shown.Count > entries.Count)
        {
            _shown.RemoveAt(_shown.Count - 1);
        }
    }

    private string Title(LogEntry entry) => Display?.Invoke(entry) ?? LogEntryLook.Title(this, entry);

    private DateTimeOffset LocalTimeOf(LogEntry entry) => TimeZoneInfo.ConvertTime(entry.Time, Time.LocalTimeZone);

    private string When(LogEntry entry)
    {
        var time = LocalTimeOf(entry);
        return time.ToString(time.Date == Today ? "T" : "g", Culture);
    }

    private void ShowWhole(LogEntry entry)
    {
        var details = $"{LocalTimeOf(entry).ToString("G", Culture)}\n{LogEntryLook.Details(this, entry)}";
        Screen!.Navigator.Push(new MessageDialog(Title(entry), details.TrimEnd()).Verbatim());
    }

    private void Show(EntryRow row, LogEntry entry)
    {
        var note = EntryRow.JoinParts(When(entry), LogEntryLook.Note(this, entry));
        row.Show(LogEntryLook.Icon(entry), LogEntryLook.Color(entry), Title(entry), note);
    }
}
