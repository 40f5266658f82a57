using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Tft28.Ui.Linux;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class LicenseTests
{
    [Fact]
    public void Every_word_of_every_licence_is_on_one_of_its_pages()
    {
        Assert.All(License.OfFramework, license =>
        {
            var text = license.Read();
            var pages = LicenseText.Paginate(text);

            Assert.True(text.Length > 1000, license.Name);
            Assert.Equal(WordsOf(text), pages.SelectMany(WordsOf));
            Assert.All(pages, page => Assert.InRange(page.Length, 1, LicenseText.MaxPageLength));
        });

        static IEnumerable<string> WordsOf(string text) =>
            Regex.Matches(text, @"[\p{L}\d]+").Select(word => word.Value);
    }

    [Theory]
    [InlineData("Tft28.Ui.Linux")]
    [InlineData("Tft28.Ui.Svg")]
    public void Every_package_that_the_framework_brings_along_has_its_licence(string project)
    {
        var assets = Path.Combine(RepositoryRoot, project, "obj", "project.assets.json");
        var libraries = JsonNode.Parse(File.ReadAllText(assets))["libraries"].AsObject();
        var names = string.Join(' ', License.OfFramework.Select(license => license.Name));
        names += License.OfFramework.Single(license => license.Name.StartsWith("Svg", StringComparison.Ordinal)).Read();

        // The others are .NET's own. A publish by Native AOT adds its compiler, whose name starts with "runtime".
        var makers = libraries
            .Select(library => library.Key.Split('.', '/')[0])
            .Except(["Microsoft", "System", "runtime"]);

        Assert.All(makers, maker => Assert.Contains(maker, names));
    }
}
