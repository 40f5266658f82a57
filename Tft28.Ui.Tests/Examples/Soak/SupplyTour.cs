using BenchSupply;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Tests.Programs;

/// <summary>
/// The bench supply: a new voltage, the trend, a short that trips, the alarms, a preset and the theme. Its output stays
/// on between rounds.
/// </summary>
internal sealed class SupplyTour : Tour
{
    private static readonly TimeSpan Watching = TimeSpan.FromSeconds(3);

    private readonly Random _random = new(1);
    private readonly BenchSupply.Supply _supply;
    private long _samples;
    private long _trips;

    public SupplyTour()
        : base(
            UiHarness.Host(
                (services, configuration) => services.AddBenchSupply(configuration),
                Refreshed(TouchController.Xpt2046)
            )
        )
    {
        _supply = Ui.Services.GetRequiredService<BenchSupply.Supply>();
        _supply.Volts.PropertyChanged += (_, _) => _samples++;
        Fill(Ui.Services.GetRequiredService<AlarmCenter>().History);
        Work("Output");
    }

    public override void Use(int round)
    {
        Work("Voltage", "1", $"{_random.Next(10)}", "V");
        Work(["Trend", .. Enumerable.Repeat("Span", round % 4)]);
        Ui.Advance(Watching);
        Tap("Back");

        Work("Load", "Short");
        Assert.Equal("Over-current", _supply.Trip?.Name);
        _trips++;
        Tap("Acknowledge", "Load", "Motor");

        switch (round % 3)
        {
            case 0:
                Tap("Menu", "Alarms", "History", "Back", "Back");
                break;
            case 1:
                Tap("Presets");
                Ui.Tap(Ui.FindAll<Button>("More")[_random.Next(3)]);
                Tap("Store present setup", "Store", "Back");
                break;
            default:
                Tap("Menu", "Look", Ui.Theme == Theme.Dark ? "Light" : "Dark", "Back");
                break;
        }

        Work("Output");
        Ui.Advance(Watching);
        Assert.True(_supply.IsOn);
    }

    public override string ToString() =>
        $"Bench supply: {base.ToString()}, {_samples} samples of each of three quantities, {_trips} trips";

    private void Tap(params string[] names)
    {
        foreach (var name in names)
        {
            Ui.Tap(name);
        }
    }

    private void Work(params string[] names)
    {
        Tap(names);
        Ui.Advance(Ms(500));
    }
}
