using BenchSupply;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Programs;

/// <summary>The bench supply on a harness, with a state directory that outlives a restart.</summary>
public abstract class Bench : IDisposable
{
    /// <summary>For pictures. The harness starts at midnight, which would put a date on the trend.</summary>
    private protected static DateTimeOffset Afternoon { get; } = new(2027, 5, 4, 14, 30, 0, TimeSpan.Zero);

    private protected TempFolder Folder { get; } = new();

    private protected UiHarness Ui { get; private set; }

    private protected BenchSupply.Supply Supply => Ui.Services.GetRequiredService<BenchSupply.Supply>();

    private protected Settings<SupplySettings> Store => Ui.Services.GetRequiredService<Settings<SupplySettings>>();

    private protected Recipes<Setup> Presets => Ui.Services.GetRequiredService<Recipes<Setup>>();

    private protected AlarmCenter Alarms => Ui.Services.GetRequiredService<AlarmCenter>();

    private protected string[] Readings => [.. Ui.FindAll<Readout>().Select(readout => readout.Text)];

    private protected string[] Signs => [.. Ui.FindAll<Badge>().Select(badge => badge.Text)];

    public void Dispose()
    {
        Ui?.Dispose();
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected void Start(HarnessOptions options = null, IMeter meter = null, string[] arguments = null)
    {
        Ui?.Dispose();
        var configuration = new ConfigurationBuilder().AddCommandLine(arguments ?? []).Build();
        options ??= new HarnessOptions();
        options.StateDirectory = Folder.Path;
        Ui = UiHarness.Host(
            services =>
            {
                services.AddBenchSupply(configuration);
                if (meter is not null)
                {
                    services.AddSingleton(_ => meter);
                }
            },
            options
        );
    }

    private protected void Restart(bool cutPower = false)
    {
        using var old = Ui;
        Ui = old.Restart(cutPower: cutPower);
    }

    private protected void Wait(double seconds) => Ui.Advance(TimeSpan.FromSeconds(seconds));

    private protected void Tap(params string[] names)
    {
        foreach (var name in names)
        {
            Ui.Tap(name);
        }
    }

    /// <summary>Taps something, and waits for the supply and the readouts to follow.</summary>
    private protected void Work(params string[] names)
    {
        Tap(names);
        Wait(1);
    }

    /// <summary>In every theme, upright and on its side.</summary>
    private protected void Audit() =>
        Ui.Across(
            variant =>
            {
                // The shell sets the theme too, and must not have put its own back.
                Assert.Equal(variant.Theme.Background, Ui.Theme.Background);
                Ui.Audit();
            },
            new()
            {
                Themes = [Theme.Dark, Theme.Light, Theme.Grey, Theme.HighContrast],
                Rotations = [Rotation.None, Rotation.Clockwise90],
            }
        );

    private protected Snapshot Picture()
    {
        Assert.All(Ui.FindAll<Widget>(), shown =>
            Assert.True(shown.Overflow == 0, $"{shown.Path} sticks out by {shown.Overflow}")
        );
        Ui.VerifyGlass();
        return Ui.Capture();
    }
}
