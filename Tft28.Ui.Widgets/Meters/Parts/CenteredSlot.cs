namespace Tft28.Ui.Widgets;

/// <summary>Offers its room to one widget, and centres it at the size that it takes.</summary>
internal sealed class CenteredSlot : Widget
{
    public Widget? Content
    {
        get => ChildWidgets.Count > 0 ? ChildWidgets[0] : null;
        set => ChildWidgets.SetSingle(value);
    }

    protected override Size Measure(Constraints limits) =>
        Content is { } content
            ? MeasureChild(content, Constraints.UpTo(new(limits.MaxWidth, limits.MaxHeight)))
            : default;

    protected override void Arrange()
    {
        if (Content is { } content)
        {
            var (width, height) = content.DesiredSize;
            var left = Align.Center.Offset(Bounds.Width, width);
            var top = Align.Center.Offset(Bounds.Height, height);
            ArrangeChild(content, new(left, top, width, height));
        }
    }
}
