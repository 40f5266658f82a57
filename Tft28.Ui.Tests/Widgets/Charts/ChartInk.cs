namespace Tft28.Ui.Tests.Widgets;

/// <summary>
/// Finds a chart's data on the glass. The tests draw it in pure red, which no theme colour comes near.
/// </summary>
internal static class ChartInk
{
    /// <summary>The red pixels of the whole screen, counted from the plot's top left.</summary>
    public static List<Point> InkOf(this UiHarness ui, Chart chart) =>
        ui.InkFrom(chart.ScreenBounds.Origin + chart.PlotBounds.Origin);

    public static List<Point> InkFrom(this UiHarness ui, Point origin)
    {
        ui.Advance(Ms(120));
        var picture = ui.Capture();
        var ink = new List<Point>();
        for (var i = 0; i < picture.Size.Width * picture.Size.Height; i++)
        {
            var point = new Point(i % picture.Size.Width, i / picture.Size.Width);
            if (picture[point] is { R: > 128, G: < 40, B: < 40 })
            {
                ink.Add(point - origin);
            }
        }

        return ink;
    }

    /// <summary>How many separate stretches of columns have ink.</summary>
    public static int Stretches(this List<Point> ink)
    {
        var columns = ink.Select(point => point.X).ToHashSet();
        return columns.Count(x => !columns.Contains(x - 1));
    }
}
