namespace Tft28.Ui.Widgets;

/// <summary>One bar of a <see cref="BarChart"/>.</summary>
/// <param name="Label">The word under it.</param>
/// <param name="Value">Its length from zero. One that is not finite shows as a dash.</param>
public readonly record struct Bar(string Label, double Value)
{
    /// <summary>A colour in place of the chart's.</summary>
    public Brush? Brush { get; init; }
}
