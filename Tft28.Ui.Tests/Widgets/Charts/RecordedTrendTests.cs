using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>Charts on the real history.</summary>
public class RecordedTrendTests
{
    [Fact]
    public void After_a_restart_a_trend_shows_both_runs_with_a_gap_between_them()
    {
        using var first = UiHarness.Host(AddOven);
        Heat(first, seconds: 120, temperature: 20);

        using var second = first.Restart(offFor: TimeSpan.FromMinutes(2));
        var chart = second.Find<TrendChart>();
        var feed = chart.Series[0].Feed;
        second.Advance(Ms(250));
        Assert.Equal(new TrendStatistics(20, 20, 20, 120), chart.StatisticsOf(feed));
        Heat(second, seconds: 60, temperature: 80);

        Assert.Equal(2, second.InkOf(chart).Stretches());
        Assert.Equal(180, chart.StatisticsOf(feed).Count);

        var now = second.Time.GetUtcNow();
        second.Run(() => chart.View = new(now.AddDays(-400), now));
        second.Advance(Ms(250));
        Assert.Equal(180, chart.StatisticsOf(feed).Count);
        Assert.Equal(40, chart.StatisticsOf(feed).Mean, 1e-4);
    }

    [Fact]
    public void Setting_the_clock_keeps_the_samples_in_view_and_a_later_step_counts_none_twice()
    {
        using var ui = UiHarness.Host(AddOven);
        var chart = ui.Find<TrendChart>();
        var feed = chart.Series[0].Feed;
        ui.Run(() => chart.Span = TimeSpan.FromMinutes(30));
        Heat(ui, seconds: 30, temperature: 20);

        ui.SetClock(ui.Time.GetUtcNow().AddDays(100));
        Heat(ui, seconds: 30, temperature: 40);
        Assert.Equal(60, chart.StatisticsOf(feed).Count);
        Assert.Equal(0, (ui.Time.GetUtcNow() - chart.View.To).TotalSeconds, 0.2);

        // By now the clock counts as set, so a step leaves the samples at their times, a day back.
        ui.Advance(TimeSpan.FromMinutes(11));
        ui.SetClock(ui.Time.GetUtcNow().AddDays(1));

        // The store looks for steps every 10 s.
        ui.Advance(TimeSpan.FromSeconds(10));
        Heat(ui, seconds: 30, temperature: 60);
        Assert.Equal(30, chart.StatisticsOf(feed).Count);

        ui.Run(() => chart.Span = TimeSpan.FromHours(30));
        ui.Advance(Ms(250));
        Assert.Equal(90, chart.StatisticsOf(feed).Count);
    }

    private static void Heat(UiHarness ui, int seconds, double temperature)
    {
        var feed = ui.Services.GetRequiredService<Oven>().Temperature;
        for (var i = 0; i < seconds; i++)
        {
            feed.Write(temperature);
            ui.Advance(TimeSpan.FromSeconds(1));
        }
    }

    private static void AddOven(IServiceCollection services)
    {
        services.AddSingleton<Oven>();
        services.AddTft28Ui().UseHomePage<OvenPage>();
        services.AddTft28Storage("oven");
    }

    private sealed class Oven
    {
        public Oven(TimeProvider time, History history)
        {
            Temperature = new Feed(time);
            history.Record("Temperature", Temperature, unit: "°C");
        }

        public Feed Temperature { get; }
    }

    private sealed class OvenPage : Page
    {
        public OvenPage(Oven oven) =>
            Content = new TrendChart
            {
                Span = TimeSpan.FromMinutes(10),
                ShowsLegend = false,
                Series = [new("Oven", oven.Temperature) { Brush = Red }],
            };
    }
}
