namespace Tft28.Ui.Widgets;

/// <summary>
/// An alarm on an <see cref="AlarmListModel"/>. It stays the same object while its alarm comes and goes.
/// </summary>
/// <param name="state">How the alarm stands.</param>
/// <param name="arrival">Its place in the order of arrival.</param>
internal sealed class ListedAlarm(AlarmState state, long arrival)
{
    /// <summary>How it last stood.</summary>
    public AlarmState State { get; set; } = state;

    public Alarm Alarm => State.Alarm;

    public long Arrival => arrival;

    /// <summary>Runs from the alarm's end until it is taken off the list.</summary>
    public IDisposable? Expiry { get; set; }

    public bool HasEnded => Expiry is not null;
}
