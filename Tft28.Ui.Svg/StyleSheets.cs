using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Tft28.Ui.Svg;

/// <summary>
/// Reduces a document's CSS to plain rules, and writes those back, so that Svg.Skia sees only what was checked.
/// </summary>
internal static partial class StyleSheets
{
    private const int MaxCharacters = 100_000;
    private const int MaxBracketDepth = 4;

    /// <summary>About how many times an element may be compared with a selector, or be given a declaration.</summary>
    private const double MaxMatches = 3_000_000;
    private const int CharactersPerDeclaration = 16;

    public static List<StyleRule> Check(XElement root)
    {
        var sheets = root.Descendants().Where(element => element.Name.LocalName == "style").ToList();
        var css = string.Concat(sheets.Select(sheet => sheet.Value));
        sheets.ForEach(sheet => sheet.Remove());
        var rules = RulesOf(Comment().Replace(css, " "));
        var elements = root.DescendantsAndSelf().ToList();
        foreach (var style in elements.Attributes("style"))
        {
            style.Value = Comment().Replace(style.Value, " ");
            RequirePlain(style.Value);
        }

        var effects = elements.Attributes().Where(each => each.Name.LocalName is "mask" or "clip-path" or "filter");
        foreach (var effect in effects)
        {
            RequirePlain($"{effect.Name}: {effect.Value}");
        }

        RequireQuickToMatch(rules, elements);
        if (rules.Count > 0)
        {
            var text = string.Concat(rules.Select(rule => $"{rule.Selector}{{{rule.Declarations}}}"));
            root.Add(new XElement(root.Name.Namespace + "style", text));
        }

        return rules;
    }

    /// <summary>Leaves out fonts, key frames and media queries.</summary>
    private static List<StyleRule> RulesOf(string css)
    {
        var import = css.IndexOf("@import", StringComparison.OrdinalIgnoreCase);
        if (import >= 0)
        {
            throw SvgErrors.External(css[import..]);
        }

        List<StyleRule> rules = [];
        var characters = 0;
        foreach (var (selectors, declarations) in BlocksOf(css).Where(block => !block.Head.StartsWith('@')))
        {
            RequirePlain(declarations);
            References.RequireLocal(declarations);
            foreach (var selector in selectors.Split(',', StringSplitOptions.TrimEntries))
            {
                characters += selector.Length + declarations.Length;
                if (characters > MaxCharacters)
                {
                    throw SvgErrors.PastLimit($"over {MaxCharacters} characters of CSS");
                }

                rules.Add(new StyleRule(selector, declarations));
            }
        }

        return rules;
    }

    /// <summary>Each outermost pair of braces, with what stands before it.</summary>
    private static IEnumerable<(string Head, string Body)> BlocksOf(string css)
    {
        var start = 0;
        var open = 0;
        var depth = 0;
        for (var i = 0; i < css.Length; i++)
        {
            if (css[i] == '{')
            {
                open = depth == 0 ? i : open;
                depth++;
            }
            else if (css[i] == '}' && depth == 1)
            {
                yield return (css[start..open].Trim(), css[(open + 1)..i]);
                start = i + 1;
                depth = 0;
            }
            else if (css[i] == '}' && depth > 1)
            {
                depth--;
            }
            else if (css[i] == ';' && depth == 0)
            {
                start = i + 1;
            }
        }
    }

    private static void RequirePlain(string declarations)
    {
        if (!IsBalanced(declarations) || HiddenReference().IsMatch(declarations))
        {
            throw SvgErrors.Unsupported($"the style {SvgErrors.Quote(declarations)}");
        }
    }

    /// <summary>
    /// An open quote or bracket would swallow the next rule, and deep brackets overflow the CSS parser.
    /// </summary>
    private static bool IsBalanced(string declarations)
    {
        var depth = 0;
        foreach (var character in Quoted().Replace(declarations, ""))
        {
            depth += character == '(' ? 1 : 0;
            depth -= character == ')' ? 1 : 0;
            if (depth is < 0 or > MaxBracketDepth || character is '"' or '\'' or '\\' or '{' or '[' or '@')
            {
                return false;
            }
        }

        return depth == 0;
    }

    /// <summary>Svg.Skia tries each step of a selector from every ancestor that the step before it matched.</summary>
    private static void RequireQuickToMatch(List<StyleRule> rules, List<XElement> elements)
    {
        var depth = elements.Max(element => element.AncestorsAndSelf().Count());
        var perElement = rules.Sum(rule =>
            Math.Pow(Math.Max(2, depth), rule.Steps - 1) + (rule.Declarations.Length / CharactersPerDeclaration)
        );
        if (perElement * elements.Count > MaxMatches)
        {
            throw SvgErrors.PastLimit($"CSS rules that take over {MaxMatches / 1_000_000} million steps to match");
        }
    }

    [GeneratedRegex(@"/\*.*?(\*/|\z)", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex("""'[^'"\\\r\n\f]*'|"[^"\\\r\n\f]*["]""")]
    private static partial Regex Quoted();

    /// <summary>
    /// Work that <see cref="ShapeCount"/> would not see: a variable made of variables or references, an inherited
    /// effect, a list of effects, and a filter function.
    /// </summary>
    [GeneratedRegex(
        """
            (^|;) \s*
            ( --[^;]* (var|url)\(
            | (mask|clip-path|filter) \s* : (\s* inherit | [^;)]* \) [^;]* \()
            | filter \s* : [^;]* (?<!url)\(
            )
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex HiddenReference();
}
