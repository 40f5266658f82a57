namespace Tft28.Ui.Hal;

/// <summary>Turns one open device's events into input.</summary>
internal interface IEvdevDecoder
{
    void Apply(EvdevEvent next, TimeSpan now);

    /// <summary>Does what is due once every waiting event has been applied.</summary>
    /// <returns>When to call again at the latest.</returns>
    TimeSpan Settle(TimeSpan now) => Clock.Never;

    /// <summary>Voids what is unfinished, since the device is being closed.</summary>
    void Cancel() { }
}
