namespace Tft28.Ui.Testing;

/// <summary>Says what keeps a finger or an eye from a widget.</summary>
internal static class Reachability
{
    /// <returns>Why a touch in the middle of the widget would not reach it, or null if it would.</returns>
    public static string? ObstacleTo(Widget widget, Screen screen, bool showsSaver)
    {
        if (widget.Screen != screen)
        {
            return "it is not on this screen. It was removed or never added, or its page has closed";
        }

        return StateObstacle(widget, screen)
            ?? PositionObstacle(widget, screen)
            ?? InputObstacle(widget, screen, showsSaver);
    }

    public static string WhyHidden(Widget widget)
    {
        if (widget.SelfAndAncestors().FirstOrDefault(at => !at.IsVisible) is { } hidden)
        {
            return hidden == widget ? "it is hidden" : $"it is hidden along with {hidden}";
        }

        var outermost = widget.SelfAndAncestors().Last(at => !at.IsShown);
        return outermost.Parent is { } parent
            ? $"{parent} leaves it out"
            : $"its page lies behind {widget.Screen!.Navigator.Current}";
    }

    /// <summary>The widget is hidden, disabled, covered or transparent.</summary>
    private static string? StateObstacle(Widget widget, Screen screen)
    {
        if (!widget.IsShown)
        {
            return WhyHidden(widget);
        }

        if (!widget.IsEnabled)
        {
            return "it is disabled";
        }

        if (!widget.IsEffectivelyEnabled)
        {
            var disabled = widget.Ancestors().FirstOrDefault(at => !at.IsEnabled) ?? screen.Shell;
            return $"it is disabled along with {disabled}";
        }

        if (widget.IsCovered)
        {
            return $"{screen.Navigator.Current} lies over it";
        }

        if (widget.SelfAndAncestors().FirstOrDefault(at => at.Opacity == 0) is { } faded)
        {
            return faded == widget ? "it is transparent" : $"{faded} is transparent";
        }

        return null;
    }

    /// <summary>The widget has no size, is clipped away, or is off the screen.</summary>
    private static string? PositionObstacle(Widget widget, Screen screen)
    {
        var bounds = widget.ScreenBounds;
        if (bounds.IsEmpty)
        {
            return $"it has no room: its size is {bounds.Size}";
        }

        if (widget.CutOffBy() is { } clip && (clip.ClipsChildren || bounds.Intersects(new Rect(screen.Size))))
        {
            var isInList = widget.Ancestors().Any(at => at.Describe().Role == WidgetRole.List);
            return isInList ? $"it is out of sight in {clip}. Call ScrollTo first" : $"it is out of sight in {clip}";
        }

        return widget.VisibleArea().IsEmpty ? $"it lies at {bounds}, off the {screen.Size} screen" : null;
    }

    /// <summary>The touch would only wake the screen, or would go to another widget.</summary>
    private static string? InputObstacle(Widget widget, Screen screen, bool showsSaver)
    {
        if (screen.IsAsleep || showsSaver)
        {
            var cause = screen.IsAsleep ? "the screen is asleep" : "the screen saver lies over it";
            return $"{cause}, so a touch only wakes the screen. Tap a point first";
        }

        if (screen.HitTest(widget.VisibleArea().Center) is not { } hit)
        {
            return null;
        }

        if (!hit.IsWithin(widget) && !widget.IsWithin(hit))
        {
            return $"{hit.Path} takes the touch there";
        }

        return hit.IsEffectivelyEnabled ? null : $"{hit} in its middle is disabled";
    }
}
