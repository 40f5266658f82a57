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

    /// <summary>It was taken off the banner for the time that the entry's detail gives.</summary>
    Shelved,

    /// <summary>Its shelving ran out, or was ended.</summary>
    Unshelved,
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
)
{
    /// <summary>
    /// The name of the user who acknowledged, shelved or unshelved the alarm, or who was logged in when a plain entry
    /// was added on the UI thread. It is null if there was none.
    /// </summary>
    public string? User { get; init; }

    /// <summary>
    /// In a stored log, how many earlier raisings and clearings of a chattering alarm were counted and not stored.
    /// </summary>
    public int Skipped { get; init; }
}
