namespace Tft28.Ui.Widgets;

/// <summary>
/// The course that a quantity is meant to take, such as an oven's ramps and holds. Straight lines join its points, and
/// two points at one time make a step.
/// </summary>
public sealed class TrendPlan
{
    private const int MaxPoints = 1000;

    /// <summary>Creates a plan by the wall clock.</summary>
    /// <param name="name">What the legend calls it.</param>
    /// <param name="points">From 2 to 1,000 finite values, in the order of their times. They are copied.</param>
    public TrendPlan(string name, IEnumerable<(DateTimeOffset At, double Value)> points)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(points);
        Name = name;
        Points = Checked(points.Select(point => (new TimeSpan(point.At.UtcTicks), point.Value)));
    }

    /// <summary>
    /// Creates a plan that starts when a chart gets it. Setting the wall clock does not move it against the samples.
    /// </summary>
    /// <param name="name">What the legend calls it.</param>
    /// <param name="points">From 2 to 1,000 finite values, in the order of their times. They are copied.</param>
    /// <param name="elapsed">How long it has been running already.</param>
    public TrendPlan(string name, IEnumerable<(TimeSpan After, double Value)> points, TimeSpan elapsed = default)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(points);
        Name = name;
        IsRelative = true;
        Points = Checked(points.Select(point => (CheckedOffset(point.After) - CheckedOffset(elapsed), point.Value)));
    }

    /// <summary>What the legend calls it.</summary>
    public string Name { get; }

    /// <summary>Its colour.</summary>
    public Brush Brush { get; init; } = Brush.Text;

    /// <summary>Whether it goes by <see cref="TrendChart.SecondAxis"/>.</summary>
    public bool IsOnSecondAxis { get; init; }

    internal bool IsRelative { get; }

    /// <summary>The times count from the start, or else from the year 1 in UTC.</summary>
    internal (TimeSpan At, double Value)[] Points { get; }

    private static TimeSpan CheckedOffset(TimeSpan time) =>
        time >= -TimeWindow.MaxViewSpan && time <= TimeWindow.MaxViewSpan
            ? time
            : throw new ArgumentOutOfRangeException(
                nameof(time),
                $"A plan cannot have a time of {time}. Keep within 5 years of its start."
            );

    private (TimeSpan At, double Value)[] Checked(IEnumerable<(TimeSpan At, double Value)> points)
    {
        var copy = points.Take(MaxPoints + 1).ToArray();
        var isOrdered = copy.Zip(copy.Skip(1)).All(pair => pair.First.At <= pair.Second.At);
        var isFinite = copy.All(point => Math.Abs(point.Value) <= ChartAxis.MaxMagnitude);
        if (copy.Length is < 2 or > MaxPoints || !isOrdered || !isFinite)
        {
            throw new ArgumentException(
                $"The plan \"{Name}\" cannot be drawn. "
                    + $"Give it 2 to {MaxPoints} points with finite values, in the order of their times.",
                nameof(points)
            );
        }

        return copy;
    }
}
