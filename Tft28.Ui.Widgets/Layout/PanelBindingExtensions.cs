namespace Tft28.Ui.Widgets;

/// <summary>Fills panels from lists.</summary>
public static class PanelBindingExtensions
{
    /// <summary>
    /// Makes the panel's children one widget for each item, and keeps them so if the list is observable. An item that
    /// stays keeps its widget. For more than a few dozen items, use a list view.
    /// </summary>
    /// <returns>The panel, so that the call can stand inside an initializer.</returns>
    public static TPanel BindChildren<TPanel, T>(this TPanel panel, IReadOnlyList<T> items, Func<T, Widget> create)
        where TPanel : Panel
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(create);
        List<(T Item, Widget Widget)> shown = [];
        LiveItems<T>? live = null;
        live = new LiveItems<T>(panel, () =>
        {
            var spare = shown
                .GroupBy(pair => ValueTuple.Create(pair.Item), pair => pair.Widget)
                .ToDictionary(same => same.Key, same => new Queue<Widget>(same));
            shown = [.. live!.Select(item => (item, TakeSpare(spare, item) ?? create(item)))];
            Match(panel.Children, shown.ConvertAll(pair => pair.Widget));
        });
        live.Source = items;
        return panel;
    }

    /// <summary>The key is a tuple, since an item may be null.</summary>
    private static Widget? TakeSpare<T>(Dictionary<ValueTuple<T>, Queue<Widget>> spare, T item)
    {
        var widgets = spare.GetValueOrDefault(ValueTuple.Create(item));
        return widgets is { Count: > 0 } ? widgets.Dequeue() : null;
    }

    private static void Match(WidgetCollection children, List<Widget> wanted)
    {
        foreach (var gone in children.Except(wanted).ToList())
        {
            children.Remove(gone);
        }

        for (var i = 0; i < wanted.Count; i++)
        {
            if (wanted[i].Parent is null)
            {
                children.Insert(i, wanted[i]);
            }
            else if (children[i] != wanted[i])
            {
                children.Move(children.IndexOf(wanted[i]), i);
            }
        }
    }
}
