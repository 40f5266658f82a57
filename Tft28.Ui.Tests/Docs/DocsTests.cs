using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

public partial class DocsTests
{
    private static readonly string[] SampleFolders =
    [
        "Tft28.Ui.Tests/Docs",
        "examples",
        "Tft28.Ui.Templates/Application",
    ];

    public static TheoryData<string> Pages =>
        [
            "README.md",
            "CHANGELOG.md",
            "CONTRIBUTING.md",
            "eng/package-readme.md",
            "examples/BenchSupply/README.md",
            "examples/Kiosk/README.md",
            "examples/Oven/README.md",
            .. Directory
                .GetFiles(Path.Combine(RepositoryRoot, "docs"), "*.md", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(RepositoryRoot, path)),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_code_sample_is_compiled(string page)
    {
        var text = File.ReadAllText(Path.Combine(RepositoryRoot, page));
        var quotes = CodeBlock().Matches(text).SelectMany(block => block.Groups[1].Value.Split("\n\n"));
        var sources = SampleFolders.SelectMany(folder =>
            Directory.GetFiles(Path.Combine(RepositoryRoot, folder), "*.cs", SearchOption.AllDirectories)
        );
        var compiled = Squeeze(string.Concat(sources.Select(File.ReadAllText)));

        Assert.All(quotes, quote => Assert.Contains(Squeeze(quote), compiled));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_every_anchor_to_a_heading(string page)
    {
        var path = Path.Combine(RepositoryRoot, page);

        foreach (Match link in Link().Matches(File.ReadAllText(path)))
        {
            var file = link.Groups["file"].Value;
            var anchor = link.Groups["anchor"].Value;
            var target = file == "" ? path : Path.Combine(Path.GetDirectoryName(path), file);

            Assert.True(Path.Exists(target), $"{link.Value} leads to no file.");
            if (anchor != "")
            {
                Assert.True(AnchorsIn(target).Contains(anchor), $"{link.Value} leads to no heading.");
            }
        }
    }

    [Theory]
    [InlineData("TFT-H028A1")]
    [InlineData("WF28JTYAJDNF0")]
    [InlineData("LMT028DHHFWL")]
    [InlineData("SCT028002")]
    public void The_settings_on_a_modules_page_are_valid_for_that_module(string module)
    {
        var json = File.ReadAllText(Path.Combine(RepositoryRoot, $"docs/modules/{module}.md"))
            .Split("```json")[1]
            .Split("```")[0];
        var builder = TestHost.Builder("");
        builder.Configuration.AddJsonStream(new MemoryStream(Encoding.UTF8.GetBytes(json)));
        builder.Services.AddTft28Ui();
        using var host = builder.Build();

        Assert.Equal(module, host.Services.GetRequiredService<IOptions<Tft28Options>>().Value.Module.Name);
    }

    /// <summary>The anchors that GitHub makes of a page's headings.</summary>
    private static IEnumerable<string> AnchorsIn(string path)
    {
        var prose = FencedBlock().Replace(File.ReadAllText(path), "");
        foreach (Match heading in Heading().Matches(prose))
        {
            var title = heading.Groups[1].Value.ToLowerInvariant();
            yield return Punctuation().Replace(title, "").Replace(' ', '-');
        }
    }

    private static string Squeeze(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c)));

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex("```.*?```", RegexOptions.Singleline)]
    private static partial Regex FencedBlock();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex Link();
}
