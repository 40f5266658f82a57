using System.Reflection;
using System.Runtime.CompilerServices;

namespace Tft28.Ui.Tests;

public class ProjectRulesTests
{
    [Theory]
    [InlineData("Tft28.Ui.Hal")]
    [InlineData("Tft28.Ui", "Tft28.Ui.Hal", "SkiaSharp")]
    [InlineData("Tft28.Ui.Widgets", "Tft28.Ui.Hal", "Tft28.Ui", "SkiaSharp")]
    [InlineData("Tft28.Ui.Hosting", "Tft28.Ui.Hal", "Tft28.Ui")]
    [InlineData("Tft28.Ui.Testing", "Tft28.Ui.Hal", "Tft28.Ui", "Tft28.Ui.Hosting", "SkiaSharp")]
    [InlineData("Tft28.Ui.Simulator", "Tft28.Ui.Hal", "Tft28.Ui", "Tft28.Ui.Hosting")]
    [InlineData("Tft28.Ui.Iot", "Tft28.Ui.Hal", "Tft28.Ui", "Tft28.Ui.Hosting")]
    public void A_library_builds_only_on_those_below_it_and_shares_its_internals_with_the_tests_alone(string library, params string[] allowed)
    {
        var assembly = Assembly.Load(library);

        var used = assembly.GetReferencedAssemblies().Select(name => name.Name).Where(name => name.StartsWith("Tft28", StringComparison.Ordinal) || name == "SkiaSharp");

        Assert.Empty(used.Except(allowed));
        Assert.Equal("Tft28.Ui.Tests", Assert.Single(assembly.GetCustomAttributes<InternalsVisibleToAttribute>()).AssemblyName);
    }
}
