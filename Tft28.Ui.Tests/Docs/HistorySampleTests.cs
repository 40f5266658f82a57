using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Docs;

public sealed class HistorySampleTests
{
    [Fact]
    public void The_oven_s_temperatures_can_be_read_after_a_restart()
    {
        using var first = UiHarness.Host(AddOven);
        var oven = first.Services.GetRequiredService<Oven>();
        var from = first.Time.GetUtcNow();
        foreach (var temperature in (double[])[180, 190, 230])
        {
            oven.Temperature.Write(temperature);
            first.Advance(TimeSpan.FromSeconds(1));
        }

        using var second = first.Restart(offFor: TimeSpan.FromHours(8));
        var history = second.Services.GetRequiredService<History>();
        var to = second.Time.GetUtcNow();
        using var report = new StringWriter { NewLine = "\n" };
        second.Run(async () =>
        {
            await foreach (var sample in history.ReadAsync("Temperature", from, to))
            {
                report.WriteLine($"{sample.At:O} {sample.Value}");
            }

            await foreach (var hour in history.ReadRollupsAsync("Temperature", from, to, TimeSpan.FromHours(1)))
            {
                report.WriteLine($"{hour.Start:O} {hour.Min} {hour.Mean} {hour.Max}");
            }
        });

        Assert.Matches(@"^\S+ 180\n\S+ 190\n\S+ 230\n\S+ 180 200 230\n$", report.ToString());
    }

    private static void AddOven(IServiceCollection services)
    {
        services.AddTft28Ui().UseHomePage(_ => new Page { Content = new Label("Oven") });
        services.AddTft28Storage("oven").KeepHistory(maxAge: TimeSpan.FromDays(90), maxBytes: 200_000_000);
        services.AddSingleton<Oven>();
    }

    public sealed class Oven
    {
        public Oven(TimeProvider time, History history)
        {
            Temperature = new Feed(time);
            history.Record("Temperature", Temperature, unit: "°C");
        }

        public Feed Temperature { get; }
    }
}
