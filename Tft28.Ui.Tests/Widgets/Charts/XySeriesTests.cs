namespace Tft28.Ui.Tests.Widgets;

public class XySeriesTests
{
    [Fact]
    public void Each_series_has_its_data_its_axis_and_its_name()
    {
        var plot = new XyPlot
        {
            Series = [new("Gain"), new("Phase") { IsOnSecondAxis = true, Brush = Red }],
            SecondAxis = new(0, 1000) { Unit = "°" },
        };
        plot.SetPoints([0, 40], [1, 4]);
        plot.SetWaveform([500, 500], start: 60, step: 20, series: 1);
        using var ui = UiHarness.Show(plot);

        var line = ui.InkOf(plot).FindAll(new Rect(plot.PlotBounds.Size).Contains);

        Assert.Equal(["Gain", "Phase (°)"], ui.PaintedTexts().Take(2));
        Assert.InRange(plot.ShownRange.Max, 4, 5);
        Assert.Equal(plot.PlotBounds.Height / 2.0, line.Average(point => point.Y), 1.5);
        Assert.Equal(plot.PlotBounds.Width * 0.75, line.Min(point => point.X), 5.0);
    }

    [Fact]
    public void Data_stays_with_its_index_and_needs_a_series()
    {
        var plot = new XyPlot();
        plot.SetPoints([1, 2], [1, 2]);

        var error = Assert.Throws<ArgumentOutOfRangeException>(() => plot.SetPoints([1], [1], series: 1));
        plot.Series = [new("a"), new("b")];
        plot.SetPoints([1], [1], series: 1);

        Assert.Contains("Set its Series first", error.Message);
        Assert.Equal(new WidgetDescription(WidgetRole.Indicator, "a, b", 3), plot.Describe());
    }
}
