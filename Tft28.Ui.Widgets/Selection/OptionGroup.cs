namespace Tft28.Ui.Widgets;

/// <summary>
/// A chooser that shows all of its items, up to 64. The focus stops at each, so turning past one does not choose it.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public abstract class OptionGroup<T> : Chooser<T>
{
    private const int MaxItems = 64;

    private readonly List<(T Item, Toggle Option)> _options = [];

    private protected OptionGroup() => IsFocusable = false;

    private protected abstract Toggle CreateOption();

    private protected override void RequireCount(int count)
    {
        if (count > MaxItems)
        {
            throw new ArgumentOutOfRangeException(
                nameof(count),
                $"{this} cannot show {count} items: {MaxItems} is the limit. Use a Roller or a list."
            );
        }
    }

    private protected override void OnItemsChanged()
    {
        MatchOptionsToItems();
        OrderChildren();
        OnChosenChanged();
        for (var index = 0; index < _options.Count; index++)
        {
            _options[index].Option.Text = TextAt(index);
        }

        RequireCount(Count);
    }

    private protected override void OnChosenChanged()
    {
        for (var index = 0; index < _options.Count; index++)
        {
            _options[index].Option.Value = index == Index;
        }
    }

    /// <summary>
    /// An option stays with its item, so that a finger or the focus on it never comes to mean another.
    /// </summary>
    private void MatchOptionsToItems()
    {
        var unmatched = _options.ToList();
        _options.Clear();
        for (var index = 0; index < Math.Min(Count, MaxItems); index++)
        {
            var item = ItemAt(index);
            var kept = unmatched.FindIndex(old => EqualityComparer<T>.Default.Equals(old.Item, item));
            _options.Add((item, kept >= 0 ? unmatched[kept].Option : NewOption()));
            if (kept >= 0)
            {
                unmatched.RemoveAt(kept);
            }
        }

        foreach (var (_, option) in unmatched)
        {
            ChildWidgets.Remove(option);
        }
    }

    private void OrderChildren()
    {
        for (var index = 0; index < _options.Count; index++)
        {
            var option = _options[index].Option;
            if (index == ChildWidgets.Count || ChildWidgets[index] != option)
            {
                ChildWidgets.Remove(option);
                ChildWidgets.Insert(index, option);
            }
        }
    }

    private Toggle NewOption()
    {
        var option = CreateOption().Verbatim();
        option.ValueChanged += (_, _) =>
        {
            var index = _options.FindIndex(entry => entry.Option == option);
            if (index >= 0 && index < Count)
            {
                Choose(index);
            }
        };
        return option;
    }
}
