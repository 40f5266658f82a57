using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class LowChartTests
{
    private static readonly double[] Samples = [3, 5, 8, 9, 7, 4, 5, 6];

    public static TheoryData<string> Kinds => ["trend", "xy", "bars", "histogram"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_chart_keeps_room_for_its_data_at_any_height_and_gets_its_axes_back(string kind)
    {
        var chart = Create(kind);
        using var ui = UiHarness.Show(new Column { chart });

        for (var height = 20; height <= 120; height += 4)
        {
            ui.Run(() => chart.Height = height);

            Assert.InRange(chart.PlotBounds.Height, 20, height);
            ui.VerifyGlass();
        }

        Assert.Contains(ui.PaintedTexts(chart), text => text.Contains('V', StringComparison.Ordinal));
    }

    [Fact]
    public void Low_charts_show_only_their_data() => Looks.MatchInThemes("low-charts", () =>
        {
            var column = new Column();
            foreach (var kind in new[] { "trend", "xy", "bars", "histogram" })
            {
                var chart = Create(kind);
                chart.Height = 56;
                column.Add(chart);
            }

            return column;
        });

    private static Chart Create(string kind)
    {
        Chart chart = kind switch
        {
            "trend" => CreateTrend(),
            "xy" => CreateXyPlot(),
            "bars" => new BarChart([.. Samples.Select((value, index) => new Bar($"{index}", value))]),
            _ => CreateHistogram(),
        };
        chart.Axis = new() { Unit = "V" };
        return chart;
    }

    private static TrendChart CreateTrend()
    {
        var time = new FakeTimeProvider();
        var feed = new Feed(time);
        foreach (var sample in Samples)
        {
            time.Advance(TimeSpan.FromSeconds(1));
            feed.Write(sample);
        }

        return new TrendChart { Span = TimeSpan.FromSeconds(7), Series = [new("Supply", feed)] };
    }

    private static XyPlot CreateXyPlot()
    {
        var plot = new XyPlot();
        plot.SetWaveform(Samples);
        return plot;
    }

    private static Histogram CreateHistogram()
    {
        var histogram = new Histogram(0, 10, bins: 5);
        histogram.SetSamples(Samples);
        return histogram;
    }
}
