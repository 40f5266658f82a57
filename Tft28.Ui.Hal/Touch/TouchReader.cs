using System.ComponentModel;
using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Hal;

/// <summary>
/// The touch step: reads a sensor when it is due, then filters, calibrates and rotates its samples into contacts.
/// One thread calls the methods.
/// </summary>
/// <param name="sensor">The sensor, which the reader opens and closes.</param>
/// <param name="glass">The size of the unturned glass.</param>
/// <param name="clock">Stamps the contacts and times the polling.</param>
/// <param name="logger">Is told of failures and recoveries.</param>
public sealed partial class TouchReader(ITouchSensor sensor, Size glass, Clock clock, ILogger logger)
{
    private static readonly TimeSpan SamplePeriod = TimeSpan.FromMilliseconds(10);

    private readonly ContactFilter[] _fingers = [new(sensor.Kind), new(sensor.Kind)];
    private readonly Retry _retry = new(
        clock,
        (failures, error) => LogFailure(logger, failures, error.Message),
        () => LogRecovery(logger)
    );
    private readonly StuckTouchGuard _guard = new();
    private TimeSpan _due;
    private TimeSpan _checkAt = Clock.Never;
    private bool _isOpen;
    private bool _hasStarted;
    private int _woken;
    private MountedSensor _inUse = new(sensor, glass);
    private MountedSensor? _replacement;

    /// <summary>Raised during <see cref="Step"/> and <see cref="Close"/> for each thing a finger does.</summary>
    public event Action<TouchContact>? Contact;

    /// <summary>Raised on any thread when <see cref="Step"/> should run before its deadline.</summary>
    public event Action? Woken;

    /// <summary>The most fingers that are followed at once.</summary>
    public static int MaxFingers => 2;

    /// <summary>The rotation of the picture that positions refer to. Any thread may set it.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>
    /// Maps the sensor's units to the unturned glass; until it is set, the sensor's own. Any thread may set it.
    /// </summary>
    public TouchCalibration Calibration
    {
        get => Newest.Calibration;
        set => Newest.Calibration = value;
    }

    /// <summary>Whether the sensor's latest reading succeeded and made sense. Any thread may read it.</summary>
    public bool IsWorking
    {
        get => Volatile.Read(ref field);
        private set => Volatile.Write(ref field, value);
    }

    /// <summary>How often the sensor has come back after a fault. Any thread may read it.</summary>
    public long Recoveries
    {
        get => Volatile.Read(ref field);
        private set => Volatile.Write(ref field, value);
    }

    private MountedSensor Newest => Volatile.Read(ref _replacement) ?? _inUse;

    private ITouchSensor Sensor => _inUse.Sensor;

    private bool IsPressed => Array.Exists(_fingers, finger => finger.Id is not null);

    /// <summary>Does what is due.</summary>
    /// <returns>When to call again at the latest, or <see cref="Clock.Never"/>.</returns>
    /// <exception cref="SetupException">The first step found a device missing or forbidden.</exception>
    public TimeSpan Step()
    {
        var newest = Newest;
        if (newest != _inUse)
        {
            Close();
            _inUse = newest;
        }

        // While polling, wake-ups are ignored: a resistive controller raises them itself whenever it measures.
        var woken = Interlocked.Exchange(ref _woken, 0) != 0;
        try
        {
            if (clock.Now >= _due || (woken && _due == Clock.Never))
            {
                Sample();
            }

            if (clock.Now >= _checkAt)
            {
                PostponeCheck();
                Sensor.Check();
            }
        }
        catch (Exception error) when (HardwareFault.Is(error) && (_hasStarted || error is not SetupException))
        {
            IsWorking = false;
            Close();
            _retry.Fail(error);
            _due = _retry.DueAt;
        }

        _hasStarted = true;
        return Clock.Earlier(_due, _checkAt);
    }

    /// <summary>
    /// Has the next step close the sensor and go on with another, in that one's own calibration unless one is set after
    /// this call. Any thread may call it.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void Replace(ITouchSensor newSensor, Size newGlass)
    {
        Volatile.Write(ref _replacement, new(newSensor, newGlass));
        Wake();
    }

