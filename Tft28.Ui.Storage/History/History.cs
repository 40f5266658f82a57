using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>
/// Records feeds on the disk by the wall clock, and reads them back. It is a service of
/// <see cref="StorageServiceCollectionExtensions.AddTft28Storage"/>. Any thread may use it.
/// No call waits for the disk.
/// </summary>
public sealed class History : IStoragePart, IDisposable
{
    private const int MaxNameLength = 100;
    private const int MaxUnitLength = 20;
    private const int MaxIntervals = 1_000_000;
    private const int IntervalsPerPage = 256;

    /// <summary>Spares the card, and leaves it time to write before a sample is 10 s old.</summary>
    private static readonly TimeSpan SaveEvery = TimeSpan.FromSeconds(8.5);

    private readonly Lock _gate = new();
    private readonly List<Feed> _attached = [];
    private readonly Database _database;
    private readonly WallClock _clock;
    private readonly TimeProvider _time;
    private readonly StorageAlarms _alarms;
    private readonly HistoryReader _reader;
    private readonly HistoryWriter _writer;
    private readonly ITimer _timer;
    private volatile RecordedFeed[] _feeds = [];
    private bool _hasReportedDamage;

    internal History(IServiceProvider services)
    {
        _database = services.GetRequiredService<Databases>().History;
        _clock = services.GetRequiredService<WallClock>();
        _time = services.GetRequiredService<TimeProvider>();
        _alarms = services.GetRequiredService<StorageAlarms>();
        var limits = services.GetService<HistoryLimits>() ?? HistoryLimits.Default;
        _reader = new HistoryReader(_database, _clock, ReportDamage);
        _writer = new HistoryWriter(_clock, _time, limits, ReportLoss, ReportDamage);
        _clock.Stepped += (_, _) => OnPastChanged();
        _database.Replaced += OnPastChanged;
        _timer = _time.CreateTimer(_ => QueueSave(), null, SaveEvery, SaveEvery);
        QueueSave();
    }

    /// <summary>
    /// Records every sample that is written to a feed from now on, and gives the feed's charts its stored past.
    /// </summary>
    /// <param name="name">
    /// Finds the same history after a restart, so it must not change with the language. It has 1 to 100 characters.
    /// </param>
    /// <param name="feed">A feed on the application's <see cref="TimeProvider"/>.</param>
    /// <param name="unit">Goes with the name into an export. It has up to 20 characters.</param>
    /// <exception cref="InvalidOperationException">The name or the feed is already being recorded.</exception>
    public void Record(string name, Feed feed, string unit = "")
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(name.Length, MaxNameLength);
        ArgumentNullException.ThrowIfNull(unit);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(unit.Length, MaxUnitLength);
        ArgumentNullException.ThrowIfNull(feed);
        RequireSameClock(name, feed);

        var recorded = new RecordedFeed(name, unit, _reader, _clock);
        lock (_gate)
        {
            if (feed.Archive is not null || BufferOf(name) is not null)
            {
                throw new InvalidOperationException(
                    $"The name '{name}' or its feed is already being recorded. Record each feed once, under a name "
                        + "of its own, in the service that holds it."
                );
            }

            _feeds = [.. _feeds, recorded];
            _attached.Add(feed);
            feed.Archive = recorded;
        }

