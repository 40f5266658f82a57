namespace Tft28.Ui.Linux;

/// <summary>What users may do with USB drives. Set it with <c>services.Configure&lt;DriveOptions&gt;</c>.</summary>
public sealed class DriveOptions
{
    /// <summary>The level that exports need. By default it is Operator if the program has users, or else none.</summary>
    public AccessLevel? LevelToExport { get; set; }

    /// <summary>The level that imports need. By default it is Supervisor if the program has users, or else none.</summary>
    public AccessLevel? LevelToImport { get; set; }

    /// <summary>Whether a toast tells of each drive that comes or goes. It does unless set.</summary>
    public bool ShowsNotices { get; set; } = true;
}
