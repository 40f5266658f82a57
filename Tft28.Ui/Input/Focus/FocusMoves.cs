namespace Tft28.Ui;

/// <summary>Where the focus goes for a turn or an arrow that no widget has handled.</summary>
internal sealed class FocusMoves(RootWidget root, FocusManager focusManager)
{
    /// <summary>Along the order of the tree, and round at its ends.</summary>
    public void Step(int steps)
    {
        var wentToBanner = focusManager.TryFocusBanner();
        if (wentToBanner)
        {
            return;
        }

        var stops = root.FocusStops().ToList();
        var index = focusManager.Current is { } focus ? stops.IndexOf(focus) : -1;
        if (index >= 0)
        {
            var offset = (int)((index + (long)steps) % stops.Count);
            focusManager.MoveTo(stops[(offset + stops.Count) % stops.Count]);
        }
        else if (stops.Count > 0)
        {
            focusManager.Resume();
        }
    }

    /// <summary>To the nearest stop above (-1) or below (1), if there is one.</summary>
    public void Vertically(int direction)
    {
        var wentToBanner = focusManager.TryFocusBanner();
        if (wentToBanner)
        {
            return;
        }

        if (focusManager.Current is not { IsFocusable: true } focus)
        {
            Step(0);
            return;
        }

        var from = focus.ScreenBounds;
        var ahead = root.FocusStops().Where(stop => IsAhead(stop.ScreenBounds)).ToList();

        // What is scrolled out of sight may lie behind a bar, and comes first all the same.
        var scroller = focus.Owner;
        while (scroller is not null && !(scroller.ClipsChildren && ahead.Exists(stop => stop.IsWithin(scroller))))
        {
            scroller = scroller.Owner;
        }

        var nearest = ahead
            .Where(stop => scroller is null || stop.IsWithin(scroller))
            .MinBy(stop => Distance(stop.ScreenBounds));
        focusManager.MoveTo(nearest ?? focus);

        bool IsAhead(Rect to) => direction > 0 ? to.Center.Y >= from.Bottom : to.Center.Y < from.Y;

        (int Rows, int Across) Distance(Rect to) =>
            (
                (2 * Math.Max(0, direction > 0 ? to.Y - from.Bottom : from.Y - to.Bottom))
                    + (Math.Max(0, Math.Max(to.X - from.Right, from.X - to.Right) + 16) / 2),
                Math.Abs(to.Center.X - from.Center.X)
            );
    }
}
