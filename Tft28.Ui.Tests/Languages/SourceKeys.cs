using System.Text.RegularExpressions;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Languages;

/// <summary>
/// Finds the keys in a package's source. Any string may reach a widget, so each that reads like English counts, unless
/// it goes into an exception or a log, or <c>NotShown.txt</c> lists it.
/// </summary>
internal static partial class SourceKeys
{
    private static readonly string[] NotShown = File.ReadAllLines(
        Path.Combine(RepositoryRoot, "Tft28.Ui.Tests/Languages/NotShown.txt")
    );

    /// <summary>Each has the texts that none before it has.</summary>
    public static string[] Packages { get; } = ["Tft28.Ui", "Tft28.Ui.Widgets", "Tft28.Ui.Storage", "Tft28.Ui.Linux"];

    [GeneratedRegex(
        "\"\"\".*?\"\"\"|'(\\\\.|[^'\\\\])'|[$@]*\"(\\\\.|[^\"\\\\\n])*\"|//[^\n]*",
        RegexOptions.Singleline
    )]
    private static partial Regex LiteralOrComment { get; }

    [GeneratedRegex(
        @"^""(?!(SELECT|INSERT|REPLACE|UPDATE|DELETE|PRAGMA|SAVEPOINT|ROLLBACK|RELEASE) |\w+[a-z0-9][A-Z]\w*""|\w+\.\w)"
            + @"([A-Z][a-z]|[A-Z].* [a-z]|OK""|\d+ [a-z]|\{0\}.*[a-z]|\w.*@@)"
    )]
    private static partial Regex English { get; }

    [GeneratedRegex(
        @"(?<!ChangeRefused)Exception\(|\bthrow (?!new ChangeRefused|FileFault.Refused)|\.Require\(|\bName = $|\+\s*$|"
            + @"\[\w+\([^\]]*$|\.Log[A-Z]\w*\(|SimulatorAction\("
    )]
    private static partial Regex NotForTheScreen { get; }

    public static HashSet<string> Of(string package)
    {
        var files = Directory
            .GetFiles(Path.Combine(RepositoryRoot, package), "*.cs", SearchOption.AllDirectories)
            .Where(file => MayShowTexts(Path.GetRelativePath(RepositoryRoot, file).Replace('\\', '/')));
        return [.. files.SelectMany(file => In(File.ReadAllText(file))).Except(NotShown), .. NamesOfValues(package)];
    }

    public static IEnumerable<string> In(string source)
    {
        var statement = "";
        var end = 0;
        foreach (Match match in LiteralOrComment.Matches(source))
        {
            statement = (statement + source[end..match.Index]).Split(';')[^1];
            end = match.Index + match.Length;
            var isContinued = source.AsSpan(end).TrimStart().StartsWith('+');
            if (English.IsMatch(match.Value) && !isContinued && !NotForTheScreen.IsMatch(statement))
            {
                yield return Regex.Unescape(match.Value[1..^1]);
            }
        }
    }

    private static bool MayShowTexts(string path) =>
        !path.Contains("/obj/") && !path.Contains("/Fake") && !NotShown.Any(path.StartsWith);

    /// <summary>The enums and properties whose names are shown.</summary>
    private static IEnumerable<string> NamesOfValues(string package) =>
        package switch
        {
            "Tft28.Ui.Widgets" => Enum.GetNames<AlarmChange>().Select(name => $"{name}@@alarm"),
            "Tft28.Ui.Storage" =>
            [
                .. Enum.GetNames<AccessLevel>(),
                .. Enum.GetNames<Severity>(),
                .. Enum.GetNames<AuditKind>().Select(name => $"{name}@@audit"),
            ],
            "Tft28.Ui.Linux" =>
            [
                .. UnitChoices.Default.Quantities.Select(quantity => $"{quantity.Name}@@quantity"),
                "Sleep minutes@@audit",
            ],
            _ => [],
        };
}
