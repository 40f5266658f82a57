namespace Gallery;

/// <summary>A group of samples, which is one row of the first page.</summary>
internal sealed record Section(string Name, IconShape Icon, Exhibit[] Exhibits);

internal static class Catalogue
{
    public static Section[] Sections =>
    [
        new("Show", Icons.Show, ShowingExhibits.All),
        new("Navigate", Icons.Menu, NavigationExhibits.All),
        new("Lay out", Icons.Tune, LayoutExhibits.All),
    ];
}
