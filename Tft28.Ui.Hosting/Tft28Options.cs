using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>All the settings of one screen, as the <c>Tft28</c> section of the configuration has them.</summary>
public sealed class Tft28Options : HardwareOptions
{
    /// <summary>Whether the host needs the screen. If not, no failure of the screen stops the host: it is logged and retried.</summary>
    public bool Required { get; set; } = true;

    /// <summary>The screen's <see cref="Ui.Screen.ShowsErrors"/>.</summary>
    public bool ShowErrors { get; set; } = true;

    /// <summary>The screen's <see cref="Ui.Screen.BlockedAfter"/>.</summary>
    public TimeSpan BlockedAfter { get; set; } = TimeSpan.FromSeconds(3);

    /// <summary>What the screen does while nobody uses it.</summary>
    public ScreenCare Screen { get; set; } = new();

    /// <summary>The browser simulator.</summary>
    public SimulatorOptions Simulator { get; } = new();

    /// <summary>The remote view.</summary>
    public RemoteOptions Remote { get; } = new();

    /// <summary>What was wrong with the configuration that these were read from.</summary>
    internal List<string> Unreadable { get; } = [];
}

/// <summary>The browser simulator, which the Tft28.Ui.Simulator package adds with <c>AddSimulator()</c>.</summary>
public sealed class SimulatorOptions
{
    /// <summary>Whether emulated chips replace the wires.</summary>
    public bool Enabled { get; set; }

    /// <summary>Where the page is served, on a loopback address. By default http://127.0.0.1:5028, or a free port if that is taken.</summary>
    public Uri? Url { get; set; }
}
