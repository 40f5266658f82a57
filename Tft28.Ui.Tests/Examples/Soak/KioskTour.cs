using Kiosk;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Programs;

/// <summary>
/// The kiosk: a visitor wakes it, picks a language and collects a parcel, or walks away. Between rounds it dims, shows
/// its saver and sleeps.
/// </summary>
internal sealed class KioskTour : Tour
{
    private const string Pin = "2468";

    private readonly Random _random = new(2);
    private long _visits;

    public KioskTour()
        : base(UiHarness.Host(AddKioskThatSleeps, Refreshed(TouchController.Ft6336))) =>
        Fill(Ui.Services.GetRequiredService<LogBook>());

    private Page Current => Ui.Screen.Navigator.Current;

    public override void Use(int round)
    {
        Assert.False(Ui.Module.IsAwake);
        Ui.Tap(new Point(160, 10));
        Ui.Tap(Strings.Languages[round % 3].Name);
        Collect();
        if (round % 2 == 0)
        {
            Tap("Finish");
        }
        else
        {
            WalkAway();
        }

        if (round % 3 == 0)
        {
            Serve();
        }

        Assert.IsType<WelcomePage>(Current);
    }

    public override string ToString() => $"Kiosk: {base.ToString()}, {_visits} visits";

    private static void AddKioskThatSleeps(IServiceCollection services)
    {
        services.AddKiosk(new ConfigurationBuilder().AddCommandLine([$"--Kiosk:ServicePin={Pin}"]).Build());
        services
            .AddTft28Ui()
            .Configure(options => options.Screen = options.Screen with { SleepAfter = TimeSpan.FromMinutes(30) });
    }

    private void Collect()
    {
        _visits++;
        var (code, parcel) = SimulatedBackEnd.Parcels.ElementAt(_random.Next(SimulatedBackEnd.Parcels.Count));
        Ui.Services.GetRequiredService<Lockers>().Fill(parcel.Locker);
        Ui.Scan(code);
        WaitForBackEnd();
        Ui.Type(string.Concat(_random.GetItems<char>("aeilmnrst", 3)));
        Tap("Done", "Open");
        WaitForBackEnd();
        Assert.IsType<TakePage>(Current);
    }

    /// <summary>One call in four fails.</summary>
    private void WaitForBackEnd()
    {
        while (Current is WaitPage)
        {
            Skip(Ms(2000));
            Ui.Settle();
            if (Current is WaitPage)
            {
                Tap("Try again");
            }
        }
    }

    private void WalkAway()
    {
        Skip(Ms(30_000));
        Ui.Settle();
        Assert.IsType<CountdownDialog>(Current);
        Skip(Ms(15_000));
        Ui.Settle();
    }

    private void Serve()
    {
        _visits++;
        Ui.Press(new Point(10, 10));
        Ui.Advance(Ms(3100));
        Ui.Release();
        Tap([.. Pin.Select(digit => $"{digit}"), "Done", "Lockers"]);
        Ui.PressKey(Key.Back);
        Tap("Log");
        WalkAway();
    }

    private void Tap(params string[] englishTexts)
    {
        foreach (var text in englishTexts)
        {
            var shown = text;
            Ui.Run(() => shown = Current.Translate(text));
            Ui.Tap(shown);
        }
    }
}
