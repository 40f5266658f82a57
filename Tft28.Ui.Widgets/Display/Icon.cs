namespace Tft28.Ui.Widgets;

/// <summary>
/// One of the <see cref="Icons"/>, or an <see cref="IconShape"/> of your own. Given more room than its size, it lies in
/// the middle.
/// </summary>
/// <param name="shape">What it shows.</param>
public sealed class Icon(IconShape? shape = null) : Widget
{
    /// <summary>What it shows; with null, nothing.</summary>
    public IconShape? Shape
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = shape;

    /// <summary>Its side in design pixels.</summary>
    public int Size
    {
        get;
        set => Set(ref field, RequireLength(value) ?? 0, Affects.Layout);
    } = 24;

    /// <summary>Its colour.</summary>
    public Brush Foreground
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Text;

    private int Side => Theme.Px(Size);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Image);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Shape).Add(Size).Add(Foreground);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => new(Side, Side);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        if (Shape is not null)
        {
            painter.DrawIcon(Shape, LocalBounds.Centered(Side), IsEffectivelyEnabled ? Foreground : Brush.Muted);
        }
    }
}
