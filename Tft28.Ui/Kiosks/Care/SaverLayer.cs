namespace Tft28.Ui;

/// <summary>A black screen with one widget that hops about on it. A hop costs the wire far less than a glide.</summary>
internal sealed class SaverLayer : Scaffold
{
    private readonly Widget _shown;
    private int _hops;

    public SaverLayer(Widget? shown)
    {
        IsInert = true;
        ClipsChildren = true;
        ThemeOverride = theme => theme.Background.G < 128 ? theme : Theme.Dark with { Font = theme.Font };
        _shown = shown ?? new Finger();
        Children.Add(_shown);
        Every(TimeSpan.FromSeconds(5), () => Set(ref _hops, _hops + 1, Affects.LayoutOnly));
    }

    public override bool FillsScreen => true;

    protected override Rect PaintBounds => LocalBounds;

    protected override Rect OpaqueBounds => LocalBounds;

    protected override bool BlocksTouch => true;

    protected override Size Measure(Constraints limits) =>
        MeasureChild(_shown, limits with { MinWidth = 0, MinHeight = 0 });

    /// <summary>Steps by the plastic number's two ratios spread evenly over an area, and never repeat.</summary>
    protected override void Arrange() =>
        ArrangeChild(
            _shown,
            new Rect(_shown.DesiredSize).Offset(
                new(
                    (int)((0.5 + (_hops * 0.7548776662)) % 1 * (Bounds.Width - _shown.DesiredSize.Width)),
                    (int)((0.5 + (_hops * 0.5698402910)) % 1 * (Bounds.Height - _shown.DesiredSize.Height))
                )
            )
        );

    protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, Color.Black);

    private sealed class Finger : Widget
    {
        protected override Size Measure(Constraints limits) => new(56, 56);

        protected override void Paint(Painter painter) => painter.DrawIcon(Icons.Touch, LocalBounds, Brush.Muted);
    }
}
