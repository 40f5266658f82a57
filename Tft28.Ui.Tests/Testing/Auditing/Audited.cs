namespace Tft28.Ui.Tests.Testing;

internal static class Audited
{
    /// <summary>
    /// The findings on a page with no padding, where the widgets lie on top of each other at the top left.
    /// </summary>
    public static IReadOnlyList<AuditFinding> FindingsOf(params Widget[] widgets)
    {
        using var ui = Show(widgets);
        return ui.AuditFindings();
    }

    public static AuditRule[] RulesOf(params Widget[] widgets) =>
        [.. FindingsOf(widgets).Select(finding => finding.Rule)];

    public static AuditRule[] OnlyIf(bool isBroken, AuditRule rule) => isBroken ? [rule] : [];

    public static UiHarness Show(params Widget[] widgets)
    {
        var stack = new Stack();
        Array.ForEach(widgets, stack.Add);
        return UiHarness.Show(new Page { Padding = 0, Content = stack });
    }

    public static T Put<T>(int x, int y, int width, int height, T widget)
        where T : Widget
    {
        widget.Position = new Point(x, y);
        widget.Width = width;
        widget.Height = height;
        return widget;
    }

    public static Box Tappable(bool isFocusable = true) =>
        new(Red) { IsFocusable = isFocusable, Gestures = { new TapGesture() } };

    public static Label Faint(string text = "Faint") => new(text) { Foreground = Brush.Control };
}
