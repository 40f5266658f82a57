using System.Globalization;

namespace Tft28.Ui.Linux;

/// <summary>
/// What the system pages offer, and to whom. The levels' defaults apply if the application has users. Without users,
/// a page whose level is not set is open to anyone.
/// </summary>
public sealed record SystemPageOptions
{
    private readonly AccessLevel? _networkLevel;
    private readonly AccessLevel? _timeLevel;
    private readonly AccessLevel? _drivesLevel;
    private readonly AccessLevel? _importLevel;
    private readonly AccessLevel? _powerLevel;
    private readonly AccessLevel? _resetLevel;

    /// <summary>The level for the network page; by default a supervisor's.</summary>
    public AccessLevel NetworkLevel
    {
        get => _networkLevel ?? IfUsers(AccessLevel.Supervisor);
        init => _networkLevel = value;
    }

    /// <summary>The level for the date and time page; by default a supervisor's.</summary>
    public AccessLevel TimeLevel
    {
        get => _timeLevel ?? IfUsers(AccessLevel.Supervisor);
        init => _timeLevel = value;
    }

    /// <summary>The level for the drives page and its exports; by default an operator's.</summary>
    public AccessLevel DrivesLevel
    {
        get => _drivesLevel ?? IfUsers(AccessLevel.Operator);
        init => _drivesLevel = value;
    }

    /// <summary>The level for importing from a drive; by default a supervisor's.</summary>
    public AccessLevel ImportLevel
    {
        get => _importLevel ?? IfUsers(AccessLevel.Supervisor);
        init => _importLevel = value;
    }

    /// <summary>The level for restarting and shutting down; by default an operator's.</summary>
    public AccessLevel PowerLevel
    {
        get => _powerLevel ?? IfUsers(AccessLevel.Operator);
        init => _powerLevel = value;
    }

    /// <summary>The level for a factory reset; by default an administrator's.</summary>
    public AccessLevel ResetLevel
    {
        get => _resetLevel ?? IfUsers(AccessLevel.Administrator);
        init => _resetLevel = value;
    }

    /// <summary>The zone that a factory reset sets; by default UTC.</summary>
    public TimeZoneInfo FactoryTimeZone { get; init; } = TimeZoneInfo.Utc;

    /// <summary>The level for the display page; by default anyone may use it.</summary>
    public AccessLevel DisplayLevel { get; init; }

    /// <summary>The languages to choose from; by default all that the stock pages speak.</summary>
    public IReadOnlyList<CultureInfo> Languages { get; init; } = [.. StockLanguage.All.Select(stock => stock.Culture)];

    /// <summary>
    /// The themes to choose from. A name is translated when it is shown, and is what is stored. Of a built-in theme
    /// only the colours are taken, so that the program keeps its brand, font and sizes.
    /// </summary>
    public IReadOnlyDictionary<string, Theme> Themes { get; init; } = Theme.BuiltIn;

    /// <summary>The quantities to choose a unit for; by default all of <see cref="Screen.Units"/>.</summary>
    public IReadOnlyList<MeasuredQuantity>? Quantities { get; init; }

    /// <summary>Whether a toast tells of each USB drive that comes or goes. It does unless set.</summary>
    public bool ShowsDriveNotices { get; init; } = true;

    internal bool HasUsers { get; init; }

    private AccessLevel IfUsers(AccessLevel level) => HasUsers ? level : AccessLevel.Anyone;
}
