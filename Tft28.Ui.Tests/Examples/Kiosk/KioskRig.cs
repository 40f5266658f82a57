using Kiosk;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Testing;

namespace Tft28.Ui.Tests.Programs;

/// <summary>The whole kiosk, with a back end that answers when the test says so.</summary>
internal sealed class KioskRig : IBackEnd, IDisposable
{
    public const string Code = "482913";
    public const string Pin = "24681357";

    private readonly Queue<TaskCompletionSource> _calls = [];

    public KioskRig(string pin = Pin, PanelModel module = null)
    {
        var settings = new ConfigurationBuilder()
            .AddCommandLine([$"--Kiosk:ServicePin={pin}", "--Kiosk:ShowsSampleCode=true"])
            .Build();
        Ui = UiHarness.Host(
            services =>
            {
                services.AddKiosk(settings);
                services
                    .AddSingleton<IBackEnd>(this)
                    .AddLogging(logging =>
                        logging.SetMinimumLevel(LogLevel.Trace).AddProvider(new FakeLoggerProvider(Logs))
                    );
            },
            new() { Logger = new FakeLogger(Logs), Module = module ?? new HarnessOptions().Module }
        );
        TurnOffSlides();
    }

    public UiHarness Ui { get; private set; }

    public FakeLogCollector Logs { get; } = new();

    public int Signings { get; private set; }

    public Page Current => Ui.Screen.Navigator.Current;

    public IReadOnlyList<LogEntry> Entries => Ui.Services.GetRequiredService<LogBook>().Entries;

    public string[] OpenedDoors =>
        [.. Entries.Where(entry => entry.Text == "Door opened").Select(entry => entry.Detail)];

    public void Restart(bool cutPower = false)
    {
        Ui = Ui.Restart(cutPower: cutPower);
        TurnOffSlides();
    }

    public void Answer() => Ui.Run(_calls.Dequeue().SetResult);

    public void Fail() => Ui.Run(() => _calls.Dequeue().SetException(new IOException()));

    /// <summary>Taps the widgets or keys that have these English texts, in whatever language is on show.</summary>
    public void Tap(params string[] texts)
    {
        foreach (var text in texts)
        {
            var shown = text;
            Ui.Run(() => shown = Current.Translate(text));
            Ui.Tap(shown);
        }
    }

    public void TapKeys(string keys) => Tap([.. keys.Select(key => $"{key}"), "Done"]);

    public void GoToOpen(string name = "Sample")
    {
        Ui.Scan(Code);
        Answer();
        TapKeys(name);
    }

    public void HoldCorner()
    {
        Ui.Press(new Point(10, 10));
        Ui.Advance(Ms(3100));
        Ui.Release();
    }

    public void Dispose() => Ui.Dispose();

    async Task<Parcel> IBackEnd.FindAsync(string code, CancellationToken token)
    {
        await CallAsync();
        return SimulatedBackEnd.Parcels.GetValueOrDefault(code);
    }

    async Task<string> IBackEnd.SignAsync(Parcel parcel, string name, CancellationToken token)
    {
        Signings++;
        await CallAsync();
        return $"https://example.com/receipts/{parcel.Number}";
    }

    /// <summary>Motion is tested elsewhere, and is most of what a walk would cost.</summary>
    private void TurnOffSlides() => Ui.Run(() => Ui.Screen.Theme = Ui.Screen.Theme with { Motion = TimeSpan.Zero });

    /// <summary>It ignores the token, as a careless client would.</summary>
    private Task CallAsync()
    {
        _calls.Enqueue(new());
        return _calls.Last().Task;
    }
}
