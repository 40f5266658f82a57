using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Offers a few things to do with one named item. Its result is the action that the user picks.</summary>
internal sealed class OfferSheet<TAction> : Page<TAction?>
    where TAction : Delegate
{
    private readonly Column _rows = new() { Gap = 0 };

    public OfferSheet(string name)
    {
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
        };
        Kind = PageKind.Sheet;
        Padding = 0;
        Header = new Row { Gap = 0, Children = { close, title.Verbatim() } };
        Content = new ScrollView { Content = _rows };
        FirstFocus = _rows;
    }

    public void Offer(string text, IconShape icon, TAction action) =>
        _rows.Add(new MenuItem(text, () => Close(action)) { Icon = icon, ShowsChevron = false });
}
