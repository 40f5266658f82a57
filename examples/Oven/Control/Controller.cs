using System.ComponentModel;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Oven;

/// <summary>
/// Reads the chamber and drives the heater once a second, on a timer's thread. It knows no widget, and nothing that it
/// calls waits for the screen or the disk. Any thread may use it.
/// </summary>
internal sealed partial class Controller(
    IChamber chamber,
    CutOut cutOut,
    Readings readings,
    RunKeeper keeper,
    OvenAlarms alarms,
    TimeProvider time,
    ILogger<Controller> logger
) : IHostedService, INotifyPropertyChanged
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestPass = TimeSpan.FromSeconds(3);
    private static readonly PropertyChangedEventArgs StatusChanged = new(nameof(Status));

    private readonly Lock _gate = new();
    private Regulator _regulator = new();
    private RunClock _clock = new();
    private OvenStatus _status = new();
    private ITimer? _timer;
    private long _passedAt;

    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>The state at the end of the last pass or command.</summary>
    public OvenStatus Status { get; private set; } = new();

    public Task StartAsync(CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            if (keeper.Interrupted is { } run)
            {
                Load(run, Phase.Recovering);
            }

            _passedAt = time.GetTimestamp();
            _timer = time.CreateTimer(_ => OnTimer(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }

        OnTimer();
        return Task.CompletedTask;
    }

    /// <summary>Whoever shuts the oven down does not expect it to heat at the next start, so the run ends.</summary>
    public Task StopAsync(CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            _timer?.Dispose();
            _timer = null;
            var wasActive = _status.IsActive;
            End(Phase.Aborted, "Run aborted");
            if (wasActive)
            {
                OvenAlarms.Announce(alarms.ShutDown, _status.Run!.Name);
            }
        }

        return Task.CompletedTask;
    }

    /// <returns>Why the oven will not start, or null if it has.</returns>
    public string? Start(string name, Programme programme)
    {
        lock (_gate)
        {
            if (FindObstacle(programme) is { } obstacle)
            {
                return obstacle;
            }

            var run = new OvenRun(name, programme, _status.Celsius, TimeSpan.Zero);
            keeper.Begin(run, "Run started");
            Load(run, Phase.Running);
            Publish();
            return null;
        }
    }

    public void Stop()
    {
        lock (_gate)
        {
            End(Phase.Idle, "Run stopped");
            Publish();
        }
    }

    private string? FindObstacle(Programme programme)
    {
        if (_timer is null)
        {
            return "Heater off";
        }

        if (_status.IsActive)
        {
            return "A run is under way.";
        }

        if (alarms.HasFault)
        {
            return "Mend the fault, and acknowledge its alarm.";
        }

        if (_status.IsDoorOpen)
        {
            return "Shut the door.";
        }

        return cutOut.Allows(programme) ? null : "This programme is too hot for the cut-out.";
    }

    private void Load(OvenRun run, Phase phase)
    {
        _regulator = new Regulator();
        _clock = new RunClock();
        _status = new OvenStatus
        {
            Phase = phase,
            Run = run,
            Course = run.PlotCourse(),
            Celsius = _status.Celsius,
        };
    }

    private void OnTimer()
    {
        lock (_gate)
        {
            if (_timer is null)
            {
                return;
            }

            _timer.Change(Period, Timeout.InfiniteTimeSpan);
            try
            {
                Pass();
                alarms.ControlFault.Clear();
            }
            catch (Exception error)
            {
                OnError(error);
            }

            readings.Write(_status);
            Publish();
        }
    }

    private void Pass()
    {
        // During a stall the hardware has switched the heater off, so that time does not count.
        var gap = time.GetElapsedTime(_passedAt);
        var passed = gap < LongestPass ? gap : LongestPass;
        _passedAt = time.GetTimestamp();

        var reading = chamber.ReadCelsius();
        var celsius = Readings.IsPlausible(reading) ? reading : double.NaN;
        _status = _status with { Celsius = celsius, IsDoorOpen = chamber.IsDoorOpen };

        cutOut.Check(_status);
        if (alarms.HasFault)
        {
            End(Phase.Aborted, "Run aborted");
        }

        // Whatever is in the chamber once the door has been open may not have been through the run.
        if (_status is { Phase: Phase.Finished, IsDoorOpen: true })
        {
            _status = _status with { Phase = Phase.Idle };
        }

        if (_status.Phase == Phase.Recovering)
        {
            Recover();
        }

        if (_status.Phase is Phase.Running or Phase.Waiting)
        {
            FollowCourse(passed);
        }

        if (_status.Phase is Phase.Running or Phase.Waiting && !_status.IsDoorOpen)
        {
            Heat(passed);
        }
        else
        {
            SwitchOff();
        }
    }

    private void Recover()
    {
        if (keeper.JudgePowerCut(_status) is not { } verdict)
        {
            return;
        }

        if (verdict == alarms.Resumed)
        {
            keeper.Begin(_status.Run!, "Run resumed");
            _status = _status with { Phase = Phase.Running, WasDisturbed = true };
        }
        else
        {
            End(Phase.Aborted, "Run aborted");
        }

        OvenAlarms.Announce(verdict, _status.Run!.Name);
    }

    private void FollowCourse(TimeSpan passed)
    {
        _status = _clock.Advance(_status, passed);
        if (_status.Phase == Phase.Running && _status.Elapsed >= _status.Course!.Length)
        {
            Finish();
            return;
        }

        if (_clock.IsHeldUp)
        {
            alarms.HeldUp.Raise();
        }
        else
        {
            alarms.HeldUp.Clear();
        }

        keeper.SaveIfDue(_status.Run!);
    }

    private void Finish()
    {
        End(Phase.Finished, _status.WasDisturbed ? "Run ended, disturbed" : "Run finished");
        if (_status.WasDisturbed)
        {
            OvenAlarms.Announce(alarms.Disturbed, _status.Run!.Name);
        }
    }

    private void Heat(TimeSpan passed)
    {
        var slope = _status.Leg!.DegreesPerSecond;
        var power = _regulator.Regulate(_status.Celsius, _status.TargetCelsius, slope, passed.TotalSeconds);
        if (_regulator.IsHeaterIneffective)
        {
            End(Phase.Aborted, "Run aborted");
            OvenAlarms.Announce(alarms.HeaterFault);
            return;
        }

        chamber.Heat(power);
        _status = _status with { Power = power };
    }

    private void SwitchOff()
    {
        _status = _status with { Power = 0 };
        _regulator.Rest();
        chamber.SwitchOff();
    }

    /// <summary>If the hardware throws, the run ends all the same, and its watchdog opens the contactor.</summary>
    private void End(Phase phase, string how)
    {
        try
        {
            SwitchOff();
        }
        catch (Exception error)
        {
            Report(error);
        }

        if (_status.IsActive)
        {
            _status = _status with { Phase = phase };
            keeper.End(_status.Run!, how);
            alarms.HeldUp.Clear();
        }
    }

    private void OnError(Exception error)
    {
        End(Phase.Aborted, "Run aborted");
        _status = _status with { Celsius = double.NaN };
        Report(error);
    }

    private void Report(Exception error)
    {
        if (alarms.ControlFault.State is not { IsActive: true })
        {
            LogFault(logger, error);
            alarms.ControlFault.Raise(error.Message);
        }
    }

    private void Publish()
    {
        Status = _status;
        PropertyChanged?.Invoke(this, StatusChanged);
    }

    [LoggerMessage(LogLevel.Error, "The control of the chamber has failed, so the heater is off.")]
    private static partial void LogFault(ILogger logger, Exception error);
}
