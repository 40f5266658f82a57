namespace Tft28.Ui;

/// <summary>How much an alarm or an entry of a log matters.</summary>
public enum Severity
{
    /// <summary>It is worth knowing.</summary>
    Info,

    /// <summary>It needs attention.</summary>
    Warning,

    /// <summary>It needs action now.</summary>
    Critical,
}

/// <summary>What happened to an alarm.</summary>
public enum AlarmChange
{
    /// <summary>Its condition began.</summary>
    Raised,

    /// <summary>Its condition ended.</summary>
    Cleared,

    /// <summary>Somebody took note of it.</summary>
    Acknowledged,
}

/// <summary>One line of a <see cref="LogBook"/>.</summary>
/// <param name="Time">The wall time, which is only shown: entries keep the order in which they came.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Text">What happened, or the name of an alarm.</param>
/// <param name="Detail">More about it, such as a reading.</param>
/// <param name="Change">In the history of alarms, what happened to the alarm.</param>
public sealed record LogEntry(
    DateTimeOffset Time,
    Severity Severity,
    string Text,
    string Detail = "",
    AlarmChange? Change = null
);
