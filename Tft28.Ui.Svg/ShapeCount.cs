using System.Xml.Linq;

namespace Tft28.Ui.Svg;

/// <summary>
/// Follows every reference as drawing would, and adds up the work in plain shapes. A few lines of <c>use</c>,
/// <c>pattern</c>, <c>mask</c> or <c>marker</c> can ask for billions, and drawing cannot be interrupted.
/// </summary>
internal sealed class ShapeCount
{
    private const int MaxShapes = 10_000;
    private const int MaxDepth = 48;
    private const int CharactersPerShape = 50;

    /// <summary>What is drawn into a picture of its own counts as this many shapes.</summary>
    private const int ShapesPerLayer = 100;

    private readonly ILookup<string?, XElement> _elementsById;
    private readonly List<StyleRule> _rules;
    private readonly Dictionary<XElement, XElement[]> _targets = [];
    private long _shapes;

    private ShapeCount(XElement root, List<StyleRule> rules)
    {
        _elementsById = root.DescendantsAndSelf().ToLookup(element => element.Attribute("id")?.Value.Trim());
        _rules = rules.FindAll(rule => References.IdsIn(rule.Declarations).Any());
    }

    public static void Check(XElement root, List<StyleRule> rules) => new ShapeCount(root, rules).Visit(root, [], 0);

    private static bool IsShape(XElement element) =>
        element.Name.LocalName
            is "path"
                or "rect"
                or "circle"
                or "ellipse"
                or "line"
                or "polyline"
                or "polygon"
                or "text"
                or "tspan"
                or "textPath";

    private static bool IsMarker(XElement target) => target.Name.LocalName == "marker";

    private static bool IsInherited(XElement target) =>
        target.Name.LocalName is "pattern" or "marker" or "linearGradient" or "radialGradient";

    private static bool IsDrawnOnlyByReference(XElement element) =>
        IsInherited(element) || element.Name.LocalName is "defs" or "symbol" or "mask" or "clipPath" or "filter";

    private static string OutlineOf(XElement shape) => (shape.Attribute("d") ?? shape.Attribute("points"))?.Value ?? "";

    private static int CostOf(XElement element)
    {
        var name = element.Name.LocalName;
        var isLayer = name is "mask" or "pattern" or "image" || Filters.IsPrimitive(name);
        var letters = name == "text" ? element.Value.Length : 0;
        var characters = element.Attributes().Where(each => each.Name != "href").Sum(each => each.Value.Length);
        var outline = OutlineOf(element).Length;

        // Editors write hundreds of characters of style on each element, and those are cheap.
        var styles = (characters - outline) / (20 * CharactersPerShape);
        return (isLayer ? ShapesPerLayer : 1) + letters + (outline / CharactersPerShape) + styles;
    }

    /// <param name="element">What is drawn.</param>
    /// <param name="inherited">The patterns, gradients and markers that the elements around it name.</param>
    /// <param name="depth">How many elements and references lead to it.</param>
    private void Visit(XElement element, XElement[] inherited, int depth)
    {
        Count(CostOf(element), depth);
        var targets = TargetsOf(element);
        XElement[] paints = [.. inherited.Union(targets.Where(IsInherited))];
        foreach (var effect in targets.Where(target => !IsInherited(target)))
        {
            VisitInPlace(effect, [], depth);
        }

        foreach (var paint in IsShape(element) ? paints : [])
        {
            // A marker is drawn at each corner, which takes at least two characters, and may use the shape's paints.
            var times = IsMarker(paint) ? 2 + (OutlineOf(element).Length / 2) : 1;
            var context = IsMarker(paint) ? Array.FindAll(paints, other => !IsMarker(other)) : [];
            for (var i = 0; i < times; i++)
            {
                VisitInPlace(paint, context, depth);
            }
        }

        var used = element.Attribute("href")?.Value is ['#', .. var id] ? _elementsById[id] : [];
        foreach (var part in used.Concat(element.Elements().Where(child => !IsDrawnOnlyByReference(child))))
        {
            Visit(part, paints, depth + 1);
        }
    }

    /// <summary>A mask, a pattern and the like inherit from where they stand, not from what uses them.</summary>
    private void VisitInPlace(XElement target, XElement[] context, int depth) =>
        Visit(target, [.. context, .. target.Ancestors().SelectMany(TargetsOf).Where(IsInherited)], depth + 1);

    private void Count(int shapes, int depth)
    {
        _shapes += shapes;
        if (depth > MaxDepth)
        {
            throw SvgErrors.PastLimit($"references that go round in a circle, or over {MaxDepth} deep");
        }

        if (_shapes > MaxShapes)
        {
            throw SvgErrors.PastLimit($"more to draw than {MaxShapes} plain shapes");
        }
    }

    /// <summary>What the element names with <c>url(#id)</c>, itself or through a style sheet.</summary>
    private XElement[] TargetsOf(XElement element)
    {
        if (!_targets.TryGetValue(element, out var targets))
        {
            var styles = _rules.Where(rule => rule.MayApplyTo(element)).Select(rule => rule.Declarations);
            var values = element.Attributes().Select(attribute => attribute.Value).Concat(styles);
            targets = [.. values.SelectMany(References.IdsIn).Distinct().SelectMany(id => _elementsById[id])];
            _targets.Add(element, targets);
        }

        return targets;
    }
}
