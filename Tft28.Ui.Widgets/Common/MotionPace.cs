namespace Tft28.Ui.Widgets;

/// <summary>How often an endless motion may take a step, so that it leaves the bus to everything else.</summary>
internal static class MotionPace
{
    /// <summary>Two frames. Small, slow things look no smoother for more steps, which would only cost power.</summary>
    private static readonly TimeSpan MinInterval = TimeSpan.FromSeconds(1.0 / 30);

    private static readonly TimeSpan MaxInterval = TimeSpan.FromSeconds(2);

    /// <param name="stepTime">How long the pixels of one step take on the bus.</param>
    /// <param name="busShare">The share of the bus's time that the motion may take.</param>
    public static TimeSpan IntervalFor(TimeSpan stepTime, double busShare)
    {
        // A whole number of frames keeps the steps even.
        var frames = Math.Ceiling(stepTime.TotalSeconds / busShare * 60);
        return TimeSpan.FromSeconds(Math.Clamp(frames / 60, MinInterval.TotalSeconds, MaxInterval.TotalSeconds));
    }
}
