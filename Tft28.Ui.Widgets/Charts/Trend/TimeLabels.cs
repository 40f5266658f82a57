namespace Tft28.Ui.Widgets;

/// <summary>How a <see cref="TrendChart"/> labels its time axis and its cursor.</summary>
public enum TimeLabels
{
    /// <summary>
    /// By the clock if a feed is recorded, or the program has set a view or a <see cref="TrendChart.FormatTime"/>.
    /// Otherwise relative.
    /// </summary>
    Automatic,

    /// <summary>By the distance from the present, such as <c>-30 s</c>.</summary>
    Relative,

    /// <summary>With clock times and dates, in the screen's time zone and culture.</summary>
    Clock,
}
