using Microsoft.Extensions.Logging;

namespace Oven;

/// <summary>
/// Takes a run through its phases, and decides whether the heater is on. Only the <see cref="Controller"/> calls it,
/// one thread at a time.
/// </summary>
internal sealed partial class Sequencer(
    IChamber chamber,
    CutOut cutOut,
    RunKeeper keeper,
    OvenAlarms alarms,
    ILogger<Sequencer> logger
)
{
    /// <summary>After this the hardware switches the heater off, so the rest of a stall does not count.</summary>
    private static readonly TimeSpan MaxPassTime = TimeSpan.FromSeconds(3);

    private Regulator _regulator = new();
    private RunClock _clock = new();

    public OvenStatus Status { get; private set; } = new();

    public void LoadInterruptedRun()
    {
        if (keeper.Interrupted is { } run)
        {
            Load(run, Phase.Recovering);
        }
    }

    /// <returns>Why the oven will not start, or null if it has.</returns>
    public string? Start(string name, Programme programme)
    {
        var refusal = Status.IsActive ? "A run is under way." : FindObstacle(programme);
        if (refusal is null)
        {
            var run = new OvenRun(name, programme, Status.Celsius, TimeSpan.Zero);
            keeper.Begin(run, "Run started");
            Load(run, Phase.Running);
        }

        return refusal;
    }

    /// <summary>
    /// Only a person resumes a run. A disk that failed just before a stop looks exactly like one that lost its power,
    /// so a stored run does not prove that nobody stopped it.
    /// </summary>
    /// <returns>Why the run will not go on, or null if it does.</returns>
    public string? Resume()
    {
        var refusal = Status.Phase == Phase.Interrupted ? FindObstacle(Status.Run!.Programme) : "No run to resume.";
        if (refusal is null)
        {
            keeper.Begin(Status.Run!, "Run resumed");
            Status = Status with { Phase = Phase.Running, WasDisturbed = true };
            UpdateWarnings();
        }

        return refusal;
    }

    public void Stop() => End(Phase.Idle, "Run stopped");

    /// <summary>Whoever shuts the oven down does not mean to go on at the next start, so the run ends.</summary>
    public void ShutDown()
    {
        var wasActive = Status.IsActive;
        Abort();
        if (wasActive)
        {
            OvenAlarms.Announce(alarms.ShutDown, Status.Run!.Name);
        }
    }

    /// <summary>Makes one pass of the control loop. An exception ends the run, and raises an alarm.</summary>
    /// <param name="gap">The time since the last pass.</param>
    public void Advance(TimeSpan gap)
    {
        try
        {
            Pass(gap < MaxPassTime ? gap : MaxPassTime);
            alarms.ControlFault.Clear();
        }
        catch (Exception error)
        {
            Abort();
            Status = Status with { Celsius = double.NaN };
            Report(error);
        }

        UpdateWarnings();
    }

    private string? FindObstacle(Programme programme)
    {
        if (alarms.HasFault)
        {
            return "Mend the fault, and acknowledge its alarm.";
        }

        if (Status.IsDoorOpen)
        {
            return "Shut the door.";
        }

        return cutOut.Allows(programme) ? null : "This programme is too hot for the cut-out.";
    }

    private void Load(OvenRun run, Phase phase)
    {
        _regulator = new Regulator();
        _clock = new RunClock();
        Status = new OvenStatus
        {
            Phase = phase,
            Run = run,
            Course = run.PlotCourse(),
            Celsius = Status.Celsius,
        };
    }

    private void Pass(TimeSpan passed)
    {
        var reading = chamber.ReadCelsius();
        var celsius = Readings.IsPlausible(reading) ? reading : double.NaN;
        Status = Status with { Celsius = celsius, IsDoorOpen = chamber.IsDoorOpen };

        cutOut.Check(Status);
        if (alarms.HasFault)
        {
            Abort();
        }

        // Whatever is in the chamber once the door has been open may not have been through the run.
        if (Status is { Phase: Phase.Finished, IsDoorOpen: true })
        {
            Status = Status with { Phase = Phase.Idle };
        }

        if (Status.Phase is Phase.Recovering or Phase.Interrupted)
        {
            JudgePowerCut();
        }

        if (Status.IsFollowingCourse)
        {
            FollowCourse(passed);
        }

        if (Status.IsFollowingCourse && !Status.IsDoorOpen)
        {
            Heat(passed);
        }
        else
        {
            SwitchOff();
        }
    }

    /// <summary>The chamber goes on cooling until somebody resumes the run, so each pass judges it again.</summary>
    private void JudgePowerCut()
    {
        if (keeper.FindReasonToAbort(Status) is { } reason)
        {
            Abort();
            OvenAlarms.Announce(reason, Status.Run!.Name);
        }
        else
        {
            Status = Status with { Phase = keeper.KnowsLengthOfCut ? Phase.Interrupted : Phase.Recovering };
        }
    }

    private void FollowCourse(TimeSpan passed)
    {
        Status = _clock.Advance(Status, passed);
        if (Status.Phase == Phase.Running && Status.Elapsed >= Status.Course!.Length)
        {
            Finish();
        }
        else
        {
            keeper.SaveIfDue(Status.Run!);
        }
    }

    private void Finish()
    {
        End(Phase.Finished, Status.WasDisturbed ? "Run ended, disturbed" : "Run finished");
        if (Status.WasDisturbed)
        {
            OvenAlarms.Announce(alarms.Disturbed, Status.Run!.Name);
        }
    }

    private void Heat(TimeSpan passed)
    {
        var slope = Status.Leg!.DegreesPerSecond;
        var power = _regulator.Regulate(Status.Celsius, Status.TargetCelsius, slope, passed.TotalSeconds);
        if (_regulator.IsHeaterIneffective)
        {
            Abort();
            OvenAlarms.Announce(alarms.HeaterFault);
            return;
        }

        chamber.Heat(power);
        Status = Status with { Power = power };
    }

    private void SwitchOff()
    {
        Status = Status with { Power = 0 };
        _regulator.Rest();
        chamber.SwitchOff();
    }

    private void Abort() => End(Phase.Aborted, "Run aborted");

    /// <summary>If the hardware throws, the run ends all the same, and its watchdog opens the contactor.</summary>
    private void End(Phase phase, string auditText)
    {
        try
        {
            SwitchOff();
        }
        catch (Exception error)
        {
            Report(error);
        }

        if (Status.IsActive)
        {
            Status = Status with { Phase = phase };
            keeper.End(Status.Run!, auditText);
            UpdateWarnings();
        }
    }

    private void UpdateWarnings()
    {
        OvenAlarms.Set(alarms.Interrupted, Status.Phase == Phase.Interrupted);
        OvenAlarms.Set(alarms.HeldUp, Status.IsActive && _clock.IsHeldUp);
    }

    private void Report(Exception error)
    {
        if (alarms.ControlFault.State is not { IsActive: true })
        {
            LogFault(logger, error);
            alarms.ControlFault.Raise(error.Message);
        }
    }

    [LoggerMessage(LogLevel.Error, "The control of the chamber has failed, so the heater is off.")]
    private static partial void LogFault(ILogger logger, Exception error);
}
