namespace Tft28.Ui.Testing;

/// <summary>Says what keeps a finger or an eye from a widget.</summary>
internal static class Reachability
{
    /// <returns>Why a touch in the middle of the widget would not reach it, or null if it would.</returns>
    public static string? ObstacleTo(Widget widget, Screen screen, bool showsSaver) =>
        widget switch
        {
            _ when widget.Screen != screen =>
                "it is not on this screen. It was removed or never added, or its page has closed",
            { IsShown: false } => WhyHidden(widget),
            { IsEnabled: false } => "it is disabled",
            { IsEffectivelyEnabled: false } =>
                $"it is disabled along with {widget.SelfAndAncestors().FirstOrDefault(at => !at.IsEnabled) ?? screen.Shell}",
            { IsCovered: true } => $"{screen.Navigator.Current} lies over it",
            _ when widget.SelfAndAncestors().FirstOrDefault(at => at.Opacity == 0) is { } faded =>
                $"{(faded == widget ? "it" : faded)} is transparent",
            { ScreenBounds.IsEmpty: true } => $"it has no room: its size is {widget.ScreenBounds.Size}",
            _ => ObstacleInPlace(widget, screen, showsSaver),
        };

    public static string WhyHidden(Widget widget) =>
        widget.SelfAndAncestors().FirstOrDefault(at => !at.IsVisible) switch
        {
            { } hidden => hidden == widget ? "it is hidden" : $"it is hidden along with {hidden}",
            _ when widget.SelfAndAncestors().Last(at => !at.IsShown).Parent is { } parent => $"{parent} leaves it out",
            _ => $"its page lies behind {widget.Screen!.Navigator.Current}",
        };

    private static string? ObstacleInPlace(Widget widget, Screen screen, bool showsSaver)
    {
        var area = widget.VisibleArea();
        return screen.HitTest(area.Center) switch
        {
            _ when widget.CutOffBy() is { } clip
                    && (clip.ClipsChildren || widget.ScreenBounds.Intersects(new Rect(screen.Size))) =>
                $"it is out of sight in {clip}{(widget.SelfAndAncestors().Skip(1).Any(at => at.Describe().Role == WidgetRole.List) ? ". Call ScrollTo first" : "")}",
            _ when area.IsEmpty => $"it lies at {widget.ScreenBounds}, off the {screen.Size} screen",
            _ when screen.IsAsleep || showsSaver =>
                $"{(screen.IsAsleep ? "the screen is asleep" : "the screen saver lies over it")}, so a touch only wakes the screen. Tap a point first",
            { } hit when !hit.IsWithin(widget) && !widget.IsWithin(hit) => $"{hit.Path} takes the touch there",
            { IsEffectivelyEnabled: false } hit => $"{hit} in its middle is disabled",
            _ => null,
        };
    }
}
