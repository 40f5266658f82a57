namespace Oven;

internal enum Phase
{
    Idle,

    /// <summary>The power has come back, but the clock cannot tell yet how long it was off.</summary>
    Recovering,

    /// <summary>The power cut was short. The heater stays off unless an operator resumes the run.</summary>
    Interrupted,
    Running,

    /// <summary>The door is open, or the chamber is too far from its target, so the programme's clock stands.</summary>
    Waiting,
    Finished,
    Aborted,
}

/// <summary>The oven at one moment. It is replaced as a whole, so a page never sees half of a change.</summary>
internal sealed record OvenStatus
{
    public Phase Phase { get; init; }

    /// <summary>The present run, or the last one.</summary>
    public OvenRun? Run { get; init; }

    public Course? Course { get; init; }

    /// <summary>NaN while the sensor is faulty.</summary>
    public double Celsius { get; init; } = double.NaN;

    /// <summary>The heater's share of full power, from 0 to 1.</summary>
    public double Power { get; init; }

    public bool IsDoorOpen { get; init; }

    /// <summary>How long the run has waited in all.</summary>
    public TimeSpan Delay { get; init; }

    /// <summary>The door was opened, the power failed or the chamber strayed, so the load may be spoilt.</summary>
    public bool WasDisturbed { get; init; }

    /// <summary>There is a run that has not ended.</summary>
    public bool IsActive => Phase is Phase.Recovering or Phase.Interrupted or Phase.Running or Phase.Waiting;

    /// <summary>The heater may be on.</summary>
    public bool IsFollowingCourse => Phase is Phase.Running or Phase.Waiting;

    public TimeSpan Elapsed => Run?.Elapsed ?? TimeSpan.Zero;

    public Leg? Leg => IsActive ? Course?.LegAt(Elapsed) : null;

    /// <summary>NaN while there is no run.</summary>
    public double TargetCelsius => Leg?.CelsiusAt(Elapsed) ?? double.NaN;
}
