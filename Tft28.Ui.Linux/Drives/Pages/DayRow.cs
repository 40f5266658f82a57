using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>A row that shows a day, and opens a sheet to choose another.</summary>
internal sealed class DayRow : Widget
{
    private readonly string _text;
    private readonly MenuItem _row;

    public DayRow(string text, DateOnly day)
    {
        _text = text;
        Day = day;
        _row = new MenuItem(text, ChooseAsync) { Icon = Icons.Calendar };
        ChildWidgets.Add(_row.Localize(_ => ShowDay()));
    }

    public DateOnly Day { get; private set; }

    private void ShowDay() => _row.Hint = Day.ToString("d", Screen?.Culture);

    private async Task ChooseAsync()
    {
        var picker = new DatePicker { Value = Day };
        var isConfirmed = await Screen!.Navigator.Push(new PickerSheet(_text, picker)).ResultAsync();
        if (isConfirmed)
        {
            Day = picker.Value;
            ShowDay();
        }
    }
}
