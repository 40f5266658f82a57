namespace Tft28.Ui.Widgets;

/// <summary>A dashed line across a chart. An automatic range takes it in.</summary>
/// <param name="Value">Where it lies. One that is not finite, or outside a fixed range, is not drawn.</param>
/// <param name="Label">A word beside it.</param>
public sealed record ChartLimit(double Value, string Label = "")
{
    /// <summary>Its colour.</summary>
    public Brush Brush { get; init; } = Brush.Danger;

    /// <summary>Whether it goes by the chart's second axis.</summary>
    public bool IsOnSecondAxis { get; init; }
}
