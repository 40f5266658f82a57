using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Watches how long a screen has been idle, and dims it, covers it, shifts it or puts it to sleep.</summary>
internal sealed class IdleManager
{
    /// <summary>Enough to find the brightness setting again.</summary>
    private const double RescueBrightness = 0.2;

    private static readonly TimeSpan DimmingTime = TimeSpan.FromSeconds(1);

    /// <summary>
    /// A press that lasts longer is a stuck key or something lying on the glass, and must not keep a screen awake or a
    /// visit open.
    /// </summary>
    private static readonly TimeSpan MaxPressTime = TimeSpan.FromMinutes(1);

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

    private readonly Screen _screen;
    private readonly Deadline _next;
    private readonly Action _wake;
    private TimeSpan _begunAt;
    private TimeSpan _idleSince;
    private TimeSpan _shiftedAt;
    private SaverLayer? _saver;
    private int _shifts;
    private int _keepers;
    private bool _isDimmed;
    private bool _isWakePosted;

    public IdleManager(Screen screen)
    {
        _screen = screen;
        _next = new Deadline(Review);
        _wake = WakeNow;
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

    /// <summary>When a person last did something.</summary>
    public TimeSpan LastInputAt { get; private set; }

    /// <param name="isNew">False for more of the same: a finger that moves, or a key that repeats.</param>
    /// <returns>Whether the input has uncovered the pages, and so must do nothing else.</returns>
    public bool ReportInput(bool isNew)
    {
        _begunAt = isNew ? _screen.Clock.Now : _begunAt;
        if (_screen.Clock.Now - _begunAt > MaxPressTime)
        {
            return false;
        }

        var wasCovered = _saver is not null || _screen.IsAsleep || _screen.Brightness == 0;
        LastInputAt = _screen.Clock.Now;
        LightUp();
        _screen.Navigator.Visits?.ReportInput();
        return wasCovered;
    }

    public void Wake()
    {
        if (!Interlocked.Exchange(ref _isWakePosted, true))
        {
            _screen.Post(_wake);
        }
    }

    public IDisposable KeepAwake()
    {
        Interlocked.Increment(ref _keepers);
        Wake();
        return new Lease(() =>
            _screen.Post(() =>
            {
                Interlocked.Decrement(ref _keepers);
                ResetIdleTimer();
            })
        );
    }

    /// <summary>A new page is a whole new picture anyway, and one such as the calibration's must lie exactly.</summary>
    public void ResetShift() => Shift(_shifts = 0);

    public void Stop() => Care = new();

    private void WakeNow()
    {
        Volatile.Write(ref _isWakePosted, false);
        LightUp();
    }

    private void LightUp()
    {
        if (_screen.IsAsleep)
        {
            _screen.Requests.IsAsleep = false;
        }

        if (_screen.Brightness == 0)
        {
            _screen.Brightness = RescueBrightness;
        }

        ResetIdleTimer();
    }

    public void ResetIdleTimer()
    {
        _idleSince = _shiftedAt = _screen.Clock.Now;
        Dim(false);
        Uncover();
        Review();
    }

    private void Cover()
    {
        _screen.CancelInput(_ => true);
        _screen.Errors.Guard(null, () => _screen.Root.Children.Add(_saver = new SaverLayer(Care.Saver?.Invoke())));
    }

    private void Uncover()
    {
        if (_saver is { } saver)
        {
            _saver = null;
            _screen.Root.Children.Remove(saver);
            saver.Children.Clear();
        }
    }

    private void Review()
    {
        var now = _screen.Clock.Now;
        var next = Clock.Never;
        var isKept = Volatile.Read(ref _keepers) > 0;
        var dims = !isKept && IsDue(_idleSince + Care.DimAfter);
        var covers = !isKept && IsDue(_idleSince + Care.SaverAfter);
        var sleeps = !isKept && IsDue(_idleSince + Care.SleepAfter);
        Dim(dims);
        if (sleeps || _screen.IsAsleep)
        {
            _screen.IsAsleep = true;
            _next.Stop();
            Uncover();
            return;
        }

        if (covers && _saver is null)
        {
            Cover();
        }

        if (_saver is null && IsDue(_shiftedAt + Care.ShiftEvery))
        {
            _shiftedAt = now;
            Shift(++_shifts);
            IsDue(now + Care.ShiftEvery);
        }

        _next.Stop();
        if (next != Clock.Never)
        {
            _next.Start(_screen, _screen.Root, next);
        }

        bool IsDue(TimeSpan? at)
        {
            next = at > now ? Clock.Earlier(next, at.Value) : next;
            return at <= now;
        }
    }

    private void Dim(bool dims)
    {
        if (dims != _isDimmed)
        {
            _isDimmed = dims;
            _screen.Requests.DimTo(dims ? Care.DimTo : 1, _screen.Clock.Now, dims ? DimmingTime : TimeSpan.Zero);
        }
    }

    private void Shift(int step)
    {
        foreach (var layer in _screen.Root.Children)
        {
            layer.Translation = layer == _screen.Root.Shield ? default : Orbit[step % Orbit.Length];
        }
    }
}
