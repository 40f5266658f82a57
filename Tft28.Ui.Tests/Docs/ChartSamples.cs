using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Docs;

public class ChartSamples
{
    [Fact]
    public void The_sample_gives_the_mean_of_last_night()
    {
        var time = new FakeTimeProvider(new(2026, 3, 12, 10, 0, 0, TimeSpan.Zero));
        var feed = new Feed(time);
        new FakeArchive(feed).Store(TimeSpan.FromDays(1), Ms(60_000), age => age.TotalHours > 3 ? 16 : 21);
        var chart = new TrendChart { Series = [new("Room", feed)] };
        var summary = new Label();
        using var ui = UiHarness.Show(new Column { chart, summary }, new() { Time = time });

        ui.Run(() => ShowLastNight(chart, feed, summary, morning: new(2026, 3, 12, 6, 0, 0, TimeSpan.Zero)));
        ui.Advance(Ms(250));

        Assert.Equal("Mean 16.0 °C", summary.Text);
        Assert.Contains("00h", ui.PaintedTexts(chart));
    }

    private static void ShowLastNight(TrendChart chart, Feed temperature, Label summary, DateTimeOffset morning)
    {
        chart.StatisticsChanged += (_, _) =>
        {
            var statistics = chart.StatisticsOf(temperature);
            summary.Text = chart.IsLoading ? "…" : $"Mean {statistics.Mean:F1} °C";
        };
        chart.FormatTime = time => $"{time:HH}h";
        chart.View = new TrendView(From: morning.AddHours(-12), To: morning);
    }
}
