using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

/// <summary>Storage with no screen, on a fake clock, that records the feed "A".</summary>
internal sealed class TestHistory : IDisposable
{
    public static readonly DateTimeOffset Noon = new(2027, 5, 4, 12, 0, 0, TimeSpan.Zero);

    private readonly HarnessState _state = new(null);
    private readonly Action<StorageBuilder> _configure;
    private readonly bool _isInline;
    private ServiceProvider _services;

    public TestHistory(Action<StorageBuilder> configure = null, bool isInline = true)
    {
        _configure = configure;
        _isInline = isInline;
        Start(Noon);
    }

    public HarnessTime Time { get; private set; }

    public History History { get; private set; }

    public Feed Feed { get; private set; }

    public DateTimeOffset Now => Time.GetUtcNow();

    public Database Database => _services.GetRequiredService<Databases>().History;

    public string[] Standing =>
        [.. _services.GetRequiredService<AlarmCenter>().Standing.Select(s => $"{s.Alarm.Name}: {s.Detail}")];

    public Feed Record(string name, string unit = "")
    {
        var feed = new Feed(Time, detail: 16);
        History.Record(name, feed, unit);
        return feed;
    }

    /// <summary>Writes a sample at the end of each period.</summary>
    public void Write(int count, TimeSpan period, Func<int, double> value)
    {
        for (var index = 0; index < count; index++)
        {
            Time.Advance(period);
            Feed.Write(value(index));
        }
    }

    public void Save() => _services.GetRequiredService<StateStore>().SaveAsync().GetAwaiter().GetResult();

    public void Restart(DateTimeOffset? at = null, bool cutPower = false)
    {
        var now = at ?? Now;
        if (cutPower)
        {
            _state.DiscardWritesOf(_services.Dispose);
        }
        else
        {
            _services.Dispose();
        }

        Start(now);
    }

    public void SetClock(DateTimeOffset now)
    {
        Time.SetWallClock(now);
        _services.GetRequiredService<WallClock>().Now();
    }

    /// <summary>Leaves the mark that systemd leaves, which holds for an hour, and lets the clock notice it.</summary>
    public void GetNetworkTime()
    {
        var folder = Directory.CreateDirectory(Path.Combine(_state.Folder, "run/systemd/timesync"));
        var path = Path.Combine(folder.FullName, "synchronized");
        File.WriteAllText(path, "");
        File.SetLastWriteTimeUtc(path, Now.UtcDateTime);
        Time.Advance(TimeSpan.FromSeconds(10));
    }

    public List<HistorySample> Samples(string name = "A", DateTimeOffset? from = null, DateTimeOffset? to = null) =>
        [
            .. History
                .ReadAsync(name, from ?? DateTimeOffset.MinValue, to ?? DateTimeOffset.MaxValue)
                .ToBlockingEnumerable(),
        ];

    public List<HistoryRollup> Rollups(DateTimeOffset from, DateTimeOffset to, TimeSpan interval) =>
        [.. History.ReadRollupsAsync("A", from, to, interval).ToBlockingEnumerable()];

    /// <summary>What a chart gets, which counts on the feed's own clock.</summary>
    public FeedSummary?[] Columns(DateTimeOffset from, TimeSpan span, int count) =>
        Feed.Archive.SummarizeAsync(Feed.Now + (from - Now), span, count, default).GetAwaiter().GetResult();

    public long Scalar(string text) => Database.ReadAsync(sql => sql.Scalar<long>(text)).GetAwaiter().GetResult();

    public void Dispose()
    {
        _services.Dispose();
        _state.DeleteIfTemporary();
    }

    private void Start(DateTimeOffset now)
    {
        Time = new HarnessTime();
        Time.SetWallClock(now);
        var services = new ServiceCollection();
        services.AddSingleton<TimeProvider>(Time);
        services.AddSingleton(new StateLocation(_state.Folder, _isInline));
        services.AddSingleton(new SystemClock(Time, _state.Folder));
        var storage = services.AddTft28Storage("test");
        _configure?.Invoke(storage);
        _services = services.BuildServiceProvider();
        History = _services.GetRequiredService<History>();
        Feed = Record("A");

        // The tests cut the power by copying files, so waiting for the disk would only slow them.
        Scalar("PRAGMA synchronous = OFF");
    }
}
