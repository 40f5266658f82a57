namespace Tft28.Ui.Widgets;

/// <summary>Lays its children on top of each other, the last in front. Their alignment and margin place them.</summary>
public sealed class Stack : Panel
{
    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => MeasureStacked(limits, ActualPadding);

    /// <inheritdoc/>
    protected override void Arrange() => ArrangeStacked(ActualPadding);
}
