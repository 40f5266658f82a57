using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Offers a few things to do with one network. Its result is the action that the user picks.</summary>
internal sealed class OfferSheet : Page<Func<Task<bool>>?>
{
    private readonly Column _rows = new() { Gap = 0 };

    public OfferSheet(Ssid name)
    {
        var close = new Button("Cancel", () => Close())
        {
            Icon = Icons.Close,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
        };
        var title = new Label(name.ToString())
        {
            Role = TextRole.Title,
            MaxLines = 1,
            MinFontSize = 14,
            MayBeCut = true,
            Grow = 1,
            Margin = new Insets(2, 0, 8, 0),
        };
        Kind = PageKind.Sheet;
        Padding = 0;
        Header = new Row { Gap = 0, Children = { close, title.Verbatim() } };
        Content = new ScrollView { Content = _rows };
        FirstFocus = _rows;
    }

    public void Offer(string text, IconShape icon, Func<Task<bool>> action) =>
        _rows.Add(new MenuItem(text, () => Close(action)) { Icon = icon, ShowsChevron = false });

    /// <returns>The result of the action, or false if the user picks none.</returns>
    public async Task<bool> RunAsync(Navigator navigator)
    {
        var action = await navigator.Push(this).ResultAsync();
        return action is not null && await action();
    }
}
