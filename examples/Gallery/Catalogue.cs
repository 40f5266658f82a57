namespace Gallery;

/// <summary>A group of samples, which is one row of the first page.</summary>
internal sealed record Section(string Name, IconShape Icon, Exhibit[] Exhibits);

internal static class Catalogue
{
    public static Section[] Sections =>
        [
            new("Show", Icons.Show, DisplayExhibits.All),
            new("Text", Icons.Language, TextExhibits.All),
            new("Choose", Icons.Tune, ControlExhibits.All),
            new("Type", Icons.Keyboard, TextInputExhibits.All),
            new("Meters", Icons.Gauge, MeterExhibits.All),
            new("Charts", Icons.Chart, ChartExhibits.All),
            new("Process", Icons.Fan, ProcessExhibits.All),
            new("Set and unlock", Icons.Key, EntryExhibits.All),
            new("Alarms and logs", Icons.Alarm, AlarmExhibits.All),
            new("Scroll and page", Icons.List, ListExhibits.All),
            new("Navigate", Icons.Menu, NavigationExhibits.All),
            new("Lay out", Icons.QrCode, LayoutExhibits.All),
            new("Paint", Icons.Palette, PaintingExhibits.All),
        ];
}
