namespace Tft28.Ui;

/// <summary>Says which motion the bus can carry.</summary>
internal sealed class MotionBudget(UiContext context, RootWidget root, DisplaySpeed speed)
{
    /// <summary>A slide sends its whole area in each frame. This gives ten pictures in the usual 200 ms.</summary>
    private static readonly TimeSpan MaxSlideFrameTime = TimeSpan.FromMilliseconds(20);

    /// <summary>A panel scrolls its whole breadth, so what should stay put is sent again in each frame.</summary>
    private static readonly TimeSpan MaxRepairTime = TimeSpan.FromMilliseconds(8);

    /// <summary>Beyond this, any motion would only keep the user waiting.</summary>
    private static readonly TimeSpan MaxMotionBusTime = TimeSpan.FromMilliseconds(500);

    public TimeSpan TimeOf(long pixels) => speed.TimeOf(pixels);

    /// <summary>Whether an area of the screen can be sent anew in each frame.</summary>
    public bool CanResend(Rect area) => speed.TimeOf(area.Area) <= MaxSlideFrameTime;

    /// <summary>Whether the panel can move an area sideways by itself, at little cost.</summary>
    public bool CanScrollSideways(Rect area)
    {
        var draggedAlong = (long)area.Width * (root.Bounds.Height - area.Height);
        var scrollsSideways = speed.CanScroll && context.Damage.IsSideways;
        return scrollsSideways && CanSendOnce(area) && speed.TimeOf(draggedAlong) <= MaxRepairTime;
    }

    /// <summary>Whether a motion that sends each pixel of an area once is over soon enough.</summary>
    public bool CanSendOnce(Rect area) => speed.TimeOf(area.Area) <= MaxMotionBusTime;

    /// <summary>The pace at which so many new pixels can come into sight.</summary>
    public Pace PaceOf(long pixels, TimeSpan motion) => Pace.For(speed.TimeOf(pixels), motion);

    /// <summary>The pace of a sideways slide over a distance. Where no pace would help, it is the usual one.</summary>
    public Pace PaceOfSlide(Rect area, double distance, TimeSpan motion) =>
        PaceOf(CanScrollSideways(area) ? (long)(distance * area.Height) : 0, motion);
}
