using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Tft28.Ui.Tests;

public class ProjectRulesTests
{
    [Theory]
    [InlineData("Tft28.Ui.Hal")]
    [InlineData("Tft28.Ui.Emulation", "Tft28.Ui.Hal")]
    [InlineData("Tft28.Ui", "Tft28.Ui.Hal", "SkiaSharp")]
    [InlineData("Tft28.Ui.Widgets", "Tft28.Ui.Hal", "Tft28.Ui", "SkiaSharp")]
    [InlineData("Tft28.Ui.Hosting", "Tft28.Ui.Hal", "Tft28.Ui")]
    [InlineData("Tft28.Ui.Testing", "Tft28.Ui.Hal", "Tft28.Ui.Emulation", "Tft28.Ui", "Tft28.Ui.Hosting", "SkiaSharp")]
    [InlineData("Tft28.Ui.Simulator", "Tft28.Ui.Hal", "Tft28.Ui.Emulation", "Tft28.Ui", "Tft28.Ui.Hosting")]
    [InlineData("Tft28.Ui.Storage", "Tft28.Ui.Hal", "Tft28.Ui", "Tft28.Ui.Hosting", "Tft28.Ui.Widgets")]
    [InlineData(
        "Tft28.Ui.Linux",
        "Tft28.Ui.Hal",
        "Tft28.Ui",
        "Tft28.Ui.Hosting",
        "Tft28.Ui.Widgets",
        "Tft28.Ui.Storage"
    )]
    [InlineData("Tft28.Ui.Svg", "Tft28.Ui.Hal", "Tft28.Ui", "SkiaSharp")]
    [InlineData("Tft28.Ui.Iot", "Tft28.Ui.Hal", "Tft28.Ui", "Tft28.Ui.Hosting")]
    public void A_library_builds_only_on_those_below_it_and_shares_its_internals_with_the_tests_alone(
        string library,
        params string[] allowed
    )
    {
        var assembly = Assembly.Load(library);

        var used = assembly
            .GetReferencedAssemblies()
            .Select(name => name.Name)
            .Where(name => name.StartsWith("Tft28", StringComparison.Ordinal) || name == "SkiaSharp");

        Assert.Empty(used.Except(allowed));
        Assert.Equal(
            "Tft28.Ui.Tests",
            Assert.Single(assembly.GetCustomAttributes<InternalsVisibleToAttribute>()).AssemblyName
        );
    }

    [Theory]
    [InlineData("Tft28.Ui.Hal")]
    [InlineData("Tft28.Ui.Emulation")]
    [InlineData("Tft28.Ui")]
    [InlineData("Tft28.Ui.Widgets")]
    [InlineData("Tft28.Ui.Hosting")]
    [InlineData("Tft28.Ui.Testing")]
    [InlineData("Tft28.Ui.Simulator")]
    [InlineData("Tft28.Ui.Iot")]
    [InlineData("Tft28.Ui.Linux")]
    [InlineData("Tft28.Ui.Storage")]
    [InlineData("Tft28.Ui.Svg")]
    public void The_xml_docs_describe_all_that_users_can_call_and_nothing_else(string library)
    {
        const BindingFlags Declared =
            BindingFlags.Public
            | BindingFlags.NonPublic
            | BindingFlags.Instance
            | BindingFlags.Static
            | BindingFlags.DeclaredOnly;
        var types = Assembly
            .Load(library)
            .GetTypes()
            .Where(IsVisible)
            .Where(type => !type.FullName.Contains('$'))
            .ToList();
        var members = types
            .SelectMany(type => type.GetMembers(Declared))
            .Where(member => member is not Type && IsVisible(member))
            .ToList();
        var documented = XDocument
            .Load(Path.Combine(AppContext.BaseDirectory, $"{library}.xml"))
            .Descendants("member")
            .Select(member => Regex.Replace(member.Attribute("name").Value[2..], @"(``\d+)?\(.*|``\d+$", ""))
            .Where(name => !name.Contains('$'))
            .ToList();

        Assert.Empty(documented.Except(types.Concat(members).Select(NameOf)));
        Assert.Empty(types.Concat(members.Where(NeedsDocs)).Select(NameOf).Except(documented));

        static string NameOf(MemberInfo member) =>
            member is Type type
                ? type.FullName.Replace('+', '.')
                : $"{NameOf(member.DeclaringType)}.{member.Name.Replace('.', '#')}";

        static bool NeedsDocs(MemberInfo member) =>
            member
                is PropertyInfo
                    or EventInfo
                    or FieldInfo { IsSpecialName: false }
                    or MethodInfo { IsSpecialName: false }
            && !member.IsDefined(typeof(CompilerGeneratedAttribute))
            && !member.DeclaringType.IsSubclassOf(typeof(Delegate))
            && member is not MethodInfo { Name: "get_Path" };

        static bool CanBeDerivedFrom(Type type) =>
            !type.IsSealed
            && type.GetConstructors(Declared).Any(constructor => constructor.IsPublic || constructor.IsFamily);

        static bool IsVisible(MemberInfo member) =>
            member switch
            {
                Type type => type.IsPublic
                    || ((type.IsNestedPublic || type.IsNestedFamily) && IsVisible(type.DeclaringType)),
                MethodBase method => method.IsPublic
                    || ((method.IsFamily || method.IsFamilyOrAssembly) && CanBeDerivedFrom(method.DeclaringType)),
                FieldInfo field => field.IsPublic || field.IsFamily,
                PropertyInfo property => property.GetAccessors(nonPublic: true).Any(IsVisible),
                _ => IsVisible(((EventInfo)member).AddMethod),
            };
    }
}
