namespace Tft28.Ui.Widgets;

/// <summary>A line of tabs, all equally wide if that fits, and otherwise each as wide as it needs.</summary>
internal sealed class TabBar(Tabs tabs) : Widget
{
    public WidgetCollection Children => ChildWidgets;

    protected override Rect PaintBounds => default;

    protected override Size Measure(Constraints limits)
    {
        var size = default(Size);
        foreach (var tab in Children)
        {
            var wanted = MeasureChild(tab, new(0, Constraints.Unbounded, 0, Constraints.Unbounded));
            size = new(size.Width + wanted.Width, Math.Max(size.Height, wanted.Height));
        }

        return size;
    }

    protected override void Arrange()
    {
        var shown = Children.Where(tab => tab.IsVisible).ToList();
        var areEqual = shown.TrueForAll(tab => tab.DesiredSize.Width * shown.Count <= Bounds.Width);
        var spare = new LengthDistributor(
            Math.Max(0, Bounds.Width - (areEqual ? 0 : shown.Sum(tab => tab.DesiredSize.Width))),
            shown.Count
        );
        var x = 0;
        foreach (var tab in shown)
        {
            var width = spare.Take(1) + (areEqual ? 0 : tab.DesiredSize.Width);
            ArrangeChild(tab, new(x, 0, width, Bounds.Height));
            x += width;
        }
    }

    protected override void OnChildAvailabilityChanged() => tabs.FollowAvailability();
}
