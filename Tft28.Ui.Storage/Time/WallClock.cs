namespace Tft28.Ui.Storage;

/// <summary>
/// Stamps what is stored, and follows the steps of the wall clock. A board boots with a wrong time, so the step that
/// sets the clock corrects all stamps since the boot. Any later step leaves the past alone, and begins a new span. Any
/// thread may use it.
/// </summary>
internal sealed class WallClock : IDisposable
{
    /// <summary>
    /// A smaller difference may only be a thread that was interrupted between reading the two clocks.
    /// </summary>
    private const long MinStep = 2000;

    /// <summary>Somebody who sets the date and then the time, or mends a typing error, makes several steps.</summary>
    private const long SettingTime = 10 * 60 * 1000;

    private const int MaxEarlierSpans = 100;

    private static readonly TimeSpan CheckEvery = TimeSpan.FromSeconds(10);

    private readonly Lock _gate = new();
    private readonly TimeProvider _time;
    private readonly SystemClock _system;
    private readonly Action<ClockSpan> _save;
    private readonly List<ClockSpan> _spans = [];
    private readonly ITimer _timer;
    private long _untoldStep;

    /// <param name="time">The clock.</param>
    /// <param name="system">What the system knows about it.</param>
    /// <param name="findLast">Finds the span that an earlier run left in a boot.</param>
    /// <param name="save">Stores a span that is new or has changed.</param>
    public WallClock(TimeProvider time, SystemClock system, Func<string, ClockSpan?> findLast, Action<ClockSpan> save)
    {
        _time = time;
        _system = system;
        _save = save;

        var boot = system.ReadBootId();
        var last = findLast(boot);
        var (monotonic, offset) = ReadClocks();
        var first = last ?? new ClockSpan(boot, monotonic, offset);
        if (last is null && system.AgreesWithRtc())
        {
            first.OpenUntil = long.MinValue;
        }

        _spans.Add(first);
        save(first);
        Check();
        _timer = time.CreateTimer(_ => Check(), null, CheckEvery, CheckEvery);
    }

    /// <summary>The clock went from one time to another. It is raised on the thread that noticed.</summary>
    public event Action<DateTimeOffset, DateTimeOffset>? Stepped;

    /// <summary>Whether the clock has network time, as of a few seconds ago and with no step since.</summary>
    public bool IsSynchronized { get; private set; }

    public Stamp Now()
    {
        var stamp = NowQuietly();
        var step = Interlocked.Exchange(ref _untoldStep, 0);
        if (step != 0)
        {
            Stepped?.Invoke(stamp.Wall.AddMilliseconds(-step), stamp.Wall);
        }

        return stamp;
    }

    /// <summary>For a caller that holds a lock. It leaves <see cref="Stepped"/> to the next check.</summary>
    public Stamp NowQuietly()
    {
        lock (_gate)
        {
            var (monotonic, offset) = ReadClocks();
            Interlocked.Add(ref _untoldStep, Follow(monotonic, offset));
            return new Stamp(_spans[^1], monotonic + _spans[^1].Offset);
        }
    }

    /// <summary>
    /// The stamp of a recent time on the clock of <see cref="Feed.Now"/>. It does not look for a step.
    /// </summary>
    public Stamp StampOf(TimeSpan monotonic)
    {
        var milliseconds = monotonic.Ticks / TimeSpan.TicksPerMillisecond;
        lock (_gate)
        {
            var index = _spans.Count - 1;
            while (index > 0 && _spans[index].Start > milliseconds)
            {
                index--;
            }

            return new Stamp(_spans[index], milliseconds + _spans[index].Offset);
        }
    }

    /// <summary>Notes a step that came since the last check.</summary>
    public void Dispose()
    {
        _timer.Dispose();
        Now();
    }

    private void Check()
    {
        // In this order, so that the step which brought network time is seen while it can still correct.
        var isSynchronized = _system.IsSynchronized();
        var span = Now().Span;
        lock (_gate)
        {
            IsSynchronized = isSynchronized;
            if (isSynchronized && span.OpenUntil == long.MaxValue)
            {
                span.OpenUntil = long.MinValue;
                _save(span);
            }
        }
    }

    /// <returns>How far the clock has stepped, or zero.</returns>
    private long Follow(long monotonic, long offset)
    {
        var span = _spans[^1];
        var step = offset - (span.Offset + span.Correction);
        if (Math.Abs(step) < MinStep)
        {
            return 0;
        }

        if (monotonic <= span.OpenUntil)
        {
            span.Correction += step;
        }
        else
        {
            span = new ClockSpan(span.Boot, monotonic, offset);
            _spans.Add(span);
            _spans.RemoveRange(0, Math.Max(0, _spans.Count - 1 - MaxEarlierSpans));
        }

        span.OpenUntil = monotonic + SettingTime;
        IsSynchronized = false;
        _save(span);
        return step;
    }

    private (long Monotonic, long Offset) ReadClocks()
    {
        while (true)
        {
            var before = ReadMonotonic();
            var wall = _time.GetUtcNow().ToUnixTimeMilliseconds();
            var after = ReadMonotonic();

            // A thread that was held up in between would see a step that never was.
            if (after - before < MinStep / 4)
            {
                return (after, wall - after);
            }
        }
    }

    private long ReadMonotonic() => (long)((Int128)_time.GetTimestamp() * 1000 / _time.TimestampFrequency);
}
