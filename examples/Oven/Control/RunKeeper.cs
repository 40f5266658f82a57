namespace Oven;

/// <summary>Keeps a run on the disk and in the audit trail, and decides if it may go on after a power cut.</summary>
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

    /// <summary>The run that the disk held at the start.</summary>
    public OvenRun? Interrupted => checkpoint.Restored;

    public bool KnowsLengthOfCut => checkpoint.RestoredAge is not null;

    public void Begin(OvenRun run, string auditText)
    {
        trail.AddEvent(auditText, run.Name);
        Save(run);
    }

    public void SaveIfDue(OvenRun run)
    {
        if (time.GetElapsedTime(_savedAt) >= SaveEvery)
        {
            Save(run);
        }
    }

    public void End(OvenRun run, string auditText)
    {
        checkpoint.Clear();
        trail.AddEvent(auditText, run.Name);
    }

    /// <summary>An interrupted run is kept only while it has been off for a short time, and is still warm.</summary>
    /// <returns>The alarm that says why the run must end, or null if it need not end yet.</returns>
    public Alarm? FindReasonToAbort(OvenStatus status)
    {
        if (checkpoint.RestoredAge is not { } cut)
        {
            return time.GetElapsedTime(_startedAt) < ClockPatience ? null : alarms.ClockUnknown;
        }

        var limits = safety.Value;
        if (cut.TotalMinutes >= limits.ResumeMinutes)
        {
            return alarms.CutTooLong;
        }

        var drop = status.TargetCelsius - status.Celsius;
        return drop > (double)limits.ResumeDropCelsius ? alarms.CooledDown : null;
    }

    private void Save(OvenRun run)
    {
        checkpoint.Set(run);
        _savedAt = time.GetTimestamp();
    }
}
