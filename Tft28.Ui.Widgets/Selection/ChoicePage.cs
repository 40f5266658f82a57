namespace Tft28.Ui.Widgets;

/// <summary>A page that lists items, with a mark on the current one, and closes when the user picks one.</summary>
internal abstract class ChoicePage<T> : Page
{
    protected ChoicePage(Func<T, string> textOf, Func<T, string>? detailOf, Predicate<T> isChosen)
    {
        List = new ListView<T>().WithRows(
            () => new OptionRow().Verbatim(),
            (row, item) =>
            {
                row.Show(textOf(item), detailOf?.Invoke(item) ?? "", isChosen(item));
                if (isChosen(item))
                {
                    OnChosenRowShown(row.Parent);
                }
            }
        );
        List.ItemClicked += (_, click) => Pick(click.Item);
    }

    /// <summary>The user has picked an item. The page has closed, so a handler may navigate.</summary>
    public event Action<T>? Picked;

    public event Action? Left;

    public ListView<T> List { get; }

    public abstract void ShowItems(IReadOnlyList<T> items);

    protected virtual void Pick(T item)
    {
        Close();
        Picked?.Invoke(item);
    }

    protected virtual void OnChosenRowShown(Widget? row) { }

    protected override void OnDetached() => Left?.Invoke();
}
