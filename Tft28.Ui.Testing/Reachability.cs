namespace Tft28.Ui.Testing;

/// <summary>Says what keeps a finger or an eye from a widget.</summary>
internal static class Reachability
{
    /// <summary>The part of a widget on a screen that is not cut off and, if that is nothing, the ancestor that cuts it.</summary>
    public static (Rect Area, Widget? Clip) InSight(Widget widget)
    {
        var area = widget.ScreenBounds;
        foreach (var clip in Lineage(widget).Skip(1).Where(ancestor => ancestor.ClipsChildren))
        {
            if ((area = area.Intersect(clip.ScreenBounds)).IsEmpty)
            {
                return (area, clip);
            }
        }

        return (area.Intersect(new Rect(widget.Screen!.Size)), null);
    }

    /// <returns>Why a touch in the middle of the widget would not reach it, or null if it would.</returns>
    public static string? ObstacleTo(Widget widget, Screen screen) => widget switch
    {
        _ when widget.Screen != screen => "it is not on this screen. It was removed or never added, or its page has closed",
        { IsShown: false } => WhyHidden(widget),
        { IsEnabled: false } => "it is disabled",
        { IsEffectivelyEnabled: false } => $"it is disabled along with {Lineage(widget).FirstOrDefault(at => !at.IsEnabled) ?? screen.Shell}",
        { IsCovered: true } => $"{screen.Navigator.Current} lies over it",
        _ when Lineage(widget).FirstOrDefault(at => at.Opacity == 0) is { } faded => $"{(faded == widget ? "it" : faded)} is transparent",
        { ScreenBounds.IsEmpty: true } => $"it has no room: its size is {widget.ScreenBounds.Size}",
        _ => ObstacleInPlace(widget, screen),
    };

    public static string WhyHidden(Widget widget) => Lineage(widget).FirstOrDefault(at => !at.IsVisible) switch
    {
        { } hidden => hidden == widget ? "it is hidden" : $"it is hidden along with {hidden}",
        _ when Lineage(widget).Last(at => !at.IsShown).Parent is { } parent => $"{parent} leaves it out",
        _ => $"its page lies behind {widget.Screen!.Navigator.Current}",
    };

    private static string? ObstacleInPlace(Widget widget, Screen screen)
    {
        var (area, clip) = InSight(widget);
        return screen.HitTest(area.Center) switch
        {
            _ when clip is not null => $"it is out of sight in {clip}{(Lineage(widget).Skip(1).Any(at => at.Describe().Role == WidgetRole.List) ? ". Call ScrollTo first" : "")}",
            _ when area.IsEmpty => $"it lies at {widget.ScreenBounds}, off the {screen.Size} screen",
            _ when screen.IsAsleep || ShowsSaver(screen) =>
                $"{(screen.IsAsleep ? "the screen is asleep" : "the screen saver lies over it")}, so a touch only wakes the screen. Tap a point first",
            { } hit when !hit.IsWithin(widget) && !widget.IsWithin(hit) => $"{hit.Path} takes the touch there",
            { IsEffectivelyEnabled: false } hit => $"{hit} in its middle is disabled",
            _ => null,
        };
    }

    /// <summary>Only a saver is in front of everything and still takes no input.</summary>
    private static bool ShowsSaver(Screen screen) => screen.Descendants().Last(widget => widget is { Parent: null, IsShown: true }) is { IsCovered: true, OwningPage: null };

    private static IEnumerable<Widget> Lineage(Widget widget)
    {
        for (var at = widget; at is not null; at = at.Parent)
        {
            yield return at;
        }
    }
}
