namespace Tft28.Ui.Widgets;

/// <summary>Holds a tab's content, which needs the tab's level although it lies outside the tab.</summary>
internal sealed class TabContent : Widget
{
    private readonly Tab _tab;

    public TabContent(Tab tab)
    {
        _tab = tab;
        ChildWidgets.Add(tab.Content);
    }

    protected override Widget ActsFor => _tab;

    protected override Rect PaintBounds => default;
}
