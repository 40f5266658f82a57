namespace Oven;

/// <summary>A whole run: what was measured so far, and what is still planned.</summary>
internal sealed class RunChart : Column
{
    /// <summary>The chart scrolls, so it is set back to the run's start before that comes to a pixel.</summary>
    private const int FitsPerRun = 400;

    private static readonly TimeSpan MinSpan = TimeSpan.FromMinutes(1);

    private Course? _course;
    private TimeSpan _fittedAt;

    public RunChart(Readings readings)
    {
        Trend = new TrendChart
        {
            Axis = new() { Unit = "°C", LeastSpan = 10 },
            Series = [new("Actual", readings.Temperature) { GapAfter = Readings.MaxSilence }],
            ShowsAxes = false,
            ShowsLegend = false,
            IsInteractive = false,
            Grow = 1,
        };
        Add(Trend);
    }

    public TrendChart Trend { get; }

    /// <summary>While the run waits, the rest of its plan moves on.</summary>
    public void Show(OvenStatus status)
    {
        var course = status.Course!;
        var past = status.Elapsed + status.Delay;
        var isFitted = course == _course && past - _fittedAt < course.Length / FitsPerRun;
        if (isFitted || Trend.IsPaused)
        {
            return;
        }

        _course = course;
        _fittedAt = past;
        var whole = course.Length + status.Delay;
        Trend.Span = whole > MinSpan ? whole : MinSpan;
        Trend.Ahead = course.Length - status.Elapsed;
        Trend.Plan = new TrendPlan("Plan", course.PointsFrom(status.Elapsed), status.Elapsed) { Brush = Brush.Muted };

        // With no scale to read, the range need not be round, and the run can fill the height.
        if (!Trend.ShowsAxes)
        {
            Trend.Axis = CourseChart.AxisFor(course);
        }
    }

    public void ShowPast(TimeSpan span)
    {
        DropPlan();
        Trend.Span = span;
        Trend.IsPaused = false;
    }

    public void DropPlan()
    {
        _course = null;
        Trend.Plan = null;
        Trend.Ahead = null;
    }
}
