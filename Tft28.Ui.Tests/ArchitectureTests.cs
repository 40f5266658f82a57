using System.Text.RegularExpressions;

namespace Tft28.Ui.Tests;

public partial class ArchitectureTests
{
    private const string Facade = "Screen.cs";

    /// <summary>The core from the bottom up. A type uses only its own folder and those before it.</summary>
    private static readonly string[] Folders =
    [
        "Foundation",
        "Graphics",
        "Tree",
        "Presentation",
        "Rendering",
        "Input",
        "Navigation",
        "Instruments",
        "Kiosks",
        "Runtime",
        "Diagnostics",
        Facade,
    ];

    private static readonly string[] UpwardUses =
    [
        // The public conveniences of widgets and pages.
        "Widget -> Screen",
        "Widget -> Page",
        "Widget -> Gesture",
        "Widget -> GestureCollection",
        "Page -> Screen",
        // The public classes that an application hands a screen to.
        "Visits -> Screen",
        "ScreenRunner -> Screen",
        "ScreenStepper -> Screen",
        "ScreenRemote -> Screen",
        // The stepper offers the probes to the test harness.
        "ScreenStepper -> ScreenDiagnostics",
        "ScreenStepper -> PaintedText",
    ];

    private static readonly Type[] CoreTypes = typeof(Screen).Assembly.GetTypes();

    public static TheoryData<string> Projects =>
        [
            .. Directory
                .GetDirectories(RepositoryRoot, "Tft28.Ui*")
                .Select(Path.GetFileName)
                .Where(project => project != "Tft28.Ui.Tests"),
        ];

    [Fact]
    public void The_folders_of_the_core_depend_one_way()
    {
        var folders = DeclarationsIn("Tft28.Ui").ToLookup(type => type.Name, type => type.File.Split('/')[0]);
        Assert.Equal(Folders.Order(), folders.SelectMany(folder => folder).Distinct().Order());

        var upward = CoreUses()
            .Where(use => folders.Contains(NameOf(use.User)) && folders.Contains(NameOf(use.Used)))
            .Where(use => LevelOf(use.Used) > LevelOf(use.User))
            .Select(use => $"{NameOf(use.User)} -> {NameOf(use.Used)}")
            .Distinct()
            .ToList();

        Assert.Equal("", string.Join('\n', upward.Except(UpwardUses)));
        Assert.Empty(UpwardUses.Except(upward));

        int LevelOf(Type type) => Array.IndexOf(Folders, folders[NameOf(type)].First());
    }

    [Fact]
    public void No_internal_class_of_the_core_uses_the_screen()
    {
        var users = CoreUses().Where(use => use.Used == typeof(Screen)).Select(use => use.User).Distinct().ToList();

        Assert.Contains(typeof(ScreenRunner), users);
        Assert.Empty(users.Where(user => !user.IsPublic).Select(NameOf));
    }

    [Fact]
    public void The_screen_is_one_file()
    {
        var part = Assert.Single(DeclarationsIn("Tft28.Ui"), type => type.Name == nameof(Screen));

        Assert.Equal(Facade, part.File);
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_class_has_at_most_four_parts_and_they_lie_in_one_folder(string project)
    {
        var scattered = DeclarationsIn(project)
            .Where(type => type.IsPartial)
            .GroupBy(type => type.Name, type => Path.GetDirectoryName(type.File))
            .Where(parts => parts.Count() > 4 || parts.Distinct().Count() > 1)
            .Select(parts => parts.Key);

        Assert.Equal("", string.Join(", ", scattered));
    }

    [Theory]
    [InlineData("Tft28.Ui")]
    [InlineData("Tft28.Ui.Widgets")]
    [InlineData("Tft28.Ui.Testing")]
    [InlineData("Tft28.Ui.Emulation")]
    [InlineData("Tft28.Ui.Hal")]
    [InlineData("Tft28.Ui.Iot")]
    [InlineData("Tft28.Ui.Svg")]
    [InlineData("Tft28.Ui.Linux")]
    [InlineData("Tft28.Ui.Storage")]
    [InlineData("Tft28.Ui.Simulator")]
    public void A_library_leaves_the_spelling_of_configuration_keys_to_the_host(string project)
    {
        var spelling = SourcesOf(project).Where(source => source.Text.Contains("Tft28:", StringComparison.Ordinal));

        Assert.Equal("", string.Join(", ", spelling.Select(source => source.File)));
    }

    /// <summary>A nested type, such as a lambda's closure, counts as the type around it.</summary>
    private static IEnumerable<(Type User, Type Used)> CoreUses() =>
        from type in CoreTypes
        from used in TypeDependencies.Of(type)
        where used.Assembly == type.Assembly
        select (Outermost(type), Outermost(used));

    private static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    private static string NameOf(Type type) => type.Name.Split('`')[0];

    private static IEnumerable<(string Name, bool IsPartial, string File)> DeclarationsIn(string project) =>
        from source in SourcesOf(project)
        from match in TopLevelType().Matches(source.Text)
        select (match.Groups["name"].Value, match.Value.Contains(" partial "), source.File);

    private static IEnumerable<(string File, string Text)> SourcesOf(string project)
    {
        var folder = Path.Combine(RepositoryRoot, project);
        foreach (var path in Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories))
        {
            var file = Path.GetRelativePath(folder, path).Replace('\\', '/');
            if (file.Split('/').Any(step => step is "bin" or "obj"))
            {
                continue;
            }

            yield return (file, File.ReadAllText(path));
        }
    }

    [GeneratedRegex(
        @"^(public|internal) ([a-z]+ )*(class|struct|interface|enum|record|delegate \S+) (?<name>[A-Z]\w*)",
        RegexOptions.Multiline
    )]
    private static partial Regex TopLevelType();
}
