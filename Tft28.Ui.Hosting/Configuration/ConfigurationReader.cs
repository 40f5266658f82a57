using Microsoft.Extensions.Configuration;

namespace Tft28.Ui.Hosting;

/// <summary>
/// Reads a configuration section into options, without reflection, and notes what it cannot make sense of.
/// </summary>
internal static class ConfigurationReader
{
    public const int MaxProblems = 20;

    private const int MaxValueLength = 65_536;
    private const int MaxQuoteLength = 60;

    public static void Read(IConfigurationSection? section, Tft28Options options)
    {
        if (section is null)
        {
            return;
        }

        options.SectionPath = section.Path;
        foreach (var key in ConfigurationKeys.All)
        {
            ReadKey(section, key, options);
        }

        // One more than is shown, so that the list says that it goes on.
        var unknown = section
            .AsEnumerable(makePathsRelative: true)
            .Where(entry => !string.IsNullOrEmpty(entry.Value))
            .Select(entry => entry.Key)
            .Order(StringComparer.Ordinal)
            .Where(name => !ConfigurationKeys.All.Any(key => key.Covers(name)))
            .Take(MaxProblems + 1);
        foreach (var name in unknown)
        {
            options.Unreadable.Add(
                $"{section.Path}:{Quote(name)} is not a known key. Did you mean {section.Path}:{Nearest(Quote(name))}?"
            );
        }
    }

    /// <summary>Keeps a user's text short and on one line.</summary>
    public static string Quote(string text) =>
        string.Concat(text.Take(MaxQuoteLength).Select(c => char.IsControl(c) ? '?' : c))
        + (text.Length > MaxQuoteLength ? "…" : "");

    private static void ReadKey(IConfigurationSection section, ConfigurationKey key, Tft28Options options)
    {
        var path = $"{section.Path}:{key.Name}";
        var text = TextOf(section.GetSection(key.Name), key);
        if (string.IsNullOrEmpty(text))
        {
            return;
        }

        if (text.Length > MaxValueLength)
        {
            options.Unreadable.Add(
                $"{path} has {text.Length} characters, and {MaxValueLength} is the limit. "
                    + "Check that it is the right value."
            );
            return;
        }

        var wasApplied = key.TryApply(options, text);
        if (!wasApplied)
        {
            var fault = key.MayBeSecret ? "cannot be read" : $"is '{Quote(text)}'";
            options.Unreadable.Add($"{path} {fault}. {key.Remedy}");
        }
    }

    /// <summary>
    /// An empty value counts as absent, so that an environment variable can take a file's setting back.
    /// </summary>
    private static string? TextOf(IConfigurationSection entry, ConfigurationKey key) =>
        entry.Value?.Trim() ?? (key.IsList ? string.Join(',', entry.GetChildren().Select(item => item.Value)) : null);

    /// <summary>
    /// The right name in the wrong group, such as Dc for Pins:Dc, is nearer than one wrong letter; a group's name
    /// stands for its first key.
    /// </summary>
    private static string Nearest(string name) =>
        ConfigurationKeys.All.Select(key => key.Name).MinBy(known => Difference(name, known))!;

    private static int Difference(string name, string known)
    {
        const int WrongLetter = 3;
        const int OnlyTheGroup = 2;
        const int WrongGroup = 1;
        if (known.StartsWith($"{name}:", StringComparison.OrdinalIgnoreCase))
        {
            return OnlyTheGroup;
        }

        var ofWhole = WrongLetter * Distance(name, known);
        var ofLastPart = WrongLetter * Distance(name.Split(':')[^1], known.Split(':')[^1]);
        return Math.Min(ofWhole, ofLastPart + WrongGroup);
    }

    /// <summary>Levenshtein's distance, ignoring case.</summary>
    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var letter in a)
        {
            var diagonal = row[0];
            row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                var replace = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(b[j - 1]) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replace, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
