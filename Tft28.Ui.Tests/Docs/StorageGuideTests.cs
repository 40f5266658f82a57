using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Docs;

public sealed class StorageGuideTests
{
    [Fact]
    public void A_latched_alarm_outlives_a_power_cut()
    {
        using var ui = UiHarness.Host(AddOven);
        ui.Services.GetRequiredService<Heater>().TooHot.Raise();
        ui.Advance(TimeSpan.FromSeconds(1));

        using var next = ui.Restart(offFor: TimeSpan.FromHours(8), cutPower: true);

        Assert.NotNull(next.Services.GetRequiredService<Heater>().TooHot.State);
    }

    [Fact]
    public void What_is_saved_before_the_next_step_outlives_a_power_cut_at_once()
    {
        using var ui = UiHarness.Host(AddOven);
        var store = ui.Services.GetRequiredService<StateStore>();
        var heater = ui.Services.GetRequiredService<Heater>();
        heater.TooHot.Raise();

        ui.Run(async () =>
        {
            await store.SaveAsync();
            heater.SwitchOn();
        });
        using var next = ui.Restart(cutPower: true);

        Assert.True(heater.IsOn);
        Assert.NotNull(next.Services.GetRequiredService<Heater>().TooHot.State);
    }

    private static void AddOven(IServiceCollection services)
    {
        services.AddSingleton<Heater>();
        services.AddTft28Ui().UseHomePage(_ => new Page { Content = new Label("Oven") });
        services.AddTft28Storage("oven");
    }

    private sealed class Heater(AlarmCenter alarms)
    {
        public Alarm TooHot { get; } = alarms.Define("Too hot", Severity.Critical, latches: true);

        public bool IsOn { get; private set; }

        public void SwitchOn() => IsOn = true;
    }
}
