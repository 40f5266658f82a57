using System.Collections.Concurrent;
using System.Globalization;

namespace Tft28.Ui.Linux;

/// <summary>The names that a language has for cities and countries. The others keep their English names.</summary>
internal sealed class PlaceNames
{
    private static readonly ConcurrentDictionary<string, PlaceNames> Languages = new();

    /// <summary>By a zone's id, or by a country's code.</summary>
    private readonly Dictionary<string, string> _names = [];

    private PlaceNames(string language)
    {
        using var reader = new StreamReader(typeof(PlaceNames).Assembly.GetManifestResourceStream("Places.tsv")!);
        var lines = reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var rows = lines.Where(line => !line.StartsWith('#')).Select(line => line.Split('\t'));
        var column = Array.IndexOf(rows.First(), language);
        if (column < 0)
        {
            return;
        }

        foreach (var cells in rows.Skip(1).Where(cells => cells.Length > column && cells[column] != ""))
        {
            _names[cells[0]] = cells[column];
        }
    }

    /// <summary>A region, as in de-AT, has the names of its language.</summary>
    public static PlaceNames In(CultureInfo language) =>
        Languages.GetOrAdd(language.Name.Split('-')[0], name => new PlaceNames(name));

    /// <summary>For <c>America/New_York</c>, New York.</summary>
    public string CityOf(TimeZoneInfo zone) =>
        _names.GetValueOrDefault(zone.Id) ?? zone.Id[(zone.Id.LastIndexOf('/') + 1)..].Replace('_', ' ');

    public string? CountryOf(string code) => _names.GetValueOrDefault(code);
}
