using System.ComponentModel;
using System.Globalization;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>All the settings of one screen, as the <c>Tft28</c> section of the configuration has them.</summary>
public sealed class Tft28Options : HardwareOptions
{
    internal const string MainSection = "Tft28";

    /// <summary>
    /// Whether the host needs the screen. If not, no failure of the screen stops the host: it is logged and retried.
    /// </summary>
    public bool Required { get; set; } = true;

    /// <summary>The screen's <see cref="Ui.Screen.ShowsErrors"/>.</summary>
    public bool ShowErrors { get; set; } = true;

    /// <summary>The screen's <see cref="Ui.Screen.BlockedAfter"/>.</summary>
    public TimeSpan BlockedAfter { get; set; } = Ui.Screen.DefaultBlockedAfter;

    /// <summary>How long a page may take to close, and the screen to stop.</summary>
    public TimeSpan StopTimeout { get; set; } = Ui.Screen.DefaultStopTimeout;

    /// <summary>
    /// The <see cref="Ui.Screen.Culture"/> to start in, which is also the language of translated texts. Null is the
    /// process's.
    /// </summary>
    public CultureInfo? Culture { get; set; }

    /// <summary>What the screen does while nobody uses it.</summary>
    public ScreenCare Screen { get; set; } = new();

    /// <summary>The browser simulator.</summary>
    public SimulatorOptions Simulator { get; } = new();

    /// <summary>The remote view.</summary>
    public RemoteOptions Remote { get; } = new();

    /// <summary>The preset that the configuration named, and its own module.</summary>
    internal (string Name, PanelModel? Module)? Board { get; set; }

    /// <summary>The section that these were read from. A further screen has its own.</summary>
    internal string SectionPath { get; set; } = MainSection;

    /// <summary>What was wrong with the configuration that these were read from.</summary>
    internal List<string> Unreadable { get; } = [];

    /// <summary>The configuration key of a setting, such as <c>Tft28:Pins:Dc</c> for <c>Pins.Dc</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public override string NameOf(string path) => $"{SectionPath}:{path.Replace('.', ':')}";
}
