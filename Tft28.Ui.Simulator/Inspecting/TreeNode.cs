using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>
/// A widget as the page's tree lists it. One that is not shown has no box: where it last was may tell which key of a
/// password was pressed.
/// </summary>
/// <param name="Id">The number that the page knows it by.</param>
/// <param name="Depth">How many widgets it lies in.</param>
/// <param name="Type">The name of its class.</param>
/// <param name="Name">Its <see cref="Widget.Name"/>.</param>
/// <param name="Description">What it says of itself, with nothing of a secret.</param>
/// <param name="Box">Where it is on the screen.</param>
/// <param name="VisibleArea">The part of that which no ancestor cuts off.</param>
/// <param name="IsCovered">Whether a dialog lies over it.</param>
/// <param name="Repaints">How often it was painted while the inspector listened.</param>
internal sealed record TreeNode(
    int Id,
    int Depth,
    string Type,
    string? Name,
    WidgetDescription Description,
    Rect? Box,
    Rect VisibleArea,
    bool IsCovered,
    long Repaints
)
{
    public const int MaxNodes = 2000;

    private const int MaxTextLength = 80;

    /// <summary>
    /// Lists the first <see cref="MaxNodes"/> widgets, each before its children, and none inside a secret one. Call it
    /// on the UI thread.
    /// </summary>
    public static List<(Widget Widget, TreeNode Node)> ListAll(Screen screen, Func<Widget, WidgetRecord> recordOf)
    {
        List<(Widget, TreeNode)> nodes = [];

        // The depth and the clip that each listed widget hands to its children.
        Dictionary<Widget, (int Depth, Rect Clip)> inherited = [];
        foreach (var widget in screen.Descendants().TakeWhile(_ => nodes.Count < MaxNodes))
        {
            var parent = ParentOf(widget, screen);
            if (parent is not null && !inherited.ContainsKey(parent))
            {
                continue;
            }

            var (depth, clip) = parent is null ? (0, new Rect(screen.Size)) : inherited[parent];
            var node = Create(widget, recordOf(widget), depth, clip);
            nodes.Add((widget, node));
            if (!node.Description.IsSecret)
            {
                var clipsChildren = widget.ClipsChildren || widget.Opacity == 0;
                inherited[widget] = (depth + 1, clipsChildren ? node.VisibleArea : clip);
            }
        }

        return nodes;
    }

    public static string? Shorten(string? text, int maxLength)
    {
        if (text is null || text.Length <= maxLength)
        {
            return text;
        }

        var end = char.IsLowSurrogate(text[maxLength]) ? maxLength - 1 : maxLength;
        return text[..end] + "…";
    }

    public JsonObject ToJson() =>
        new()
        {
            ["id"] = Id,
            ["depth"] = Depth,
            ["type"] = Type,
            ["name"] = Name,
            ["role"] = Description.Role.ToString(),
            ["text"] = Description.Text,
            ["isSecret"] = Description.IsSecret,
            ["box"] = Json.Box(Box),
            ["seen"] = Json.Box(VisibleArea.IsEmpty ? null : VisibleArea),
            ["isCovered"] = IsCovered,
            ["repaints"] = Repaints,
        };

    /// <summary>Pages have no parent, but lie in the shell.</summary>
    private static Widget? ParentOf(Widget widget, Screen screen)
    {
        if (widget.Parent is { } parent)
        {
            return parent;
        }

        return screen.Shell is { } shell && widget != shell && widget.IsWithin(shell) ? shell : null;
    }

    private static TreeNode Create(Widget widget, WidgetRecord record, int depth, Rect clip)
    {
        var description = DescriptionOf(widget);
        var name = Shorten(widget.Name, MaxTextLength);
        var box = widget.IsShown ? widget.ScreenBounds : default(Rect?);
        var visibleArea = widget.Opacity > 0 ? clip.Intersect(box ?? default) : default;
        return new(
            record.Id,
            depth,
            record.Type,
            name,
            description,
            box,
            visibleArea,
            widget.IsCovered,
            record.Repaints
        );
    }

    /// <summary>A widget that cannot say what it shows may show anything.</summary>
    private static WidgetDescription DescriptionOf(Widget widget)
    {
        try
        {
            var own = widget.Describe();
            return own.IsSecret ? new(own.Role, IsSecret: true) : own with { Text = Shorten(own.Text, MaxTextLength) };
        }
        catch (Exception)
        {
            return new(WidgetRole.Group, IsSecret: true);
        }
    }
}
