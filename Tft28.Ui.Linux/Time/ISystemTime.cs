namespace Tft28.Ui.Linux;

/// <summary>The system's clock and time zone, through systemd's timedated.</summary>
public interface ISystemTime : ISystemService
{
    /// <summary>
    /// Raised on any thread when local times have moved: the zone has changed, the time has been set through this
    /// service, or network time has arrived.
    /// </summary>
    event EventHandler? ClockChanged;

    /// <summary>The local time. Its passing raises no event.</summary>
    DateTimeOffset Now { get; }

    /// <summary>The zone of local times. It is right even while timedated has a problem.</summary>
    TimeZoneInfo Zone { get; }

    /// <summary>Where the time comes from.</summary>
    NetworkTime NetworkTime { get; }

    /// <summary>Turns network time on or off. The system remembers that.</summary>
    Task SetNetworkTimeAsync(bool isOn, CancellationToken token = default);

    /// <summary>Sets the clock, and the real-time clock if there is one. It fails while network time is on.</summary>
    Task SetTimeAsync(DateTimeOffset time, CancellationToken token = default);

    /// <summary>Sets the system's zone, which is one of <see cref="TimeZoneInfo.GetSystemTimeZones()"/>.</summary>
    Task SetZoneAsync(TimeZoneInfo zone, CancellationToken token = default);
}

/// <summary>Whether a time server sets the clock.</summary>
public enum NetworkTime
{
    /// <summary>timedated has not said yet, or has a problem.</summary>
    Unknown,

    /// <summary>The system has no service for it, such as systemd-timesyncd.</summary>
    NotInstalled,

    /// <summary>It is turned off, so the clock can be set by hand.</summary>
    Off,

    /// <summary>It is on, but the clock is not synchronised.</summary>
    Waiting,

    /// <summary>It is on, and the clock is synchronised.</summary>
    Synchronized,
}
