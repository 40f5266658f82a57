namespace Tft28.Ui.Widgets;

/// <summary>The places of the tabs or pages that can be chosen, in rising order.</summary>
internal sealed class AvailablePlaces
{
    private readonly List<int> _places = [];

    public int Count => _places.Count;

    public int this[int rank] => _places[rank];

    public void Update(WidgetCollection widgets, Predicate<Widget> isAvailable)
    {
        _places.Clear();
        for (var place = 0; place < widgets.Count; place++)
        {
            if (isAvailable(widgets[place]))
            {
                _places.Add(place);
            }
        }
    }

    /// <summary>How many available places come before this one; negative if it is not available itself.</summary>
    public int RankOf(int place) => _places.BinarySearch(place);

    /// <summary>The place itself if it is available, or else the next, or else the last. With none, it stays.</summary>
    public int NearestTo(int place)
    {
        var rank = RankOf(place);
        return rank >= 0 || Count == 0 ? place : _places[Math.Min(~rank, Count - 1)];
    }
}
