using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Asks which part of the history is exported, and how finely.</summary>
internal sealed class HistoryExportPage : Page
{
    private const int MaxIntervals = 1_000_000;

    private static readonly Choice[] Periods =
    [
        new("Last hour", TimeSpan.FromHours(1)),
        new("Last 24 hours", TimeSpan.FromDays(1)),
        new("Last 7 days", TimeSpan.FromDays(7)),
        new("Last 30 days", TimeSpan.FromDays(30)),
        new("Last 365 days", TimeSpan.FromDays(365)),
        new("Chosen days", null),
    ];

    private static readonly Choice[] Intervals =
    [
        new("Every sample", null),
        new("Every 10 seconds", TimeSpan.FromSeconds(10)),
        new("Every minute", TimeSpan.FromMinutes(1)),
        new("Every 15 minutes", TimeSpan.FromMinutes(15)),
        new("Every hour", TimeSpan.FromHours(1)),
    ];

    private readonly Transfers _transfers;
    private readonly History _history;
    private readonly TimeProvider _time;
    private readonly Dropdown<Choice> _period;
    private readonly Dropdown<Choice> _interval;
    private readonly DayRow _firstDay;
    private readonly DayRow _lastDay;
    private readonly Column _feedRows = new() { Gap = 0, Margin = new Insets(8, 0) };
    private readonly Dictionary<string, CheckBox> _feeds = [];
    private readonly Button _export;

    public HistoryExportPage(Transfers transfers)
    {
        _transfers = transfers;
        _history = transfers.Services.GetRequiredService<History>();
        _time = transfers.Services.GetRequiredService<TimeProvider>();
        _period = CreateDropdown("Period@@export", Periods, Periods[1]);
        _interval = CreateDropdown("Rows@@export", Intervals, Intervals[0]);
        var today = DateOnly.FromDateTime(_time.GetLocalNow().Date);
        _firstDay = new DayRow("First day", today);
        _lastDay = new DayRow("Last day", today);
        var days = new Column
        {
            Gap = 4,
            IsVisible = false,
            Children = { _firstDay, _lastDay },
        };
        _period.ValueChanged += (_, period) => days.IsVisible = period.Span is null;
        _export = new Button("Export", ExportAsync) { Kind = ButtonKind.Primary, IsEnabled = false };

        var menu = new Menu { _period, days, _interval, _feedRows };
        menu.Grow = 1;
        Header = new TitleBar("History");
        Content = new Column { menu, _export };
        FirstFocus = menu;
    }

    protected override void OnAttached() => RunAndReport(ListFeedsAsync);

    private Dropdown<Choice> CreateDropdown(string title, Choice[] choices, Choice chosen) =>
        new()
        {
            Title = title,
            Items = choices,
            Value = chosen,
            Display = choice => Translate(choice.Text),
        };

    private async Task ListFeedsAsync()
    {
        try
        {
            var feeds = await _history.ListAsync(Closing);
            foreach (var feed in feeds.Where(feed => !_feeds.ContainsKey(feed.Name)))
            {
                var box = new CheckBox(feed.Name) { Value = true };
                box.ValueChanged += (_, _) => _export.IsEnabled = _feeds.Values.Any(other => other.Value);
                _feeds.Add(feed.Name, box);
                _feedRows.Add(box);
            }

            _export.IsEnabled = feeds.Count > 0;
            if (feeds.Count == 0)
            {
                _feedRows.Add(new Label("Nothing has been recorded.") { Foreground = Brush.Muted, Margin = 4 });
            }
        }
        catch (IOException)
        {
            _feedRows.Add(new Label("The device's own data cannot be read.") { Margin = 4 });
        }
    }

    private async Task ExportAsync()
    {
        var export = Compose();
        if ((export.To - export.From) / export.Interval > MaxIntervals)
        {
            Navigator.Push(new MessageDialog("Too many rows", "Choose a shorter period or fewer rows."));
            return;
        }

        if (export.Interval is null && await IsTooLongAsync(export))
        {
            var question = new MessageDialog(
                "Too many rows",
                "A spreadsheet may not show them all. Export anyway?",
                "Export"
            );
            var isConfirmed = await Navigator.Push(question).ResultAsync();
            if (!isConfirmed)
            {
                return;
            }
        }

        var exports = _transfers.Services.GetRequiredService<Exports>();
        await _transfers.ExportSheetAsync(this, "history", (file, progress, token) =>
            exports.WriteHistoryAsync(file, export, progress, token)
        );
    }

    private HistoryExport Compose()
    {
        var (from, to) = _period.Value.Span is { } span ? Last(span) : ChosenDays();
        var interval = _interval.Value.Span;

        // The rows then begin at round times of the local clock.
        var excess = interval is null ? 0 : from.Ticks % interval.Value.Ticks;
        return new HistoryExport(from.AddTicks(-excess), to)
        {
            Feeds = [.. _feeds.Where(feed => feed.Value.Value).Select(feed => feed.Key)],
            Interval = interval,
        };
    }

    private (DateTimeOffset From, DateTimeOffset To) Last(TimeSpan span)
    {
        var end = _time.GetLocalNow().AddMilliseconds(1);
        return (end - span, end);
    }

    /// <summary>The two days may be given either way round.</summary>
    private (DateTimeOffset From, DateTimeOffset To) ChosenDays()
    {
        DateOnly[] days = [_firstDay.Day, _lastDay.Day];
        return (StartOf(days.Min()), StartOf(days.Max().AddDays(1)));
    }

    private DateTimeOffset StartOf(DateOnly day)
    {
        var midnight = day.ToDateTime(TimeOnly.MinValue);
        return new DateTimeOffset(midnight, _time.LocalTimeZone.GetUtcOffset(midnight));
    }

    /// <summary>Feeds may or may not share their rows, so only the longest is sure to count.</summary>
    private async Task<bool> IsTooLongAsync(HistoryExport export)
    {
        try
        {
            foreach (var feed in export.Feeds!)
            {
                var rollups = _history.ReadRollupsAsync(feed, export.From, export.To, export.To - export.From, Closing);
                var whole = await rollups.ToListAsync(Closing);
                if (whole.Sum(rollup => rollup.Count) >= Exports.MaxSpreadsheetRows)
                {
                    return true;
                }
            }
        }
        catch (IOException)
        {
            // The export meets the same fault, and reports it.
        }

        return false;
    }

    private sealed record Choice(string Text, TimeSpan? Span);
}
