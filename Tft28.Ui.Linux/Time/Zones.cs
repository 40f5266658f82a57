namespace Tft28.Ui.Linux;

/// <summary>Time zones as a user knows them.</summary>
internal static class Zones
{
    private const string Folder = "/usr/share/zoneinfo";

    /// <summary>UTC, and then the system's zones by city. It reads some 400 files.</summary>
    public static IReadOnlyList<Place> List()
    {
        var countryCodes = ReadTable("zone.tab", key: 2, value: 0);
        var countries = ReadTable("iso3166.tab", key: 0, value: 1);
        var places = TimeZoneInfo
            .GetSystemTimeZones(skipSorting: true)
            .Where(zone => zone.Id != TimeZoneInfo.Utc.Id)
            .Select(zone => new Place(zone, countries.GetValueOrDefault(countryCodes.GetValueOrDefault(zone.Id, ""))))
            .OrderBy(place => CityOf(place.Zone), StringComparer.OrdinalIgnoreCase);
        return [new Place(TimeZoneInfo.Utc, null), .. places];
    }

    /// <summary>For <c>America/New_York</c>, New York.</summary>
    public static string CityOf(TimeZoneInfo zone) => zone.Id[(zone.Id.LastIndexOf('/') + 1)..].Replace('_', ' ');

    /// <summary>As in <c>UTC+5:30</c>.</summary>
    public static string Describe(TimeSpan offset)
    {
        var sign = offset < TimeSpan.Zero ? '−' : '+';
        var minutes = offset.Minutes == 0 ? "" : $":{Math.Abs(offset.Minutes):00}";
        return $"UTC{sign}{Math.Abs(offset.Hours)}{minutes}";
    }

    /// <summary>
    /// The moments at which a zone's clocks show a time, the earliest first. There is none in the hour that they skip,
    /// and there are two in the hour that they repeat.
    /// </summary>
    public static IReadOnlyList<DateTimeOffset> MomentsOf(DateTime local, TimeZoneInfo zone)
    {
        // IsInvalidTime and IsAmbiguousTime misjudge some zones, such as Dublin, whose standard time is in summer.
        var asUtc = new DateTimeOffset(local.Ticks, TimeSpan.Zero);
        TimeSpan[] offsets = [zone.GetUtcOffset(asUtc.AddDays(-1)), zone.GetUtcOffset(asUtc.AddDays(1))];
        return
        [
            .. offsets
                .Distinct()
                .Select(offset => new DateTimeOffset(local.Ticks, offset))
                .Where(moment => zone.GetUtcOffset(moment) == moment.Offset)
                .Order(),
        ];
    }

    /// <summary>Two columns of one of tzdata's tables. Windows has none.</summary>
    private static Dictionary<string, string> ReadTable(string name, int key, int value)
    {
        var path = Path.Combine(Folder, name);
        var lines = File.Exists(path) ? File.ReadAllLines(path) : [];
        return lines
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split('\t'))
            .Where(cells => cells.Length > Math.Max(key, value))
            .DistinctBy(cells => cells[key])
            .ToDictionary(cells => cells[key], cells => cells[value]);
    }

    /// <summary>A zone, and its country's English name if it has one.</summary>
    public sealed record Place(TimeZoneInfo Zone, string? Country);
}
