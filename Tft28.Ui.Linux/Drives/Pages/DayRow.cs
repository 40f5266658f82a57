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
        _row = new MenuItem(text, Choose) { Icon = Icons.Calendar };
        ChildWidgets.Add(_row.Localize(_ => ShowDay()));
    }

    public DateOnly Day { get; private set; }

    private void ShowDay() => _row.Hint = Day.ToString("d", Screen?.Culture);

    private void Choose()
    {
        var picker = new DatePicker { Value = Day, Grow = 1 };
        var sheet = new Page
        {
            Kind = PageKind.Sheet,
            Content = picker,
            FirstFocus = picker,
        };
        var confirm = new Button("OK", Confirm) { Kind = ButtonKind.Primary, Margin = new(0, 6, 8, 6) };
        sheet.Header = new TitleBar(_text) { Actions = { confirm } };
        Screen!.Navigator.Push(sheet);

        void Confirm()
        {
            Day = picker.Value;
            ShowDay();
            sheet.Close();
        }
    }
}
