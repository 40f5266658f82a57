namespace Tft28.Ui.Widgets;

/// <summary>Swallows the second half of a double tap on a key that has just gone, so that it cannot press what lay beneath.</summary>
internal sealed class TapShield : Widget
{
    private static readonly TimeSpan DoubleTapTime = TimeSpan.FromMilliseconds(400);

    private readonly Patch _patch = new();
    private readonly Rect _area;

    public TapShield(Rect area)
    {
        (_area, Direction) = (area, FlowDirection.LeftToRight);
        ChildWidgets.Add(_patch);
        After(DoubleTapTime, () => Screen?.Overlays.Remove(this));
    }

    protected override Rect PaintBounds => default;

    protected override void Arrange() => ArrangeChild(_patch, _area.Intersect(LocalBounds));

    private sealed class Patch : Widget
    {
        protected override Rect PaintBounds => default;

        protected override bool BlocksTouch => true;
    }
}