    /// <summary>Cancels the touches in progress and releases the sensor. The next step opens it again.</summary>
    public void Close()
    {
        _guard.Interrupt(IsPressed);
        for (var finger = 0; finger < MaxFingers; finger++)
        {
            End(finger, TouchPhase.Cancel, clock.Now);
        }

        _isOpen = false;
        _due = TimeSpan.Zero;
        _checkAt = Clock.Never;
        try
        {
            Sensor.Close();
        }
        catch (Exception error)
        {
            LogCloseFailure(logger, error.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The touch controller failed ({Failures} in a row) and will be retried: {Reason}")]
    private static partial void LogFailure(ILogger logger, long failures, string reason);

    [LoggerMessage(LogLevel.Information, "The touch controller works again.")]
    private static partial void LogRecovery(ILogger logger);

    [LoggerMessage(LogLevel.Debug, "The touch controller did not close cleanly: {Reason}")]
    private static partial void LogCloseFailure(ILogger logger, string reason);

    private void Wake()
    {
        Volatile.Write(ref _woken, 1);
        Woken?.Invoke();
    }

    private void Sample()
    {
        if (!_isOpen)
        {
            Sensor.Open(Wake);
            _isOpen = true;

            // A kernel's device that came late may be of another kind than was assumed.
            _fingers[0] = new(Sensor.Kind);
            _fingers[1] = new(Sensor.Kind);
            PostponeCheck();
        }

        var now = clock.Now;
        Span<TouchSample> samples = stackalloc TouchSample[MaxFingers];
        var count = Sensor.Read(samples);
        samples = samples[..count];
        if (!samples.IsEmpty)
        {
            PostponeCheck();
        }

        for (var finger = 0; finger < MaxFingers; finger++)
        {
            Follow(finger, samples, now);
        }

        Point? firmPosition = samples is [{ IsFirm: true } first, ..] ? Locate(first) : null;
        _guard.Watch(firmPosition, !samples.IsEmpty || IsPressed, now);
        PressNewFingers(samples, now);

        // A lift can be missed, so a finger that is down is polled even with an interrupt line.
        var mustPoll = !samples.IsEmpty || IsPressed || _guard.IsWaitingForLift || Sensor.NeedsPolling;
        _due = mustPoll ? NextPollAt(now) : Clock.Never;

        IsWorking = !_guard.IsStuck;
        if (IsWorking && _retry.IsFailing)
        {
            Recoveries++;
            _retry.Succeed();
        }
    }

    private void PressNewFingers(ReadOnlySpan<TouchSample> samples, TimeSpan now)
    {
        foreach (var sample in samples)
        {
            var isNew = sample.IsFirm && !_guard.IsWaitingForLift && IndexOf(sample.Id) < 0;
            var freeFinger = IndexOf(null);
            if (isNew && freeFinger >= 0)
            {
                _fingers[freeFinger].Press(sample, Locate(sample), now);
                Report(freeFinger, TouchPhase.Down, now);
            }
        }
    }

    /// <summary>
    /// Waking a little late, or waiting for the bus, must not slow the rate; after a real stall the period restarts.
    /// </summary>
    private TimeSpan NextPollAt(TimeSpan now)
    {
        var isOnTime = _due <= now && now - _due < SamplePeriod / 2;
        return (isOnTime ? _due : now) + SamplePeriod;
    }

    private void PostponeCheck() => _checkAt = (clock.Now + Sensor.CheckPeriod) ?? Clock.Never;

    private void Follow(int finger, ReadOnlySpan<TouchSample> samples, TimeSpan now)
    {
        var filter = _fingers[finger];
        if (filter.Id is not { } id)
        {
            return;
        }

        TouchSample? found = null;
        foreach (var sample in samples)
        {
            if (sample.Id == id)
            {
                found = sample;
            }
        }

        var before = filter.Position;
        var lifted = false;
        if (found is { IsFirm: true } firm)
        {
            filter.Follow(firm, Locate(firm), now);
        }
        else
        {
            lifted = found is null ? filter.OnMissing(now) : filter.OnTooLight(now);
        }

        if (filter.Position != before)
        {
            Report(finger, TouchPhase.Move, now);
        }

        if (lifted)
        {
            End(finger, TouchPhase.Up, now);
        }
    }

    private int IndexOf(int? id)
    {
        for (var finger = 0; finger < MaxFingers; finger++)
        {
            if (_fingers[finger].Id == id)
            {
                return finger;
            }
        }

        return -1;
    }

    private Point Locate(TouchSample sample)
    {
        var point = _inUse.Calibration.Apply(sample.Raw);
        var size = _inUse.Glass;
        return new(Math.Clamp(point.X, 0, size.Width - 1), Math.Clamp(point.Y, 0, size.Height - 1));
    }

    private void End(int finger, TouchPhase phase, TimeSpan now)
    {
        if (_fingers[finger].Id is not null)
        {
            _fingers[finger].Release();
            Report(finger, phase, now);
        }
    }

    private void Report(int finger, TouchPhase phase, TimeSpan now)
    {
        var filter = _fingers[finger];
        var position = Rotation.ToPicture(filter.Position, _inUse.Glass);
        Contact?.Invoke(new(finger, phase, position, filter.Raw, now));
    }

    /// <summary>A sensor on its glass. A calibration fits only that pair, and so is kept with it.</summary>
    private sealed class MountedSensor(ITouchSensor sensor, Size glass)
    {
        public ITouchSensor Sensor => sensor;

        public Size Glass => glass;

        public TouchCalibration Calibration
        {
            get => field ?? sensor.Calibration;
            set;
        }
    }
}
