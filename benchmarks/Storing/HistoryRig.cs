using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Benchmarks;

/// <summary>
/// Storage in a temporary folder, with feeds that are recorded. Their values are random doubles, which nothing could
/// compress. On a fake clock, the disk's work is done on the calling thread.
/// </summary>
internal sealed class HistoryRig : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("tft28-history-");
    private readonly ServiceProvider _services;
    private readonly Random _random = new(1);

    public HistoryRig(TimeProvider time, int feeds, long maxBytes = 500_000_000)
    {
        var services = new ServiceCollection();
        services.AddSingleton(time);
        services.AddSingleton(new StateLocation(_folder.FullName, IsInTest: time != TimeProvider.System));
        services.AddTft28Storage("bench").KeepHistory(TimeSpan.FromDays(365), maxBytes);
        _services = services.BuildServiceProvider();
        Time = time;
        Feeds = [.. Enumerable.Range(0, feeds).Select(Record)];
    }

    public TimeProvider Time { get; }

    public IServiceProvider Services => _services;

    public Feed[] Feeds { get; }

    public string Folder => _folder.FullName;

    /// <summary>The database with its write-ahead log.</summary>
    public long Bytes => _folder.GetFiles("bench.history.db*").Sum(file => file.Length);

    public long Samples { get; private set; }

    public static string NameOf(int feed) => $"Feed {feed + 1}";

    public void WriteAll()
    {
        foreach (var feed in Feeds)
        {
            feed.Write(_random.NextDouble());
        }

        Samples += Feeds.Length;
    }

    /// <summary>
    /// Writes once a second, give or take 100 ms. It saves only as often as it is told to, which is quick. The blocks
    /// come out the same, since samples move into them every few hours in any case.
    /// </summary>
    public async Task FillAsync(TimeSpan length, int saveEverySeconds = 3600)
    {
        var clock = (TimerlessClock)Time;
        for (var second = 1; second <= length.TotalSeconds; second++)
        {
            var jitter = TimeSpan.FromMilliseconds(_random.Next(-100, 101));
            clock.Advance(TimeSpan.FromSeconds(1) + jitter);
            WriteAll();
            clock.Advance(-jitter);
            if (second % saveEverySeconds == 0)
            {
                await SaveAsync();
            }
        }

        await SaveAsync();
    }

    /// <summary>Writes at a steady rate, and lets the history's own timer save.</summary>
    public void Play(TimeSpan length, TimeSpan period)
    {
        for (var left = length; left > TimeSpan.Zero; left -= period)
        {
            ((FakeTimeProvider)Time).Advance(period);
            WriteAll();
        }
    }

    public Task SaveAsync() => _services.GetRequiredService<StateStore>().SaveAsync();

    /// <summary>A figure means nothing if samples were lost on the way.</summary>
    public async Task VerifyAsync()
    {
        var history = _services.GetRequiredService<History>();
        var all = history.ReadAsync(NameOf(0), DateTimeOffset.MinValue, DateTimeOffset.MaxValue);
        var stored = await all.LongCountAsync();
        if (stored * Feeds.Length != Samples)
        {
            throw new InvalidOperationException($"{stored} samples of {Samples / Feeds.Length} were read back.");
        }
    }

    public void Dispose()
    {
        _services.Dispose();
        _folder.Delete(recursive: true);
    }

    private Feed Record(int number)
    {
        var feed = new Feed(Time);
        _services.GetRequiredService<History>().Record(NameOf(number), feed, "V");
        return feed;
    }
}

/// <summary>A clock that is moved by hand, and whose timers never fire.</summary>
internal sealed class TimerlessClock : TimeProvider
{
    private readonly FakeTimeProvider _stopped = new();
    private DateTimeOffset _boot = new(2027, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private TimeSpan _elapsed;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public void Advance(TimeSpan time) => _elapsed += time;

    public void StepWallClock(TimeSpan step) => _boot += step;

    public override long GetTimestamp() => _elapsed.Ticks;

    public override DateTimeOffset GetUtcNow() => _boot + _elapsed;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        _stopped.CreateTimer(callback, state, dueTime, period);
}
