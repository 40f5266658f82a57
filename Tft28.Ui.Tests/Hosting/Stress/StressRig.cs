using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Hosting;

/// <summary>
/// One life of a host. Its fake clock moves once for each answer of the UI thread, so a slow machine breaks no time
/// limit.
/// </summary>
internal sealed class StressRig : IAsyncDisposable
{
    private readonly FakeTimeProvider _time = new();
    private readonly Finger _finger = new();
    private readonly Random _random;
    private readonly StressTally _tally;
    private readonly IHost _host;

    private StressRig(int seed, StressTally tally)
    {
        _random = new Random(seed);
        _tally = tally;
        _host = TestHost.Build("", ui =>
        {
            ui.Services.AddLogging(logging => logging.SetMinimumLevel(LogLevel.Warning));
            ui.Services.AddSingleton<TimeProvider>(_time)
                .AddSingleton(tally)
                .AddSingleton<AlarmCenter>()
                .AddSingleton<StressWriters>();
            ui.Services.AddScoped<StressPage.Valve>();
            ui.UseDisplay(_ => new MemoryDisplay(new(240, 320))).UseTouch(_ => _finger).AddOverlay<AlarmBanner>();
            ui.UseTheme(Theme.Dark with { Motion = Ms(60) });
        });
    }

    public Screen Screen => field ??= _host.Services.GetRequiredService<Screen>();

    private StressWriters Writers => field ??= _host.Services.GetRequiredService<StressWriters>();

    public static async Task<StressRig> StartAsync(int seed, StressTally tally)
    {
        var rig = new StressRig(seed, tally);
        await rig._host.StartAsync(TestEnds);
        rig.Writers.Start(rig.Screen, seed);
        return rig;
    }

    public async Task ActAsync(int times)
    {
        for (var i = 0; i < times; i++)
        {
            Act();
            for (var beats = _random.Next(4); beats > 0; beats--)
            {
                await BeatAsync();
            }
        }
    }

    /// <summary>Closes every page but the first, and waits until they are gone.</summary>
    public async Task RestAsync()
    {
        _finger.MoveTo(null);
        await Screen.InvokeAsync(() => Screen.Navigator.Reset<Page>());
        while (_tally.ScopesDisposed < _tally.ScopesOpened)
        {
            await BeatAsync();
        }
    }

    /// <summary>Stops as SIGTERM does, with the writers and the finger still at work.</summary>
    public async Task StopAsync()
    {
        _host.Services.GetRequiredService<IHostApplicationLifetime>().StopApplication();
        var stopping = Task.Run(() => _host.StopAsync(TestEnds), TestEnds);
        while (!Screen.Stopping.IsCancellationRequested || _tally.ScopesDisposed < _tally.ScopesOpened)
        {
            MoveFinger();
            await BeatAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (stopping.IsCompleted)
            {
                break;
            }
        }

        await stopping;
        _tally.Stops++;
        foreach (var entry in _host.Services.GetFakeLogCollector().GetSnapshot())
        {
            _tally.Faults.Enqueue($"{entry.Message} {entry.Exception}");
        }
    }

    public ValueTask DisposeAsync() => ((IAsyncDisposable)_host).DisposeAsync();

    private void Act()
    {
        var style = _random.GetItems(Enum.GetValues<WorkStyle>(), 1)[0];
        var kind = _random.GetItems(Enum.GetValues<PageKind>(), 1)[0];
        var navigator = Screen.Navigator;
        switch (_random.Next(40))
        {
            case < 4:
                Screen.Post(() => navigator.Push<StressPage>(style, kind));
                break;
            case < 6:
                Screen.Post(() => navigator.Replace<StressPage>(style, PageKind.Normal));
                break;
            case < 8:
                Screen.Post(() => _ = navigator.BackAsync());
                break;
            case < 9:
                Screen.Post(() => navigator.Reset<StressPage>(style, PageKind.Normal));
                break;
            default:
                MoveFinger();
                break;
        }
    }

    private void MoveFinger() =>
        _finger.MoveTo(_finger.IsDown ? null : new Point(_random.Next(240), _random.Next(100, 280)));

    private async Task BeatAsync()
    {
        Writers.Beat();
        _time.Advance(Ms(20));
        _finger.Wake?.Invoke();
        await Screen.InvokeAsync(() => { });
    }

    private sealed class Finger : ITouchSensor
    {
        private volatile object _position;

        public TouchKind Kind => TouchKind.Capacitive;

        public bool IsDown => _position is not null;

        public Action Wake { get; private set; }

        public void Open(Action wake) => Wake = wake;

        public void MoveTo(Point? position) => _position = position;

        public int Read(Span<TouchSample> samples)
        {
            if (_position is not Point position)
            {
                return 0;
            }

            samples[0] = new TouchSample(0, position);
            return 1;
        }
    }
}
