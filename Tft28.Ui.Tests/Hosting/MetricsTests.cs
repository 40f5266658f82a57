using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Hosting;

[Collection<WholeProcess>]
public class MetricsTests
{
    [Fact]
    public async Task Two_screens_take_their_own_touches_and_their_metrics_reach_an_exporter_apart()
    {
        var exported = new List<Metric>();
        using var telemetry = Sdk.CreateMeterProviderBuilder()
            .AddMeter("Tft28.Ui")
            .AddInMemoryExporter(exported)
            .Build();
        var display = new Plant.FlakyDisplay();
        var finger = new Plant.HandTouch();
        var reading = new Box(Green);
        using var plant = new Plant("", ui =>
            ui.AddMetrics()
                .AddMetrics()
                .Services.AddTft28Ui(
                    "back",
                    new ConfigurationBuilder().AddCommandLine([TestHost.NoState]).Build().GetSection("Tft28")
                )
                .UseDisplay(_ => display)
                .UseTouch(_ => finger)
                .UseHomePage(_ => new Page { Padding = 0, Content = reading })
                .AddMetrics()
                .AddHealthCheck()
        );
        reading.TouchDown += (_, _) => reading.Color = Blue;
        plant.Reading.TouchDown += (_, _) => plant.Reading.Color = Green;
        await plant.StartHealthyAsync();
        var back = plant.Host.Services.GetRequiredKeyedService<Screen>("back");
        await plant.UntilAsync(() => back.Glass.Frame > 0 && plant.Screen.Glass.Frame > 0);

        display.Glass.BeforeWrite = () => plant.Time.Advance(Ms(40));
        finger.IsDown = true;
        await plant.UntilAsync(() => display.Glass[30, 30] is [0, 0x1F] && back.Glass.Frame == back.FrameCount);
        telemetry.ForceFlush();

        Assert.Equal([0xF8, 0], plant.Display.Glass[30, 30]);
        Assert.Equal(
            (64 * 64 * 2, 2 * 64 * 64 * 2),
            (Point("tft28.display.sent", "main").GetSumLong(), Point("tft28.display.sent", "back").GetSumLong())
        );
        Assert.Equal(
            (0, 0),
            (Point("tft28.frames.merged", "back").GetSumLong(), Point("tft28.recoveries", "back").GetSumLong())
        );
        Assert.Equal(
            (1, 2),
            (
                Point("tft28.frame.duration", "main").GetHistogramCount(),
                Point("tft28.frame.duration", "back").GetHistogramCount()
            )
        );
        Assert.InRange(Point("tft28.flush.duration", "back").GetHistogramSum(), 0.04, 60);
        Assert.Equal(1, Point("tft28.touch.latency", "back").GetHistogramCount());
        Assert.InRange(Point("tft28.touch.latency", "back").GetHistogramSum(), 0.04, 60);
        Assert.Empty(Points("tft28.touch.latency", "main"));
        Assert.Equal(
            ["tft28", "tft28.back"],
            (
                await plant.Host.Services.GetRequiredService<HealthCheckService>().CheckHealthAsync(TestEnds)
            ).Entries.Keys.Order()
        );
        plant.Finger.IsDown = true;
        await plant.UntilAsync(() => plant.Display.Glass[30, 30] is [0x07, 0xE0]);

        MetricPoint Point(string name, string screen) => Assert.Single(Points(name, screen));

        List<MetricPoint> Points(string name, string screen)
        {
            var points = new List<MetricPoint>();
            foreach (var metric in exported.Where(metric => metric.Name == name))
            {
                foreach (var point in metric.GetMetricPoints())
                {
                    foreach (var tag in point.Tags)
                    {
                        if (tag.Key == "tft28.screen" && screen.Equals(tag.Value))
                        {
                            points.Add(point);
                        }
                    }
                }
            }

            return points;
        }
    }
}
