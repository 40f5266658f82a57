using System.Globalization;

namespace BenchSupply;

/// <summary>Settings as lines of words, which a person can edit.</summary>
internal static class SettingsFormat
{
    private const int Version = 1;

    public static string Write(Settings settings) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"""
            bench-supply {Version}
            brightness {settings.Brightness}
            theme {settings.Look}
            # volts, amps, trip volts, trip amps
            setup {Write(settings.Setup)}
            {string.Join('\n', settings.Presets.Select((preset, index) => $"preset{index + 1} {Write(preset)}"))}

            """
        );

    /// <exception cref="FormatException">Something is wrong or missing, so none of it can be trusted.</exception>
    public static Settings Read(IReadOnlyList<(int Number, string[] Words)> lines)
    {
        var unread = lines.ToList();
        var version = Take("bench-supply", words => Whole(words, 1, int.MaxValue));
        if (version != Version)
        {
            throw new FormatException($"File is version {version}");
        }

        var settings = new Settings(
            Take("setup", ReadSetup),
            [.. Settings.Factory.Presets.Select((_, index) => Take($"preset{index + 1}", ReadSetup))],
            Take("brightness", words => Whole(words, Settings.MinBrightness, 100))!.Value,
            Take("theme", words =>
                Enum.GetValues<Look>()
                    .Cast<Look?>()
                    .FirstOrDefault(look => words is [var word] && Same(word, $"{look}"))
            )!.Value
        );
        return unread is [var stray, ..] ? throw new FormatException($"Line {stray.Number} is one too many") : settings;

        T Take<T>(string key, Func<string[], T?> read)
        {
            var line = unread.Find(line => Same(line.Words[0], key));
            return !unread.Remove(line)
                ? throw new FormatException($"No '{key}' line")
                : read(line.Words[1..]) ?? throw new FormatException($"Line {line.Number}: bad {key}");
        }
    }

    private static string Write(Setup setup) =>
        string.Create(CultureInfo.InvariantCulture, $"{setup.Volts} {setup.Amps} {setup.TripVolts} {setup.TripAmps}");

    private static Setup? ReadSetup(string[] words) =>
        Array.ConvertAll(words, Number) is [{ } volts, { } amps, { } tripVolts, { } tripAmps]
        && new Setup(volts, amps, tripVolts, tripAmps) is { IsPossible: true } setup
            ? setup
            : null;

    private static int? Whole(string[] words, int least, int most) =>
        words is [var word]
        && int.TryParse(word, CultureInfo.InvariantCulture, out var number)
        && number >= least
        && number <= most
            ? number
            : null;

    /// <summary>A comma is refused, since 1,500 could mean two things.</summary>
    private static decimal? Number(string word) =>
        decimal.TryParse(word, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static bool Same(string word, string other) => word.Equals(other, StringComparison.OrdinalIgnoreCase);
}
