namespace Tft28.Ui.Widgets;

/// <summary>One line of a <see cref="TrendChart"/>.</summary>
/// <param name="Name">What the legend calls it.</param>
/// <param name="Feed">Its samples.</param>
public sealed record TrendSeries(string Name, Feed Feed)
{
    /// <summary>Its colour, or null for the next of the theme's.</summary>
    public Brush? Brush { get; init; }

    /// <summary>
    /// Whether the area under it has a faint fill. With null, the default, only the first series does.
    /// </summary>
    public bool? IsFilled { get; init; }

    /// <summary>Whether it goes by <see cref="TrendChart.SecondAxis"/>.</summary>
    public bool IsOnSecondAxis { get; init; }

    /// <summary>
    /// The longest silence that the line bridges; by default 2 seconds. Raise it for a slow feed, or its samples show
    /// as dots.
    /// </summary>
    public TimeSpan GapAfter
    {
        get;
        init => field = TimeWindow.CheckedGap(value);
    } = TimeSpan.FromSeconds(2);
}
