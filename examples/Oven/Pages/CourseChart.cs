namespace Oven;

/// <summary>The shape of a programme that starts from a cold oven.</summary>
internal sealed class CourseChart : Column
{
    private readonly XyPlot _plot = new()
    {
        ShowsAxes = false,
        JoinsPoints = true,
        Grow = 1,
    };
    private Programme? _shown;

    public CourseChart() => Add(_plot);

    public static ChartAxis AxisFor(Course course) => new(0, course.PeakCelsius * 1.2);

    public void Show(Programme? programme)
    {
        if (programme == _shown)
        {
            return;
        }

        _shown = programme;
        if (programme is null)
        {
            _plot.SetPoints([], []);
            return;
        }

        var course = new Course(programme);
        var points = course.PointsFrom(TimeSpan.Zero).ToList();
        _plot.Axis = AxisFor(course);
        _plot.XAxis = new(0, course.Length.TotalMinutes);
        _plot.SetPoints(
            [.. points.Select(point => point.After.TotalMinutes)],
            [.. points.Select(point => point.Celsius)]
        );
    }
}
