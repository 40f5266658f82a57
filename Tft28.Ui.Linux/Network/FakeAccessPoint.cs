namespace Tft28.Ui.Linux;

/// <summary>An access point in range of a <see cref="FakeNetwork"/>.</summary>
/// <param name="Ssid">Its name.</param>
/// <param name="Security">How it is protected.</param>
/// <param name="Signal">From 0 to 100.</param>
public sealed record FakeAccessPoint(Ssid Ssid, WifiSecurity Security = WifiSecurity.Wpa2, int Signal = 70)
{
    /// <summary>The password that it takes, unless it is open.</summary>
    public string Password { get; init; } = "password";

    /// <summary>Whether it is listed only once it is saved.</summary>
    public bool IsHidden { get; init; }

    internal WifiNetwork Network => new(Ssid, Security) { Signal = Signal };
}
