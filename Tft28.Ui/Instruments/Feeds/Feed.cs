using System.ComponentModel;
using System.Numerics;

namespace Tft28.Ui;

/// <summary>
/// The samples of one measured quantity, and their history in bounded memory. Any thread may write and any may read.
/// Writing allocates nothing and never waits for a reader. A feed belongs to no page: keep it in a service.
/// </summary>
public sealed class Feed : INotifyPropertyChanged
{
    private const long Never = long.MinValue;

    /// <summary>Times are cut off here, some 7,000 years out, so that their differences cannot overflow.</summary>
    private const long Horizon = long.MaxValue / 4;

    private static readonly PropertyChangedEventArgs LatestChanged = new(nameof(Latest));
    private static readonly PropertyChangedEventArgs HistoryChanged = new(nameof(HistoryVersion));

    /// <summary>Only writers take it.</summary>
    private readonly Lock _writing = new();
    private readonly SummaryPyramid _live;
    private readonly int _detail;
    private SummaryPyramid? _loaded;
    private IFeedArchive? _archive;
    private long _firstAt = Never;
    private long _firstArchivedAt = Never;
    private long _latestAt = Never;
    private double _latest;
    private int _historyVersion;
    private long _handlerFailures;

    /// <summary>Creates an empty feed.</summary>
    /// <param name="time">Stamps the samples, by its monotonic clock.</param>
    /// <param name="detail">
    /// How many slices are kept of each length: a power of two from 16 to 65,536. Each takes 960 bytes, so 960 KB by
    /// default, and as much again once history is loaded.
    /// </param>
    public Feed(TimeProvider time, int detail = 1024)
    {
        ArgumentNullException.ThrowIfNull(time);
        if (detail is < 16 or > 65_536 || !BitOperations.IsPow2(detail))
        {
            throw new ArgumentOutOfRangeException(
                nameof(detail),
                detail,
                "A feed's detail must be a power of two from 16 to 65,536."
            );
        }

        Time = time;
        _detail = detail;
        _live = new SummaryPyramid(detail);
    }

    /// <summary>
    /// Raised on the writer's thread after each sample, and after history has been loaded. What a handler throws goes
    /// to the standard error stream, and reaches neither the writer nor the other handlers.
    /// </summary>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>Raised for each sample in order, under the writers' lock.</summary>
    internal event Action<TimeSpan, double>? Sampled;

    /// <summary>The clock that stamps the samples.</summary>
    public TimeProvider Time { get; }

    /// <summary>
    /// The present on the monotonic clock. Its zero means nothing, but is the same for all feeds of one
    /// <see cref="Time"/>.
    /// </summary>
    public TimeSpan Now
    {
        get
        {
            // In whole numbers, since a double would round the stamps of a clock that has run for long.
            var frequency = Time.TimestampFrequency;
            var (seconds, rest) = Math.DivRem(Time.GetTimestamp(), frequency);
            return new((seconds * TimeSpan.TicksPerSecond) + (rest * TimeSpan.TicksPerSecond / frequency));
        }
    }

    /// <summary>The newest sample written, or null before the first. Loaded history does not count.</summary>
    public double? Latest => LatestAt is null ? null : Volatile.Read(ref _latest);

    /// <summary>
    /// When the newest sample was written, on the clock of <see cref="Now"/>. No later sample gets an earlier time.
    /// </summary>
    public TimeSpan? LatestAt => ReadTime(ref _latestAt);

    /// <summary>
    /// The time since the newest sample was written, or null before the first. Loaded history does not count.
    /// </summary>
    public TimeSpan? Age => LatestAt is { } at ? new TimeSpan(Math.Max(0, (Now - at).Ticks)) : null;

    /// <summary>Goes up whenever history is loaded, which tells a reader to drop what it has copied.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int HistoryVersion => Volatile.Read(ref _historyVersion);

    /// <summary>Gets each sample from now on, and gives the charts the stored past. Recording a feed sets it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IFeedArchive? Archive
    {
        get => Volatile.Read(ref _archive);
        set
        {
            lock (_writing)
            {
                Volatile.Write(ref _firstArchivedAt, value == _archive ? _firstArchivedAt : Never);
                Volatile.Write(ref _archive, value);
            }
        }
    }

    /// <summary>The time of the first sample that went to the <see cref="Archive"/>, or null before that.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TimeSpan? FirstArchivedAt => ReadTime(ref _firstArchivedAt);

    /// <summary>
    /// Adds a sample, stamped now. NaN or an infinity stands for a failed reading, and leaves a gap in a chart.
    /// </summary>
    public void Write(double value)
    {
        lock (_writing)
        {
            var now = Math.Max(Now.Ticks, _latestAt);
            if (_firstAt == Never)
            {
                Volatile.Write(ref _firstAt, now);
            }

            if (_archive is not null && _firstArchivedAt == Never)
            {
                Volatile.Write(ref _firstArchivedAt, now);
            }

            _live.Add(now, value);

            // Before LatestAt moves, so that a reader can count on the archive for all samples up to that time.
            Archive?.Add(new TimeSpan(now), value);
            Volatile.Write(ref _latest, value);
            Volatile.Write(ref _latestAt, now);
            Sampled?.Invoke(new TimeSpan(now), value);
        }

        NotifyChanged(LatestChanged);
    }

