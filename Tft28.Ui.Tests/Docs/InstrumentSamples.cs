using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

// The code that docs/instruments.md quotes.

internal sealed class Kiln(TimeProvider time, AlarmCenter alarms)
{
    private readonly Alarm _tooHot = alarms.Define("Too hot", Severity.Critical, latches: true);

    public Feed Temperature { get; } = new(time);

    public void OnSample(double celsius)
    {
        Temperature.Write(celsius);
        if (celsius > 1100)
        {
            _tooHot.Raise();
        }
        else if (celsius < 1080)
        {
            _tooHot.Clear();
        }
    }

    public async Task HeatToAsync(decimal celsius, CancellationToken token)
    {
        await Task.Delay(TimeSpan.FromMilliseconds(200), time, token);
        if (_tooHot.State is not null && celsius > 0)
        {
            throw new CommandRefusedException("Let it cool first");
        }
    }
}

internal sealed class KilnPage : Page
{
    public KilnPage(Kiln kiln)
    {
        Header = new TitleBar("Kiln");
        Content = new Column
        {
            new Readout
            {
                Feed = kiln.Temperature,
                Unit = "°C",
                Decimals = 0,
                Minimum = 0,
                Maximum = 1300,
            },
            new Sparkline(kiln.Temperature) { Grow = 1 },
            new SetPoint("Target")
            {
                Unit = "°C",
                Maximum = 1050,
                Step = 5,
                Decimals = 0,
                Command = kiln.HeatToAsync,
            },
        };
    }
}

internal static class InstrumentSamples
{
    public static void Register(IServiceCollection services)
    {
        services.AddSingleton<AlarmCenter>().AddSingleton<Kiln>();
        services.AddTft28Ui().UseHomePage<KilnPage>().AddOverlay<AlarmBanner>();
    }
}
