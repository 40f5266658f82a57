using System.Globalization;

namespace Tft28.Ui.Linux;

/// <summary>Time zones as a user knows them.</summary>
internal static class Zones
{
    private const string Folder = "/usr/share/zoneinfo";

    /// <summary>UTC, and then the system's zones by city. It reads some 400 files.</summary>
    public static IReadOnlyList<Place> List(CultureInfo language)
    {
        var countryCodes = ReadTable("zone.tab", key: 2, value: 0);
        var countries = ReadTable("iso3166.tab", key: 0, value: 1);
        var names = PlaceNames.In(language);
        var places = TimeZoneInfo
            .GetSystemTimeZones(skipSorting: true)
            .Where(zone => zone.Id != TimeZoneInfo.Utc.Id)
            .Select(PlaceOf)
            .OrderBy(place => place.City, StringComparer.Create(language, ignoreCase: true));
        return [PlaceOf(TimeZoneInfo.Utc), .. places];

        Place PlaceOf(TimeZoneInfo zone)
        {
            var code = countryCodes.GetValueOrDefault(zone.Id, "");
            return new Place(zone, names.CityOf(zone), names.CountryOf(code) ?? countries.GetValueOrDefault(code));
        }
    }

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

    /// <summary>A zone with the names of its city and, if it has one, of its country.</summary>
    public sealed record Place(TimeZoneInfo Zone, string City, string? Country);
}
