using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>A recipe in the list: a mark if it is chosen, its name and summary, and a button for the rest.</summary>
internal sealed class RecipeRowView : Widget
{
    private readonly Icon _mark = new(Icons.Check) { Size = 20, VerticalAlignment = Align.Center };
    private readonly Icon _icon = new()
    {
        Size = 36,
        Foreground = Brush.Accent,
        VerticalAlignment = Align.Center,
        Margin = new Insets(4, 0),
    };
    private readonly Label _name = new()
    {
        MaxLines = 1,
        MinFontSize = 14,
        MayBeCut = true,
    };
    private readonly Label _summary = new() { Role = TextRole.Caption, MayBeCut = true };

    public RecipeRowView(int summaryLines, Action<string> offerChanges)
    {
        _summary.MaxLines = summaryLines;
        var more = new Button("More", () => offerChanges(_name.Text))
        {
            Icon = Icons.More,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
            VerticalAlignment = Align.Center,
        };
        var texts = new Column
        {
            Gap = 0,
            Grow = 1,
            VerticalAlignment = Align.Center,
            Margin = new Insets(4, 0, 0, 0),
            Children = { _name, _summary },
        };
        ChildWidgets.Add(new Row { Gap = 2, Children = { _icon, texts, _mark, more } });
    }

    public override WidgetDescription Describe() => _name.Describe();

    public void Show(string name, string summary, IconShape? icon, bool isChosen)
    {
        _icon.Shape = icon;
        _icon.IsVisible = icon is not null;
        _name.Text = name;
        _name.Foreground = isChosen ? Brush.Accent : Brush.Text;
        _summary.Text = summary;
        _summary.IsVisible = summary.Length > 0;
        _mark.Shape = Icons.Check;
        _mark.Foreground = Brush.Accent;
        _mark.IsVisible = isChosen;
    }

    public void ShowUnreadable(string name)
    {
        Show(name, Translate("Cannot be read"), icon: null, isChosen: false);
        _name.Foreground = Brush.Muted;
        _mark.Shape = Icons.Warning;
        _mark.Foreground = Brush.Warning;
        _mark.IsVisible = true;
    }
}
