using System.Diagnostics;
using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

/// <summary>
/// What a <see cref="UiHarness"/> runs on. With nothing set it is a WF28JTYAJDNF0 in portrait, with capacitive touch.
/// </summary>
public sealed class HarnessOptions : HardwareOptions
{
    /// <summary>
    /// Creates options with no <see cref="HardwareOptions.Refresh"/>, so that a screen at rest sends nothing.
    /// </summary>
    public HarnessOptions() => Refresh = null;

    /// <summary>The theme.</summary>
    public Theme Theme { get; set; } = Theme.Dark;

    /// <inheritdoc cref="Screen.ScalesToPanel"/>
    public bool ScalesToPanel { get; set; }

    /// <summary>
    /// The culture of numbers. It is the invariant one, so that no machine's settings reach a snapshot.
    /// </summary>
    public CultureInfo Culture { get; set; } = CultureInfo.InvariantCulture;

    /// <summary>Translates the screen's texts.</summary>
    public IStringLocalizer? Localizer { get; set; }

    /// <summary>
    /// The language that the program's keys are written in; by default English. In any other, an audit of a screen with
    /// a localizer finds the texts that lack a translation.
    /// </summary>
    public CultureInfo? SourceLanguage { get; set; }

    /// <summary>Where the pages that the navigator creates get their services.</summary>
    public IServiceProvider? Services { get; set; }

    /// <summary>
    /// The configuration of an application that the harness hosts. It starts empty: no file or environment variable is
    /// read unless you add it.
    /// </summary>
    public IConfiguration Configuration
    {
        get => field ??= new ConfigurationManager();
        set;
    }

    /// <summary>
    /// The fake clock. Pass your own if services under test need it too; each harness needs one to itself.
    /// </summary>
    public FakeTimeProvider? Time { get; set; }

    /// <summary>Gets the screen's log.</summary>
    public ILogger? Logger { get; set; }

    /// <summary>
    /// Where snapshots are kept; by default in a folder named Snapshots beside the test's source file. Where a
    /// deterministic build hides that path, the source is looked for in the folders above the test program.
    /// </summary>
    public string? SnapshotDirectory { get; set; }

    /// <summary>
    /// Where the report of failed snapshots is kept; by default in <c>TestResults/snapshots</c> at the root of the
    /// solution or repository.
    /// </summary>
    public string? ReportDirectory { get; set; }

    /// <summary>
    /// Whether a new or changed snapshot is accepted and saved. It starts as true if <c>TFT28_UPDATE_SNAPSHOTS</c> is
    /// 1.
    /// </summary>
    public bool UpdateSnapshots { get; set; } = IsUpdateVariableSet();

    /// <summary>How long, in real time, the harness waits for another thread. A breakpoint may take any time.</summary>
    internal TimeSpan RealTimeLimit { get; set; } =
        Debugger.IsAttached ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(15);

    private static bool IsUpdateVariableSet()
    {
        var value = Environment.GetEnvironmentVariable(SnapshotLocation.UpdateVariable)?.Trim();
        return value == "1" || string.Equals(value, "true", StringComparison.OrdinalIgnoreCase);
    }
}
