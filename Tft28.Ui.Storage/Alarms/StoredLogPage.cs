using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>
/// Shows a <see cref="StoredLog"/>, the newest entry on top, and reads older ones as it scrolls. Its buttons open a
/// filter and go to an earlier day.
/// </summary>
public class StoredLogPage : Page
{
    private readonly StoredLog _log;
    private readonly LogList<LogEntry> _list;
    private readonly DayFilter _day;
    private readonly Button _filter;

    /// <summary>Creates the page.</summary>
    public StoredLogPage(StoredLog log)
    {
        ArgumentNullException.ThrowIfNull(log);
        _log = log;
        _list = new LogList<LogEntry>(log.Table.Rows, LineOf) { EmptyText = "No entries" };
        _list.Clicked += (_, entry) => ShowWhole(entry);
        _day = new DayFilter(ApplyFilter);
        _filter = new Button("Filter", ChooseFilterAsync)
        {
            Icon = Icons.Tune,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
        };
        Header = new TitleBar(log is AlarmLog ? "Alarm log" : "Log") { Actions = { _day.Button, _filter } };
        Padding = 0;
        Content = _list;
    }

    /// <summary>Which entries are shown; by default all. The user can change all of it but its times.</summary>
    public LogFilter Filter
    {
        get;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            field = value;
            ApplyFilter();
        }
    } = new();

    /// <summary>
    /// Whether the entries' texts are keys of <see cref="Screen.Localizer"/>. The names of alarms always are.
    /// </summary>
    public bool TranslatesTexts { get; init; }

    private string TitleOf(LogEntry entry) => TranslatesTexts ? Translate(entry.Text) : LogEntryLook.Title(this, entry);

    private LogLine LineOf(LogEntry entry)
    {
        var note = EntryRow.JoinParts(LogTimes.Short(this, entry.Time), LogEntryLook.Note(this, entry));
        return new LogLine(LogEntryLook.Icon(entry), LogEntryLook.Color(entry), TitleOf(entry), note);
    }

    private void ShowWhole(LogEntry entry)
    {
        var details = $"{LogTimes.Full(this, entry.Time)}\n{LogEntryLook.Details(this, entry)}";
        Navigator.Push(new MessageDialog(TitleOf(entry), details.TrimEnd()).Verbatim());
    }

    private async Task ChooseFilterAsync()
    {
        LogChoices choices;
        try
        {
            choices = await _log.Table.ReadChoicesAsync(Closing);
        }
        catch (IOException)
        {
            new Toast("The log cannot be read").Show(Screen!);
            return;
        }

        var page = new LogFilterPage(Filter, choices, isOfAlarms: _log is AlarmLog, TranslatesTexts);
        await Navigator.Push(page).ClosedAsync();
        if (page.Filter != Filter)
        {
            Filter = page.Filter;
        }
    }

    private void ApplyFilter()
    {
        var isFiltered = Filter is not { MinSeverity: null, Text: null, Change: null, User: null };
        _filter.Kind = isFiltered ? ButtonKind.Primary : ButtonKind.Plain;
        _list.Query = _day.Narrow(Filter.ToQuery());
    }
}

/// <summary>Shows the <see cref="AlarmLog"/>.</summary>
/// <param name="log">The log.</param>
public sealed class AlarmLogPage(AlarmLog log) : StoredLogPage(log);
