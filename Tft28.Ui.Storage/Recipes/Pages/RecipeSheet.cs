using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Offers what can be done with one recipe. Its result is the action that the user picks.</summary>
internal sealed class RecipeSheet : Page<Func<Task>?>
{
    private readonly Column _rows = new() { Gap = 0 };

    public RecipeSheet(string name)
    {
        Kind = PageKind.Sheet;
        var close = new Button("Cancel", () => Close())
        {
            Icon = Icons.Close,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
        };
        var title = new Label(name)
        {
            Role = TextRole.Title,
            MaxLines = 1,
            MinFontSize = 14,
            MayBeCut = true,
            Grow = 1,
            Margin = new Insets(2, 0, 8, 0),
        }.Verbatim();
        Header = new Row { Gap = 0, Children = { close, title } };
        Padding = 0;
        Content = new ScrollView { Content = _rows };
        FirstFocus = _rows;
    }

    public void Offer(string text, IconShape icon, Func<Task> action) =>
        _rows.Add(new MenuItem(text, () => Close(action)) { Icon = icon, ShowsChevron = false });
}
