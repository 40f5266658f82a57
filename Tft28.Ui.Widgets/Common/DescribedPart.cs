namespace Tft28.Ui.Widgets;

/// <summary>
/// Stands for something that its parent draws, so that tests and the inspector can find it. It paints nothing, and
/// counts as shown only while its parent arranges it.
/// </summary>
internal sealed class DescribedPart(Func<WidgetDescription> describe) : Widget
{
    protected override Rect PaintBounds => default;

    public override WidgetDescription Describe() => describe();

    protected override Size Measure(Constraints limits) => default;
}
