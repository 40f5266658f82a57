namespace Tft28.Ui;

/// <summary>
/// A condition that an operator must hear of. <see cref="AlarmCenter.Define"/> makes one, and any thread may use it.
/// </summary>
public sealed class Alarm
{
    private readonly AlarmCenter _center;
    private AlarmState? _state;

    internal Alarm(AlarmCenter center, string name, Severity severity, bool latches)
    {
        _center = center;
        Name = name;
        Severity = severity;
        Latches = latches;
    }

    /// <summary>What it is called on the screen. It is a key of <see cref="Screen.Localizer"/>.</summary>
    public string Name { get; }

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; }

    /// <summary>Whether it stands until it is acknowledged, even if its condition has ended.</summary>
    public bool Latches { get; }

    /// <summary>How it stands, or null if it does not.</summary>
    public AlarmState? State
    {
        get => Volatile.Read(ref _state);
        internal set => Volatile.Write(ref _state, value);
    }

    /// <summary>
    /// Says that the condition holds. It neither throws nor waits for a handler. While the condition goes on holding,
    /// a call does nothing and allocates nothing.
    /// </summary>
    /// <param name="detail">More about it, such as the reading that set it off.</param>
    public void Raise(string detail = "")
    {
        if (State is not { IsActive: true })
        {
            _center.Apply(this, AlarmChange.Raised, detail);
        }
    }

    /// <summary>Says that the condition does not hold.</summary>
    public void Clear()
    {
        if (State is { IsActive: true })
        {
            _center.Apply(this, AlarmChange.Cleared);
        }
    }

    /// <summary>Notes that the operator has seen it. It stands on for as long as its condition holds.</summary>
    public void Acknowledge() => _center.Apply(this, AlarmChange.Acknowledged);

    /// <inheritdoc/>
    public override string ToString() => Name;
}

/// <summary>A standing alarm at one moment.</summary>
public sealed record AlarmState
{
    internal AlarmState(Alarm alarm, LogEntry raising, long order)
    {
        Alarm = alarm;
        Detail = raising.Detail;
        RaisedAt = raising.Time;
        Order = order;
    }

    /// <summary>The alarm.</summary>
    public Alarm Alarm { get; }

    /// <summary>What it was last raised with.</summary>
    public string Detail { get; }

    /// <summary>The wall time at which it was last raised.</summary>
    public DateTimeOffset RaisedAt { get; }

    /// <summary>Whether its condition still holds. If not, it is latched.</summary>
    public bool IsActive { get; internal init; } = true;

    /// <summary>Whether the operator has seen it since it was last raised.</summary>
    public bool IsAcknowledged { get; internal init; }

    /// <summary>Counts the raisings, since the wall clock may step.</summary>
    internal long Order { get; }
}
