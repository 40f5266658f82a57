using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.ComponentModel;
using System.Reflection;
using System.Resources;

namespace Tft28.Ui;

/// <summary>
/// The translations that the packages carry. They are embedded in each package's own assembly, since a publish may
/// leave satellite assemblies out.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StockTexts
{
    private static ImmutableArray<Package> Packages = [new(typeof(StockTexts).Assembly)];

    /// <summary>
    /// Adds the translations in an assembly's resources, named as <c>Texts.de.resources</c>. They are read when their
    /// language is first used.
    /// </summary>
    public static void Add(Assembly assembly)
    {
        ArgumentNullException.ThrowIfNull(assembly);
        ImmutableInterlocked.Update(ref Packages, packages =>
            packages.Any(package => package.Assembly == assembly) ? packages : packages.Add(new(assembly))
        );
    }

    internal static string? Find(string language, string key)
    {
        foreach (var package in Packages)
        {
            if (package.TextsIn(language).TryGetValue(key, out var text))
            {
                return text;
            }
        }

        return null;
    }

    /// <summary>The strings of an embedded resx file; none if there is no such file.</summary>
    internal static Dictionary<string, string> Read(Assembly assembly, string name)
    {
        using var stream = assembly.GetManifestResourceStream($"{name}.resources");
        if (stream is null)
        {
            return [];
        }

        using var reader = new ResourceReader(stream);
        return reader.Cast<DictionaryEntry>().ToDictionary(entry => (string)entry.Key, entry => (string)entry.Value!);
    }

    private sealed class Package(Assembly assembly)
    {
        private readonly ConcurrentDictionary<string, Dictionary<string, string>> _languages = new();

        public Assembly Assembly => assembly;

        /// <summary>A region, as in de-AT, has the texts of its language.</summary>
        public Dictionary<string, string> TextsIn(string language) =>
            _languages.GetOrAdd(language, static (name, from) => Read(from, $"Texts.{name.Split('-')[0]}"), assembly);
    }
}
