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
/// <param name="Seen">The part of that which no ancestor cuts off.</param>
/// <param name="IsCovered">Whether a dialog lies over it.</param>
/// <param name="Repaints">How often it was painted while the inspector listened.</param>
internal sealed record TreeNode(
    int Id,
    int Depth,
    string Type,
    string? Name,
    WidgetDescription Description,
    Rect? Box,
    Rect Seen,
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
        Dictionary<Widget, (int Depth, Rect Clip)> parents = [];
        foreach (var widget in screen.Descendants().TakeWhile(_ => nodes.Count < MaxNodes))
        {
            // Pages have no parent, but lie in the shell.
            var parent = widget.Parent
                ?? (screen.Shell is { } shell && widget != shell && widget.IsWithin(shell) ? shell : null);
            (int Depth, Rect Clip) place = (0, new Rect(screen.Size));
            if (parent is null || parents.TryGetValue(parent, out place))
            {
                var record = recordOf(widget);
                var description = DescriptionOf(widget);
                var box = widget.IsShown ? widget.ScreenBounds : default(Rect?);
                var seen = widget.Opacity > 0 ? place.Clip.Intersect(box ?? default) : default;
                nodes.Add(
                    (
                        widget,
                        new(
                            record.Id,
                            place.Depth,
                            record.Type,
                            Shorten(widget.Name, MaxTextLength),
                            description,
                            box,
                            seen,
                            widget.IsCovered,
                            record.Repaints
                        )
                    )
                );
                if (!description.IsSecret)
                {
                    parents[widget] = (
                        place.Depth + 1,
                        widget.ClipsChildren || widget.Opacity == 0 ? seen : place.Clip
                    );
                }
            }
        }

        return nodes;
    }

    public static string? Shorten(string? text, int longest) =>
        text?.Length > longest ? text[..(char.IsLowSurrogate(text[longest]) ? longest - 1 : longest)] + "…" : text;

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
            ["seen"] = Json.Box(Seen.IsEmpty ? null : Seen),
            ["isCovered"] = IsCovered,
            ["repaints"] = Repaints,
        };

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
