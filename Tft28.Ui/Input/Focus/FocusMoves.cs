namespace Tft28.Ui;

/// <summary>Where the focus goes for a turn or an arrow that no widget has handled.</summary>
internal static class FocusMoves
{
    /// <summary>Along the order of the tree, and round at its ends.</summary>
    public static void Step(Screen screen, int steps)
    {
        if (screen.FocusManager.VisitBanner())
        {
            return;
        }

        var stops = screen.Root.FocusStops().ToList();
        if (screen.Focus is { } focus && stops.IndexOf(focus) is var index and >= 0)
        {
            screen.Focus = stops[(int)((((index + (long)steps) % stops.Count) + stops.Count) % stops.Count)];
        }
        else if (stops.Count > 0)
        {
            screen.FocusManager.Resume();
        }
    }

    /// <summary>To the nearest stop above (-1) or below (1), if there is one.</summary>
    public static void Vertically(Screen screen, int direction)
    {
        if (screen.FocusManager.VisitBanner())
        {
            return;
        }

        if (screen.Focus is not { IsFocusable: true } focus)
        {
            Step(screen, 0);
            return;
        }

        var from = focus.ScreenBounds;
        var ahead = screen.Root.FocusStops().Where(stop => IsAhead(stop.ScreenBounds)).ToList();

        // What is scrolled out of sight may lie behind a bar, and comes first all the same.
        var scroller = focus.Owner;
        while (scroller is not null && !(scroller.ClipsChildren && ahead.Exists(stop => stop.IsWithin(scroller))))
        {
            scroller = scroller.Owner;
        }

        screen.Focus = ahead
            .Where(stop => scroller is null || stop.IsWithin(scroller))
            .MinBy(stop => Distance(stop.ScreenBounds))
            ?? focus;

        bool IsAhead(Rect to) => direction > 0 ? to.Center.Y >= from.Bottom : to.Center.Y < from.Y;

        (int Rows, int Across) Distance(Rect to) =>
            (
                (2 * Math.Max(0, direction > 0 ? to.Y - from.Bottom : from.Y - to.Bottom))
                    + (Math.Max(0, Math.Max(to.X - from.Right, from.X - to.Right) + 16) / 2),
                Math.Abs(to.Center.X - from.Center.X)
            );
    }
}
