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
        var version = Take("bench-supply", words => ReadInteger(words, 1, int.MaxValue));
        if (version != Version)
        {
            throw new FormatException($"File is version {version}");
        }

        var setup = Take("setup", ReadSetup);
        var presets = new List<Setup>();
        for (var slot = 1; slot <= Settings.Factory.Presets.Length; slot++)
        {
            presets.Add(Take($"preset{slot}", ReadSetup));
        }

        var brightness = Take("brightness", words => ReadInteger(words, Settings.MinBrightness, 100));
        var look = Take("theme", ReadLook);
        if (unread.Count > 0)
        {
            throw new FormatException($"Line {unread[0].Number} is one too many");
        }

        return new Settings(setup, [.. presets], brightness!.Value, look!.Value);

        T Take<T>(string key, Func<string[], T?> read)
        {
            var index = unread.FindIndex(line => Same(line.Words[0], key));
            if (index < 0)
            {
                throw new FormatException($"No '{key}' line");
            }

            var (number, words) = unread[index];
            unread.RemoveAt(index);
            return read(words[1..]) ?? throw new FormatException($"Line {number}: bad {key}");
        }
    }

    private static string Write(Setup setup) =>
        string.Create(CultureInfo.InvariantCulture, $"{setup.Volts} {setup.Amps} {setup.TripVolts} {setup.TripAmps}");

    private static Setup? ReadSetup(string[] words)
    {
        var numbers = Array.ConvertAll(words, ReadDecimal);
        if (numbers is not [{ } volts, { } amps, { } tripVolts, { } tripAmps])
        {
            return null;
        }

        var setup = new Setup(volts, amps, tripVolts, tripAmps);
        return setup.IsPossible ? setup : null;
    }

    private static Look? ReadLook(string[] words)
    {
        foreach (var look in Enum.GetValues<Look>())
        {
            if (words.Length == 1 && Same(words[0], look.ToString()))
            {
                return look;
            }
        }

        return null;
    }

    private static int? ReadInteger(string[] words, int min, int max)
    {
        if (words.Length != 1 || !int.TryParse(words[0], CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        return number >= min && number <= max ? number : null;
    }

    /// <summary>A comma is refused, since 1,500 could mean two things.</summary>
    private static decimal? ReadDecimal(string word) =>
        decimal.TryParse(word, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static bool Same(string word, string other) => word.Equals(other, StringComparison.OrdinalIgnoreCase);
}
