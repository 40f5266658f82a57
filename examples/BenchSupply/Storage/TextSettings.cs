using System.Globalization;
using Tft28.Ui.Hal;

namespace BenchSupply;

/// <summary>What the first release kept in a text file, in the format <c>bench-supply 1</c>.</summary>
internal sealed record TextSettings(SupplySettings Settings, IReadOnlyList<Recipe<Setup>> Presets)
{
    private const int Version = 1;
    private const int PresetCount = 4;

    /// <returns>Null if there is no such file.</returns>
    /// <exception cref="FormatException">Something is wrong or missing, so none of it can be trusted.</exception>
    public static TextSettings? Read(string name, string folder)
    {
        var fileName = $"{name}.txt";
        if (new StateFile(fileName, folder).ReadLines() is not { } lines)
        {
            return null;
        }

        var unread = lines.ToList();
        var version = Take("bench-supply", words => ReadInteger(words, 1, int.MaxValue));
        if (version != Version)
        {
            throw new FormatException($"{fileName} is version {version}");
        }

        var setup = Take("setup", ReadSetup);
        var presets = new List<Recipe<Setup>>();
        for (var slot = 1; slot <= PresetCount; slot++)
        {
            presets.Add(new($"Preset {slot}", Take($"preset{slot}", ReadSetup)));
        }

        var brightness = Take("brightness", words => ReadInteger(words, SupplySettings.MinBrightness, 100));
        var look = Take("theme", ReadLook);
        if (unread.Count > 0)
        {
            throw new FormatException($"Line {unread[0].Number} of {fileName} is one too many");
        }

        var settings = new SupplySettings
        {
            Setup = setup,
            Brightness = brightness!.Value,
            Look = look!.Value,
        };
        return new TextSettings(settings, presets);

        T Take<T>(string key, Func<string[], T?> read)
        {
            var index = unread.FindIndex(line => Same(line.Words[0], key));
            if (index < 0)
            {
                throw new FormatException($"{fileName} has no '{key}' line");
            }

            var (number, words) = unread[index];
            unread.RemoveAt(index);
            return read(words[1..]) ?? throw new FormatException($"Line {number} of {fileName}: bad {key}");
        }
    }

    private static Setup? ReadSetup(string[] words)
    {
        var numbers = Array.ConvertAll(words, ReadDecimal);
        if (numbers is not [{ } volts, { } amps, { } tripVolts, { } tripAmps])
        {
            return null;
        }

        var setup = new Setup(volts, amps, tripVolts, tripAmps);
        return setup.Fault is null ? setup : null;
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
