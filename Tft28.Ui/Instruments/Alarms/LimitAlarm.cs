using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// An alarm that judges every sample of a feed. <see cref="AlarmCenter.DefineLimit"/> makes one. Its state is up to
/// date when <see cref="Feed.Write"/> returns. A failed reading never clears it.
/// </summary>
public sealed class LimitAlarm : Alarm
{
    private const string NoData = "No data";

    /// <summary>Taken inside the feed's lock, and outside the centre's.</summary>
    private readonly Lock _gate = new();
    private readonly Feed _feed;
    private AlarmLimit _limit;
    private ITimer? _timer;
    private TimeSpan _timerDue = Clock.Never;
    private double? _latest;
    private TimeSpan _lastFiniteAt;
    private bool _isSilent;

    /// <summary>The side on which it was raised, which is the one that has the deadband.</summary>
    private Side _side;

    /// <summary>The latest reading beyond a limit.</summary>
    private double _excess;
    private TimeSpan? _beyondSince;
    private TimeSpan? _goodSince;
    private int _hasChanged;

    internal LimitAlarm(AlarmCenter center, string name, Severity severity, bool latches, Feed feed, AlarmLimit limit)
        : base(center, name, severity, latches)
    {
        ArgumentNullException.ThrowIfNull(feed);
        ArgumentNullException.ThrowIfNull(limit);
        limit.Validate(Name);
        _feed = feed;
        _limit = limit;
    }

    private enum Side
    {
        None,
        High,
        Low,
    }

    /// <summary>The limit. Any thread may set another, against which the latest sample is judged at once.</summary>
    /// <exception cref="ArgumentException">The limit contradicts itself. The old one stays.</exception>
    public AlarmLimit Limit
    {
        get => Volatile.Read(ref _limit);
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            value.Validate(Name);
            lock (_gate)
            {
                Volatile.Write(ref _limit, value);
                JudgeLatest();
            }

            NotifyIfChanged();
        }
    }

    private TimeSpan RaiseDue => _beyondSince + _limit.OnDelay ?? Clock.Never;

    private TimeSpan ClearDue => _goodSince + _limit.OffDelay ?? Clock.Never;

    private TimeSpan SilenceDue => _isSilent ? Clock.Never : _lastFiniteAt + _limit.NoDataAfter ?? Clock.Never;

    internal void Start()
    {
        _timer = _feed.Time.CreateTimer(_ => OnTimer(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        _lastFiniteAt = _feed.Now;

        // Samples are judged in order under the feed's lock, but handlers must run outside it.
        _feed.PropertyChanged += (_, _) => NotifyIfChanged();
        _feed.Sampled += OnSample;
        lock (_gate)
        {
            _latest ??= _feed.Latest;
            JudgeLatest();
        }

        NotifyIfChanged();
    }

    private void OnSample(TimeSpan at, double value)
    {
        lock (_gate)
        {
            // The timer may be late.
            ActOnDelays(at);
            _latest = value;
            if (double.IsFinite(value))
            {
                _lastFiniteAt = at;
                _isSilent = false;
            }

            Judge(at, value);
            ActOnDelays(at);
            SetTimer(at);
        }
    }

    private void OnTimer()
    {
        lock (_gate)
        {
            var now = _feed.Now;
            _timerDue = Clock.Never;
            ActOnDelays(now);
            SetTimer(now);
        }

        NotifyIfChanged();
    }

    private void JudgeLatest()
    {
        var now = _feed.Now;
        if (SideOf(_excess) == Side.None)
        {
            _beyondSince = null;
        }

        if (_latest is { } latest && !_isSilent)
        {
            Judge(now, latest);
        }

        ActOnDelays(now);
        SetTimer(now);
    }

    private void Judge(TimeSpan at, double value)
    {
        var side = SideOf(value);
        if (side != Side.None)
        {
            _excess = value;
            _goodSince = null;
            var isKnown = State is { IsActive: true } && side == _side;
            _beyondSince = isKnown ? null : _beyondSince ?? at;
        }
        else if (double.IsFinite(value))
        {
            _beyondSince = null;
            _goodSince = CanBeCleared && !IsInDeadband(value) ? _goodSince ?? at : null;
        }
        else
        {
            // A failed reading proves nothing, so the on-delay runs on and the off-delay starts again.
            _goodSince = null;
        }
    }

    private Side SideOf(double value)
    {
        if (value > _limit.Above)
        {
            return Side.High;
        }

        return value < _limit.Below ? Side.Low : Side.None;
    }

    private bool IsInDeadband(double value)
    {
        var isNearHigh = value > _limit.Above - _limit.Deadband;
        var isNearLow = value < _limit.Below + _limit.Deadband;
        return _side switch
        {
            Side.High => isNearHigh,
            Side.Low => isNearLow,

            // It was restored from an earlier run, and not raised for silence.
            _ => State is { IsActive: false } && isNearHigh != isNearLow,
        };
    }

    private void ActOnDelays(TimeSpan now)
    {
        if (now >= RaiseDue)
        {
            _beyondSince = null;
            _side = SideOf(_excess);
            Apply(AlarmChange.Raised, _limit.DescribeExcess(_excess, Center.Culture));
        }

        if (now >= SilenceDue)
        {
            _isSilent = true;
            _goodSince = null;
            if (State is not { IsActive: true })
            {
                Apply(AlarmChange.Raised, NoData);
            }
        }

        if (now >= ClearDue)
        {
            _goodSince = null;
            _side = Side.None;
            Apply(AlarmChange.Cleared);
        }
    }

    /// <summary>A timer that is set too early just sets itself again, which saves setting it at every sample.</summary>
    private void SetTimer(TimeSpan now)
    {
        var due = Clock.Earlier(SilenceDue, Clock.Earlier(RaiseDue, ClearDue));
        if (due < _timerDue)
        {
            _timerDue = due;
            var wait = TimeSpan.FromMilliseconds(Math.Ceiling((due - now).TotalMilliseconds));
            _timer!.Change(wait, Timeout.InfiniteTimeSpan);
        }
    }

    private void Apply(AlarmChange change, string detail = "")
    {
        Center.Register.ApplyQuietly(this, change, detail);
        Volatile.Write(ref _hasChanged, 1);
    }

    private void NotifyIfChanged()
    {
        var hasChanged = Interlocked.Exchange(ref _hasChanged, 0) == 1;
        if (hasChanged)
        {
            Center.Notify();
        }
    }
}
