namespace Gallery;

/// <summary>A group of samples, which is one row of the first page.</summary>
internal sealed record Section(string Name, IconShape Icon, Exhibit[] Exhibits);

internal static class Catalogue
{
    public static Section[] Sections =>
        [
            new("Show", Icons.Show, ShowingExhibits.All),
            new("Text", Icons.Language, TextExhibits.All),
            new("Choose", Icons.Tune, ChoosingExhibits.All),
            new("Type", Icons.Keyboard, TypingExhibits.All),
            new("Meters", Icons.Gauge, MeterExhibits.All),
            new("Charts", Icons.Chart, ChartExhibits.All),
            new("Set and unlock", Icons.Key, EntryExhibits.All),
            new("Alarms and logs", Icons.Alarm, AlarmExhibits.All),
            new("Scroll and page", Icons.List, ArrangingExhibits.All),
            new("Navigate", Icons.Menu, NavigationExhibits.All),
            new("Lay out", Icons.QrCode, LayoutExhibits.All),
            new("Paint", Icons.Palette, PaintingExhibits.All),
        ];
}
