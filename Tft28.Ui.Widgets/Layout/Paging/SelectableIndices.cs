namespace Tft28.Ui.Widgets;

/// <summary>The indices of the tabs or pages that can be chosen, in rising order.</summary>
internal sealed class SelectableIndices
{
    private readonly List<int> _indices = [];

    public int Count => _indices.Count;

    public int this[int rank] => _indices[rank];

    public void Update(WidgetCollection widgets, Predicate<Widget> isAvailable)
    {
        _indices.Clear();
        for (var index = 0; index < widgets.Count; index++)
        {
            if (isAvailable(widgets[index]))
            {
                _indices.Add(index);
            }
        }
    }

    /// <summary>How many selectable indices come before this one; negative if it is not available itself.</summary>
    public int RankOf(int index) => _indices.BinarySearch(index);

    /// <summary>The index itself if it is available, or else the next, or else the last. With none, it stays.</summary>
    public int NearestTo(int index)
    {
        var rank = RankOf(index);
        return rank >= 0 || Count == 0 ? index : _indices[Math.Min(~rank, Count - 1)];
    }
}