    /// <summary>
    /// The extremes of the finite samples in that much of the recent past, or null if there are none.
    /// </summary>
    public (double Min, double Max)? RangeOver(TimeSpan recent)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(recent, TimeSpan.Zero);
        var now = Now.Ticks;
        var from = new TimeSpan(now - Math.Min(recent.Ticks, Horizon));
        var summary = Summarize(from, new TimeSpan(now + 1));
        if (summary is null || double.IsNaN(summary.Value.Min))
        {
            return null;
        }

        return (summary.Value.Min, summary.Value.Max);
    }

    /// <summary>
    /// Sums up the samples from one time up to, but not at, another, at a cost that does not depend on their number.
    /// Where the past is kept more coarsely than is asked for, the answer takes in the whole slices that the stretch
    /// touches.
    /// </summary>
    /// <returns>Null if there are no samples.</returns>
    public FeedSummary? Summarize(TimeSpan from, TimeSpan to) => Summarize(from, to, out _);

    /// <summary>
    /// Loads samples with their wall-clock times, which are turned into ages once, now. See the overload that takes
    /// ages.
    /// </summary>
    /// <returns>How many samples were taken.</returns>
    public long LoadHistory(IEnumerable<(DateTimeOffset At, double Value)> samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        var wall = Time.GetUtcNow();
        return LoadHistory(samples.Select(sample => (wall - sample.At, sample.Value)));
    }

    /// <summary>
    /// Loads the past in the order of its log, or the reverse, in place of any that was loaded before. Writers may go
    /// on meanwhile. A sample whose age does not fit, because a clock was set or was wrong, goes just before the one
    /// that follows it. Only those that the feed has already, from the first one written onwards, are left out.
    /// </summary>
    /// <remarks>
    /// Samples before a step back in the log are moved back until they no longer overlap. A step back of over a day, or
    /// a gap of over ten years, counts as a clock that was not set. A log that ends in the future, as after a boot in
    /// 1970, ends at the first live sample, or now. The call takes 16 bytes for each sample while it runs.
    /// </remarks>
    /// <returns>How many samples were taken.</returns>
    public long LoadHistory(IEnumerable<(TimeSpan Age, double Value)> samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        var now = Now.Ticks;
        var log = new HistoryLog(
            samples.Select(sample => (now - Math.Clamp(sample.Age.Ticks, -Horizon, Horizon), sample.Value))
        );

        var latest = now;
        var firstAt = Volatile.Read(ref _firstAt);
        if (firstAt != Never)
        {
            log.DropLast(firstAt, Now.Ticks);
            latest = Math.Min(now, firstAt - 1);
        }

        log.FitBetween(now - Horizon, latest);
        var loaded = new SummaryPyramid(_detail);
        foreach (var (at, value) in log.Samples)
        {
            loaded.Add(at, value);
        }

        Volatile.Write(ref _loaded, loaded);
        Interlocked.Increment(ref _historyVersion);
        NotifyChanged(HistoryChanged);
        return log.Samples.Length;
    }

    internal FeedSummary? Summarize(TimeSpan from, TimeSpan to, out int reads)
    {
        var start = Math.Clamp(from.Ticks, -Horizon, Horizon);
        var end = Math.Clamp(to.Ticks, -Horizon, Horizon);
        reads = 0;
        if (start >= end)
        {
            return null;
        }

        var loaded = Volatile.Read(ref _loaded)?.Summarize(start, end, ref reads);
        var live = _live.Summarize(start, end, ref reads);
        return FeedSummary.Join(loaded, live);
    }

    private static TimeSpan? ReadTime(ref long storage)
    {
        var ticks = Volatile.Read(ref storage);
        return ticks == Never ? null : new TimeSpan(ticks);
    }

    /// <summary>A writer's next statement may be what protects the device, so nothing may be thrown at it.</summary>
    private void NotifyChanged(PropertyChangedEventArgs change)
    {
        foreach (var handler in Delegate.EnumerateInvocationList(PropertyChanged))
        {
            try
            {
                handler(this, change);
            }
            catch (Exception error)
            {
                ReportHandlerFailure(error);
            }
        }
    }

    /// <summary>Reports less and less often, since a handler may fail at every sample.</summary>
    private void ReportHandlerFailure(Exception error)
    {
        var failures = Interlocked.Increment(ref _handlerFailures);
        if (long.IsPow2(failures))
        {
            new HandlerContext("Feed.PropertyChanged", Time, logger: null).Report($"threw (time {failures})", error);
        }
    }
}
