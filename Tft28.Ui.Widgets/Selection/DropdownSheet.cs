namespace Tft28.Ui.Widgets;

/// <summary>The sheet that a dropdown opens.</summary>
internal sealed class DropdownSheet<T> : ChoicePage<T>
{
    public DropdownSheet(Dropdown<T> dropdown)
        : base(dropdown.CaptionOf, detailOf: null, dropdown.IsChosen)
    {
        Kind = PageKind.Sheet;
        Header = string.IsNullOrEmpty(dropdown.Title) ? null : new TitleBar(dropdown.Title).Verbatim();
        Content = List;
    }

    public override void ShowItems(IReadOnlyList<T> items) => List.Items = items;

    protected override void OnChosenRowShown(Widget? row) => FirstFocus = row;

    /// <summary>Some of the page behind stays in sight, to be tapped.</summary>
    protected override Size Measure(Constraints limits) =>
        base.Measure(limits.Deflate(new Insets(0, Theme.TouchTarget, 0, 0)));
}
