using System.Text.Json.Nodes;
using static System.FormattableString;

namespace Tft28.Ui.Simulator;

/// <summary>
/// The tables that the inspector shows for the chosen widget, as names and texts. Of what every widget has, only what
/// is set is listed.
/// </summary>
internal static class WidgetFacts
{
    private const int MaxProperties = 200;
    private const int MaxValueLength = 500;

    public static JsonArray Layout(Widget widget) => Table(widget.IsShown ? LayoutOf(widget) : []);

    public static JsonArray State(Widget widget, WidgetDescription description) =>
        Table(
            RowsWithValues(
                ("Role", description.Role.ToString()),
                ("Reads", description.Text is { Length: > 0 } text ? $"\"{text}\"" : null),
                ("Value", description.Value is { } value ? Invariant($"{value}") : null),
                ("Shown", ShownText(widget)),
                ("Enabled", EnabledText(widget)),
                ("Covered", widget.IsCovered ? "yes: it takes no input" : null),
                ("Focus", FocusText(widget)),
                ("Text faults", widget.TextFaults == TextFaults.None ? null : widget.TextFaults.ToString()),
                ("Theme", widget.ThemeOverride is null ? null : "overridden")
            )
        );

    public static JsonArray Properties(Widget widget)
    {
        try
        {
            return Table(widget.ListProperties().Take(MaxProperties));
        }
        catch (Exception error)
        {
            return Table([("DescribeProperties", $"threw {error.GetType().Name}: {error.Message}")]);
        }
    }

    private static string? ShownText(Widget widget) =>
        widget switch
        {
            { IsShown: true } => null,
            { IsVisible: true } => "no: an ancestor is hidden, or gives it no room",
            _ => "no: IsVisible is false",
        };

    private static string? EnabledText(Widget widget) =>
        widget switch
        {
            { IsEffectivelyEnabled: true } => null,
            { IsEnabled: true } => "no: an ancestor is disabled",
            _ => "no: IsEnabled is false",
        };

    private static string? FocusText(Widget widget) =>
        widget switch
        {
            { IsEditing: true } => "has it, and the knob changes its value",
            { IsFocused: true } => "has it",
            { IsFocusable: true } => "can take it",
            _ => null,
        };

    private static IEnumerable<(string, string?)> LayoutOf(Widget widget) =>
        RowsWithValues(
            ("On the screen", widget.ScreenBounds.ToString()),
            ("In its parent", widget.Bounds.ToString()),
            ("Desired size", widget.DesiredSize.ToString()),
            ("Overflow", widget.Overflow > 0 ? Invariant($"{widget.Overflow} px beyond its parent") : null),
            ("Alignment", $"{widget.HorizontalAlignment} across, {widget.VerticalAlignment} down"),
            (nameof(widget.Margin), Unless(widget.Margin, default)),
            (nameof(widget.Width), Unless(widget.Width, null)),
            (nameof(widget.MinWidth), Unless(widget.MinWidth, null)),
            (nameof(widget.MaxWidth), Unless(widget.MaxWidth, null)),
            (nameof(widget.Height), Unless(widget.Height, null)),
            (nameof(widget.MinHeight), Unless(widget.MinHeight, null)),
            (nameof(widget.MaxHeight), Unless(widget.MaxHeight, null)),
            (nameof(widget.Grow), Unless(widget.Grow, 0)),
            (nameof(widget.Position), Unless(widget.Position, null)),
            (nameof(widget.Direction), widget.IsRightToLeft ? "right to left" : null),
            (nameof(widget.ClipsChildren), widget.ClipsChildren ? "true" : null),
            (nameof(widget.Translation), Unless(widget.Translation, default)),
            (nameof(widget.Opacity), Unless(widget.Opacity, 1)),
            (nameof(widget.Angle), Unless(widget.Angle, 0)),
            (nameof(widget.Scale), Unless(widget.Scale, 1))
        );

    private static string? Unless<T>(T value, T usual) =>
        EqualityComparer<T>.Default.Equals(value, usual) ? null : Invariant($"{value}");

    private static IEnumerable<(string, string?)> RowsWithValues(params (string Name, string? Value)[] rows) =>
        rows.Where(row => row.Value is not null);

    private static JsonArray Table(IEnumerable<(string Name, string? Value)> rows) =>
        Json.List(rows, row => new JsonArray(
            TreeNode.Shorten(row.Name, MaxValueLength),
            TreeNode.Shorten(row.Value, MaxValueLength)
        ));
}
