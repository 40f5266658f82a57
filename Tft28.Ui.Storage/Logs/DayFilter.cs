using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>The calendar button of a log's page, and the day that the user has gone back to with it.</summary>
internal sealed class DayFilter
{
    private readonly Action _changed;

    /// <summary>The last day that is shown, or null for the newest entries.</summary>
    private DateOnly? _lastDay;

    public DayFilter(Action changed)
    {
        _changed = changed;
        Button = new Button("Go to date", ChooseAsync)
        {
            Icon = Icons.Calendar,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
        };
    }

    public Button Button { get; }

    /// <summary>Leaves out the rows after the chosen day.</summary>
    public LogQuery Narrow(LogQuery query)
    {
        if (_lastDay is not { } day)
        {
            return query;
        }

        var midnight = day.AddDays(1).ToDateTime(TimeOnly.MinValue);
        var end = new DateTimeOffset(midnight, LogTimes.ClockOf(Button).LocalTimeZone.GetUtcOffset(midnight));
        return query.Where($"{LogTable.Time} < ?", end.ToUnixTimeMilliseconds());
    }

    private async Task ChooseAsync()
    {
        var today = DateOnly.FromDateTime(LogTimes.ClockOf(Button).GetLocalNow().Date);
        var picker = new DatePicker { Value = _lastDay ?? today };
        var isConfirmed = await Button.Screen!.Navigator.Push(new PickerSheet("Go to date", picker)).ResultAsync();
        if (isConfirmed)
        {
            _lastDay = picker.Value == today ? null : picker.Value;
            Button.Kind = _lastDay is null ? ButtonKind.Plain : ButtonKind.Primary;
            _changed();
        }
    }
}