        _ = _reader.FindOldestAsync(recorded);
    }

    /// <summary>The feeds that are being recorded or still have a history, in the order of their names.</summary>
    /// <exception cref="IOException">The history cannot be read.</exception>
    public async Task<IReadOnlyList<HistoryFeed>> ListAsync(CancellationToken cancellationToken = default)
    {
        var stored = await _reader.ListAsync(cancellationToken).ConfigureAwait(false);
        var feeds = _feeds.Select(feed => new HistoryFeed(feed.Name, feed.Unit)).Concat(stored);
        return [.. feeds.DistinctBy(feed => feed.Name).OrderBy(feed => feed.Name, StringComparer.Ordinal)];
    }

    /// <summary>
    /// Reads the samples from one time up to, but not at, another, saved or not, in bounded memory. They come in the
    /// order of their writing, so their times go back where the clock did. An unknown name has none.
    /// </summary>
    /// <exception cref="IOException">The history cannot be read.</exception>
    public async IAsyncEnumerable<HistorySample> ReadAsync(
        string name,
        DateTimeOffset from,
        DateTimeOffset to,
        [EnumeratorCancellation] CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentOutOfRangeException.ThrowIfLessThan(to, from);
        var pages = _reader.ReadPagesAsync(name, BufferOf(name), TicksOf(from), TicksOf(to), cancellationToken);
        await foreach (var page in pages.ConfigureAwait(false))
        {
            foreach (var sample in page)
            {
                cancellationToken.ThrowIfCancellationRequested();
                yield return new HistorySample(DateTimeOffset.FromUnixTimeMilliseconds(sample.Time), sample.Value);
            }
        }
    }

    /// <summary>
    /// Sums up each interval from one time up to, but not at, another. Intervals with no samples are left out. It also
    /// covers the older past, whose samples have given way to the limit on size.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">There would be over a million intervals.</exception>
    /// <exception cref="IOException">The history cannot be read.</exception>
    public async IAsyncEnumerable<HistoryRollup> ReadRollupsAsync(
        string name,
        DateTimeOffset from,
        DateTimeOffset to,
        TimeSpan interval,
        [EnumeratorCancellation] CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentOutOfRangeException.ThrowIfLessThan(to, from);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(interval, TimeSpan.Zero);
        if ((to - from) / interval > MaxIntervals)
        {
            throw new ArgumentOutOfRangeException(
                nameof(interval),
                interval,
                "That would be over a million intervals. Make them longer, or read a shorter time."
            );
        }

        var pageTicks = (Int128)interval.Ticks * IntervalsPerPage;
        var start = TicksOf(from);
        while (start < TicksOf(to))
        {
            var end = (long)Int128.Min(start + pageTicks, TicksOf(to));
            var page = new Columns(start, end, pageTicks, IntervalsPerPage);
            await _reader.SummarizeAsync(name, BufferOf(name), page, cancellationToken).ConfigureAwait(false);
            for (var index = 0; index < IntervalsPerPage; index++)
            {
                if (page.Summaries[index] is { } found)
                {
                    var at = from.ToUniversalTime().AddTicks(start - TicksOf(from) + (index * interval.Ticks));
                    yield return new HistoryRollup(at, found.Min, found.Mean, found.Max, found.Count);
                }
            }

            start = end;
        }
    }

    Task IStoragePart.SaveAsync()
    {
        QueueSave();
        return Task.CompletedTask;
    }

    /// <summary>The database is disposed of later, and saves what came since the stop.</summary>
    void IDisposable.Dispose()
    {
        _timer.Dispose();
        lock (_gate)
        {
            // A feed that outlives the host can then be recorded by the next.
            _attached.ForEach(feed => feed.Archive = null);
        }

        QueueSave();
    }

    /// <summary>Rounds down as a sample's time was, so that a read from a moment finds what was written then.</summary>
    private static long TicksOf(DateTimeOffset time) => time.ToUnixTimeMilliseconds() * TimeSpan.TicksPerMillisecond;

    private SampleBuffer? BufferOf(string name) => Array.Find(_feeds, feed => feed.Name == name)?.Buffer;

    private void RequireSameClock(string name, Feed feed)
    {
        var before = _time.GetTimestamp();
        var ofFeed = feed.Time.GetTimestamp();
        var after = _time.GetTimestamp();
        if (ofFeed < before || ofFeed > after)
        {
            throw new ArgumentException(
                $"The feed '{name}' is on another clock than the storage, so its samples would get wrong times. "
                    + "Create it with the TimeProvider from the services.",
                nameof(feed)
            );
        }
    }

    private void QueueSave()
    {
        if (_writer.IsUpkeepDue || _feeds.Any(feed => feed.Buffer.First is not null))
        {
            _database.Write(this, Save);
        }
    }

    private void Save(Sql sql)
    {
        var isMoreToTrim = _writer.Save(sql, _feeds);
        if (isMoreToTrim)
        {
            sql.AfterCommit(QueueUpkeep);
        }
    }

    private void QueueUpkeep()
    {
        _writer.AskForUpkeep();
        QueueSave();
    }

    private void OnPastChanged()
    {
        Array.ForEach(_feeds, feed => feed.MarkChanged());
        QueueUpkeep();
    }

    private void ReportLoss(string note) => _alarms.ReportLoss(_database.Path, StorageAlarms.SamplesLost, note);

    /// <summary>Once is enough, since a chart would meet the same block again and again.</summary>
    private void ReportDamage()
    {
        if (!_hasReportedDamage)
        {
            _hasReportedDamage = true;
            _alarms.ReportDamage(_database.Path, StorageAlarms.SamplesLeftOut);
        }
    }
}
