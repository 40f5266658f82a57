using System.ComponentModel;

namespace Tft28.Ui;

/// <summary>
/// Keeps the entries of a <see cref="LogBook"/>. It is called in order under the book's lock, so it must neither wait,
/// throw, nor raise an alarm.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILogStore
{
    /// <summary>Takes an entry that was added that long ago.</summary>
    void Add(LogEntry entry, TimeSpan age);

    /// <summary>Notes that the entries so far are not to be loaded again.</summary>
    void MarkCleared();

    /// <summary>Gives an entry that it has taken or loaded the time that is now known to be right.</summary>
    LogEntry WithRightTime(LogEntry entry);
}

/// <summary>Keeps how the alarms stand. It is called under the same rules as an <see cref="ILogStore"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAlarmStore
{
    /// <summary>Takes the present state of an alarm.</summary>
    /// <param name="alarm">The alarm, which does not change during the call.</param>
    /// <param name="raising">If it stands, the entry with which it was raised.</param>
    /// <param name="change">What has just been logged for it, if anything.</param>
    void Save(Alarm alarm, LogEntry? raising, AlarmChange? change);
}

/// <summary>An alarm as an earlier run left it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Severity">Its severity in that run.</param>
/// <param name="Raising">If it stood, the entry with which it was raised.</param>
/// <param name="IsAcknowledged">Whether that raising was acknowledged.</param>
/// <param name="IsShelved">Whether it was shelved.</param>
/// <param name="ShelveTimeLeft">What is left of that now, which may be nothing.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record SavedAlarm(
    string Name,
    Severity Severity,
    LogEntry? Raising,
    bool IsAcknowledged,
    bool IsShelved,
    TimeSpan ShelveTimeLeft
);
