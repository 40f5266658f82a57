namespace Tft28.Ui.Widgets;

/// <summary>Asks how long an alarm is to be shelved.</summary>
internal sealed class ShelveSheet : Page<TimeSpan?>
{
    public ShelveSheet(IReadOnlyList<TimeSpan> times)
    {
        Kind = PageKind.Sheet;
        Header = new TitleBar("Shelve for");
        Padding = 0;
        var list = new ListView<TimeSpan> { Items = times, Display = Describe };
        list.ItemClicked += (_, e) => Close(e.Item);
        Content = list;
    }

    private string Describe(TimeSpan time)
    {
        string[] parts =
        [
            time.TotalHours >= 1 ? Translate("{0} h", (int)time.TotalHours) : "",
            time.Minutes > 0 ? Translate("{0} min", time.Minutes) : "",
            time.Seconds > 0 ? Translate("{0} s", time.Seconds) : "",
        ];
        return string.Join(' ', parts.Where(part => part.Length > 0));
    }
}
