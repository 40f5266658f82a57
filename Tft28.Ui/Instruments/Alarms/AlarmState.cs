namespace Tft28.Ui;

/// <summary>A standing alarm at one moment.</summary>
public sealed record AlarmState
{
    internal AlarmState(Alarm alarm, LogEntry raising, long order)
    {
        Alarm = alarm;
        Raising = raising;
        Order = order;
    }

    /// <summary>The alarm.</summary>
    public Alarm Alarm { get; }

    /// <summary>What it was last raised with.</summary>
    public string Detail => Raising.Detail;

    /// <summary>The wall time at which it was last raised.</summary>
    public DateTimeOffset RaisedAt => Raising.Time;

    /// <summary>Whether its condition still holds. If not, it is latched.</summary>
    public bool IsActive { get; internal init; } = true;

    /// <summary>Whether the operator has seen it since it was last raised.</summary>
    public bool IsAcknowledged { get; internal init; }

    internal LogEntry Raising { get; init; }

    /// <summary>Orders the raisings and tells them apart, since the wall clock may step.</summary>
    internal long Order { get; private init; }

    /// <summary>
    /// Acknowledges the alarm, unless it has been raised again since this moment. Use it where time passes between
    /// showing an alarm and acknowledging it.
    /// </summary>
    /// <returns>Whether this call acknowledged it.</returns>
    public bool Acknowledge() => Alarm.Center.Register.Apply(Alarm, AlarmChange.Acknowledged, seen: this);

    /// <summary>How an alarm stands after the change that an entry records.</summary>
    internal static AlarmState? After(Alarm alarm, LogEntry entry, long order) =>
        (entry.Change, alarm.State) switch
        {
            (AlarmChange.Raised, _) => new AlarmState(alarm, entry, order),
            (AlarmChange.Cleared, { IsAcknowledged: false } state) when alarm.Latches => state with
            {
                IsActive = false,
            },
            (AlarmChange.Acknowledged, { IsActive: true } state) => state with { IsAcknowledged = true },
            (AlarmChange.Shelved, var state) => state,
            (AlarmChange.Unshelved, { } state) => state with { IsAcknowledged = false, Order = order },
            _ => null,
        };
}
