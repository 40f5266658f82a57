using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Shows a picker. Its result says whether the user has confirmed the picker's value.</summary>
internal sealed class PickerSheet : Page<bool>
{
    public PickerSheet(string title, Widget picker)
    {
        Kind = PageKind.Sheet;
        picker.Grow = 1;
        var confirm = new Button("OK", () => Close(true)) { Kind = ButtonKind.Primary, Margin = new(0, 6, 8, 6) };
        Header = new TitleBar(title) { Actions = { confirm } };
        Content = picker;
        FirstFocus = picker;
    }
}
