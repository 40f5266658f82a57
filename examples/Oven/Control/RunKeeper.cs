namespace Oven;

/// <summary>Keeps a run on the disk and in the audit trail, and decides its fate after a power cut.</summary>
internal sealed class RunKeeper(
    Checkpoint<OvenRun> checkpoint,
    Settings<Safety> safety,
    AuditTrail trail,
    OvenAlarms alarms,
    TimeProvider time
)
{
    private static readonly TimeSpan SaveEvery = TimeSpan.FromSeconds(30);

    /// <summary>A board with no real-time clock needs a while to get network time.</summary>
    private static readonly TimeSpan ClockPatience = TimeSpan.FromMinutes(2);

    private readonly long _startedAt = time.GetTimestamp();
    private long _savedAt;

    /// <summary>The run that was under way when the power went.</summary>
    public OvenRun? Interrupted => checkpoint.Restored;

    public void Begin(OvenRun run, string how)
    {
        trail.AddEvent(how, run.Name);
        Save(run);
    }

    public void SaveIfDue(OvenRun run)
    {
        if (time.GetElapsedTime(_savedAt) >= SaveEvery)
        {
            Save(run);
        }
    }

    public void End(OvenRun run, string how)
    {
        checkpoint.Clear();
        trail.AddEvent(how, run.Name);
    }

    /// <summary>A run goes on only if the cut is known to have been short, and the chamber is still warm.</summary>
    /// <returns>The alarm that tells the verdict, or null while the clock may yet be set.</returns>
    public Alarm? JudgePowerCut(double celsius, double targetCelsius)
    {
        var limits = safety.Value;
        if (checkpoint.RestoredAge is not { } cut)
        {
            return time.GetElapsedTime(_startedAt) < ClockPatience ? null : alarms.ClockUnknown;
        }

        if (cut.TotalMinutes >= limits.ResumeMinutes)
        {
            return alarms.CutTooLong;
        }

        var isWarm = targetCelsius - celsius <= (double)limits.ResumeDropCelsius;
        return isWarm ? alarms.Resumed : alarms.CooledDown;
    }

    private void Save(OvenRun run)
    {
        checkpoint.Set(run);
        _savedAt = time.GetTimestamp();
    }
}
