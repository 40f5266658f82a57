namespace Oven;

/// <summary>The clock of one run. It goes only while the door is shut and the chamber is near its target.</summary>
internal sealed class RunClock
{
    private const double Band = 5;

    /// <summary>A run that waits must come this near, so that it does not start and stop every second.</summary>
    private const double InnerBand = 3;

    /// <summary>A chamber that only lags behind a ramp never gets this far from its target.</summary>
    private const double Excursion = 8;

    private static readonly TimeSpan MaxWait = TimeSpan.FromMinutes(5);

    private TimeSpan _wait;

    public bool IsHeldUp => _wait >= MaxWait;

    public OvenStatus Advance(OvenStatus status, TimeSpan passed)
    {
        var distance = Math.Abs(status.Celsius - status.TargetCelsius);
        var band = status.Phase == Phase.Waiting ? InnerBand : Band;
        if (!status.IsDoorOpen && distance <= band)
        {
            _wait = TimeSpan.Zero;
            return status with { Phase = Phase.Running, Run = status.Run! with { Elapsed = status.Elapsed + passed } };
        }

        _wait += passed;
        return status with
        {
            Phase = Phase.Waiting,
            Delay = status.Delay + passed,
            WasDisturbed = status.WasDisturbed || status.IsDoorOpen || distance > Excursion,
        };
    }
}
