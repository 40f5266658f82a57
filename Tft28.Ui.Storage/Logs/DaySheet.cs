using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Asks for the day of a log to go to.</summary>
internal sealed class DaySheet : Page<DateOnly?>
{
    public DaySheet(DateOnly day)
    {
        Kind = PageKind.Sheet;
        var picker = new DatePicker { Value = day, Grow = 1 };
        var confirm = new Button("OK", () => Close(picker.Value))
        {
            Kind = ButtonKind.Primary,
            Margin = new(0, 6, 8, 6),
        };
        Header = new TitleBar("Go to date") { Actions = { confirm } };
        Content = picker;
        FirstFocus = picker;
    }

    /// <summary>The midnight that ends a day, in the time zone of a widget's screen.</summary>
    public static DateTimeOffset EndOf(Widget widget, DateOnly day)
    {
        var midnight = day.AddDays(1).ToDateTime(TimeOnly.MinValue);
        return new DateTimeOffset(midnight, LogTimes.ClockOf(widget).LocalTimeZone.GetUtcOffset(midnight));
    }
}
