namespace Tft28.Ui.Widgets;

/// <summary>The name and the look of one set of data in an <see cref="XyPlot"/>.</summary>
/// <param name="Name">What the legend calls it.</param>
public sealed record XySeries(string Name)
{
    /// <summary>Its colour, or null for the next of the theme's.</summary>
    public Brush? Brush { get; init; }

    /// <summary>Whether its points are joined, or null to go by <see cref="XyPlot.JoinsPoints"/>.</summary>
    public bool? JoinsPoints { get; init; }

    /// <summary>Whether it goes by <see cref="XyPlot.SecondAxis"/>.</summary>
    public bool IsOnSecondAxis { get; init; }
}
