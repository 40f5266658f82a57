namespace Tft28.Ui.Widgets;

/// <summary>
/// An alarm on an <see cref="AlarmListModel"/>. It stays the same object while its alarm comes and goes.
/// </summary>
/// <param name="alarm">The alarm.</param>
/// <param name="arrival">Its place in the order of arrival.</param>
internal sealed class ListedAlarm(Alarm alarm, long arrival)
{
    public Alarm Alarm => alarm;

    public long Arrival => arrival;

    /// <summary>How it last stood, or null if it is only shelved.</summary>
    public AlarmState? State { get; set; }

    public bool IsShelved { get; set; }

    /// <summary>When the shelving ends, as a text. It is kept, so that each layout shows the same one.</summary>
    public string ShelvedUntil { get; set; } = "";

    public bool IsAcknowledged => State?.IsAcknowledged ?? true;

    /// <summary>Runs from the alarm's end until it is taken off the list.</summary>
    public IDisposable? Expiry { get; set; }

    public bool HasEnded => Expiry is not null;
}
