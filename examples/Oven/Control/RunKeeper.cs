namespace Oven;

/// <summary>Keeps a run on the disk and in the audit trail, and decides its fate after a power cut.</summary>
internal sealed class RunKeeper(
    Checkpoint<OvenRun> checkpoint,
    Settings<Safety> safety,
    AuditTrail trail,
    StateStore store,
    OvenAlarms alarms,
    TimeProvider time
)
{
    private static readonly TimeSpan SaveEvery = TimeSpan.FromSeconds(30);

    /// <summary>A board with no real-time clock needs a while to get network time.</summary>
    private static readonly TimeSpan ClockPatience = TimeSpan.FromMinutes(2);

    private readonly long _startedAt = time.GetTimestamp();
    private long _savedAt;
    private Task<bool>? _diskTrial;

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
        _ = WarnIfUnsavedAsync(run);
    }

    /// <summary>A run goes on only if the cut is known to be short, the chamber is warm, and the disk works.</summary>
    /// <returns>The alarm that tells the verdict, or null while the clock or the disk may yet answer.</returns>
    public Alarm? JudgePowerCut(OvenStatus status)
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

        if (status.TargetCelsius - status.Celsius > (double)limits.ResumeDropCelsius)
        {
            return alarms.CooledDown;
        }

        // A disk that cannot be written may still hold a run that was stopped.
        if (_diskTrial is null)
        {
            Save(status.Run!);
            _diskTrial = TrySaveAsync();
        }

        return _diskTrial switch
        {
            { IsCompleted: false } => null,
            { Result: true } => alarms.Resumed,
            _ => alarms.DiskFailed,
        };
    }

    /// <summary>The disk still holds the run, so a restart could resume it.</summary>
    private async Task WarnIfUnsavedAsync(OvenRun run)
    {
        var isSaved = await TrySaveAsync().ConfigureAwait(false);
        if (!isSaved)
        {
            OvenAlarms.Announce(alarms.StopNotSaved, run.Name);
        }
    }

    private async Task<bool> TrySaveAsync()
    {
        try
        {
            await store.SaveAsync().ConfigureAwait(false);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private void Save(OvenRun run)
    {
        checkpoint.Set(run);
        _savedAt = time.GetTimestamp();
    }
}
