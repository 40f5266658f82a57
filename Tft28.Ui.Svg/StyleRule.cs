using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Tft28.Ui.Svg;

/// <summary>One selector of a style sheet, with its declarations.</summary>
internal sealed partial class StyleRule
{
    private readonly string? _requiredClass;
    private readonly string? _requiredId;
    private readonly string? _requiredName;

    public StyleRule(string selector, string declarations)
    {
        if (!PlainSelector().IsMatch(selector))
        {
            throw SvgErrors.Unsupported($"the CSS selector {SvgErrors.Quote(selector)}");
        }

        Selector = selector;
        Declarations = declarations;
        var steps = selector.Split([' ', '\t', '\r', '\n', '>', '+'], StringSplitOptions.RemoveEmptyEntries);
        Steps = steps.Length;
        var subject = Subject().Match(steps.LastOrDefault() ?? "");
        _requiredClass = ValueOf(subject.Groups["class"]);
        _requiredId = ValueOf(subject.Groups["id"]);
        _requiredName = ValueOf(subject.Groups["name"]);

        static string? ValueOf(Group group) => group.Success ? group.Value : null;
    }

    public string Selector { get; }

    public string Declarations { get; }

    /// <summary>How many elements the selector names, each within or after the one before.</summary>
    public int Steps { get; }

    /// <summary>It looks only at the selector's last step, and so errs towards yes.</summary>
    public bool MayApplyTo(XElement element)
    {
        var classes = element.Attribute("class")?.Value.Split() ?? [];
        return (_requiredClass is null || classes.Contains(_requiredClass, StringComparer.OrdinalIgnoreCase))
            && Allows(_requiredId, element.Attribute("id")?.Value)
            && Allows(_requiredName, element.Name.LocalName);

        static bool Allows(string? required, string? actual) =>
            required is null || required.Equals(actual, StringComparison.OrdinalIgnoreCase);
    }

    [GeneratedRegex("""^(?>[\w\s.#*:>+-]+|\[[\w^$*=-]+("[\w#-]*"|'[\w#-]*')?\])+\z""")]
    private static partial Regex PlainSelector();

    [GeneratedRegex(@"^(?<name>[\w-]+)?(\.(?<class>[\w-]+)|#(?<id>[\w-]+))?")]
    private static partial Regex Subject();
}
