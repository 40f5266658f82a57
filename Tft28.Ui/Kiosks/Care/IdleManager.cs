using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Watches how long a screen has been idle, and dims it, covers it, shifts it or puts it to sleep.</summary>
internal sealed class IdleManager
{
    /// <summary>Enough to find the brightness setting again.</summary>
    private const double RescueBrightness = 0.2;

    private static readonly TimeSpan DimmingTime = TimeSpan.FromSeconds(1);

    /// <summary>A round of single-pixel steps.</summary>
    private static readonly Point[] Orbit =
    [
        new(0, 0),
        new(1, 0),
        new(2, 1),
        new(1, 2),
        new(0, 1),
        new(-1, 2),
        new(-2, 1),
        new(-1, 0),
        new(-2, -1),
        new(-1, -2),
        new(0, -1),
        new(1, -2),
        new(2, -1),
        new(1, -1),
    ];

    private readonly UiContext _context;
    private readonly RootWidget _root;
    private readonly DisplayRequests _display;
    private readonly InputManager _input;
    private readonly Deadline _next;
    private readonly Action _wake;
    private TimeSpan _idleSince;
    private TimeSpan _shiftedAt;
    private SaverLayer? _saver;
    private int _shifts;
    private int _keepAwakeCount;
    private bool _isDimmed;
    private bool _isWakePosted;

    public IdleManager(UiContext context, RootWidget root, DisplayRequests display, InputManager input)
    {
        _context = context;
        _root = root;
        _display = display;
        _input = input;
        _next = new Deadline(Review);
        _wake = WakeNow;
        input.Activity.Reported += LightUp;
    }

    public ScreenCare Care
    {
        get;
        set
        {
            field = value;
            ResetIdleTimer();
            ResetShift();
        }
    } = new();

    /// <summary>Any thread may call it, at any rate.</summary>
    public void Wake()
    {
        var wasPosted = Interlocked.Exchange(ref _isWakePosted, true);
        if (!wasPosted)
        {
            _context.Dispatcher.Post(_wake);
        }
    }

    /// <summary>Any thread may call it. Waking starts the idle times afresh.</summary>
    public void SetAsleep(bool isAsleep)
    {
        if (isAsleep == _display.IsAsleep)
        {
            return;
        }

        _display.IsAsleep = isAsleep;
        if (!isAsleep)
        {
            _context.Dispatcher.Post(ResetIdleTimer);
        }
    }

    public IDisposable KeepAwake()
    {
        Interlocked.Increment(ref _keepAwakeCount);
        Wake();
        return new Lease(() => _context.Dispatcher.Post(EndKeepAwake));
    }

    public void ResetIdleTimer()
    {
        _idleSince = _context.Clock.Now;
        _shiftedAt = _idleSince;
        Dim(false);
        HideSaver();
        Review();
    }

    /// <summary>A new page is a whole new picture anyway, and one such as the calibration's must lie exactly.</summary>
    public void ResetShift()
    {
        _shifts = 0;
        ApplyShift();
    }

    public void Stop() => Care = new();

    /// <summary>A time if it is still to come, and otherwise <see cref="Clock.Never"/>.</summary>
    private static TimeSpan IfAhead(TimeSpan? at, TimeSpan now) => at > now ? at.Value : Clock.Never;

    private void EndKeepAwake()
    {
        Interlocked.Decrement(ref _keepAwakeCount);
        ResetIdleTimer();
    }

    private void WakeNow()
    {
        Volatile.Write(ref _isWakePosted, false);
        LightUp();
    }

    private void LightUp()
    {
        if (_display.IsAsleep)
        {
            _display.IsAsleep = false;
        }

        if (_display.Brightness == 0)
        {
            _display.FadeTo(RescueBrightness, _context.Clock.Now, TimeSpan.Zero);
        }

        ResetIdleTimer();
    }

    /// <summary>Does what is due, and sets the deadline for the next stage. A null time is never due.</summary>
    private void Review()
    {
        var now = _context.Clock.Now;
        TimeSpan? idleSince = Volatile.Read(ref _keepAwakeCount) > 0 ? null : _idleSince;
        var dimAt = idleSince + Care.DimAfter;
        var saverAt = idleSince + Care.SaverAfter;
        var sleepAt = idleSince + Care.SleepAfter;

        Dim(dimAt <= now);
        if (sleepAt <= now || _display.IsAsleep)
        {
            Sleep();
            return;
        }

        if (saverAt <= now && _saver is null)
        {
            ShowSaver();
        }

        var next = Clock.Earlier(IfAhead(dimAt, now), Clock.Earlier(IfAhead(saverAt, now), IfAhead(sleepAt, now)));
        if (_saver is null)
        {
            ShiftIfDue(now);
            next = Clock.Earlier(next, IfAhead(_shiftedAt + Care.ShiftEvery, now));
        }

        _next.Stop();
        if (next != Clock.Never)
        {
            _next.Start(_context.Deadlines, _root, next);
        }
    }

    private void Dim(bool dims)
    {
        if (dims != _isDimmed)
        {
            _isDimmed = dims;
            _display.DimTo(dims ? Care.DimTo : 1, _context.Clock.Now, dims ? DimmingTime : TimeSpan.Zero);
        }
    }

    private void Sleep()
    {
        if (!_display.IsAsleep)
        {
            _display.IsAsleep = true;
        }

        _next.Stop();
        HideSaver();
    }

    private void ShowSaver()
    {
        _input.CancelAll();
        _context.Errors.Guard(null, () =>
        {
            _saver = new SaverLayer(Care.Saver?.Invoke());
            _input.Activity.ArePagesHidden = true;
            _root.Children.Add(_saver);
            _context.Wiper.Cut();
            _context.Wiper.IsSuspended = true;
        });
    }

    private void HideSaver()
    {
        if (_saver is { } saver)
        {
            _saver = null;
            _input.Activity.ArePagesHidden = false;
            _context.Wiper.IsSuspended = false;
            _root.Children.Remove(saver);
            saver.Children.Clear();
        }
    }

    private void ShiftIfDue(TimeSpan now)
    {
        if (_shiftedAt + Care.ShiftEvery <= now)
        {
            _shiftedAt = now;
            _shifts++;
            ApplyShift();
        }
    }

    private void ApplyShift()
    {
        foreach (var layer in _root.Children)
        {
            layer.Translation = layer == _root.Shield ? default : Orbit[_shifts % Orbit.Length];
        }
    }
}
