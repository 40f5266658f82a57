namespace Tft28.Ui;

/// <summary>A screenful of widgets. Derive from it and set <see cref="Content"/> in the constructor, which may take services.</summary>
public class Page : Widget
{
    /// <summary>A barcode scanner has read a code while this page is the screen's content. It goes past the focus, and its Enter is no key.</summary>
    public event EventHandler<string>? Scanned;

    /// <summary>What the page shows. It gets all the room inside the padding.</summary>
    public Widget? Content
    {
        get => ChildSpan is [var content] ? content : null;
        set => ChildWidgets.SetSingle(value);
    }

    /// <summary>Space inside the page's edges; by default the theme's spacing.</summary>
    public Insets? Padding { get; set => Set(ref field, value, Affects.LayoutOnly); }

    /// <inheritdoc/>
    protected override Rect OpaqueBounds => LocalBounds;

    /// <inheritdoc/>
    protected override bool BlocksTouch => true;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Page);

    internal void RaiseScanned(string code) => Scanned?.Invoke(this, code);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => MeasureStacked(limits, Padding ?? Theme.Spacing);

    /// <inheritdoc/>
    protected override void Arrange() => ArrangeStacked(Padding ?? Theme.Spacing);

    /// <inheritdoc/>
    protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, Theme.Background with { A = 255 });
}
