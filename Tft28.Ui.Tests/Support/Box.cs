namespace Tft28.Ui.Tests;

/// <summary>A coloured rectangle that counts what the passes ask of it.</summary>
internal sealed class Box(Color color = default) : Widget
{
    public Color Color
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = color;

    public Size Wanted
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = new(20, 20);

    public Action OnPaint { get; set; }

    public Action OnMeasure { get; set; }

    public int Measures { get; private set; }

    public int Paints { get; private set; }

    public List<string> Lifetime { get; } = [];

    protected override Size Measure(Constraints limits)
    {
        Measures++;
        OnMeasure?.Invoke();
        return Wanted;
    }

    protected override void Paint(Painter painter)
    {
        Paints++;
        OnPaint?.Invoke();
        painter.FillRect(LocalBounds, Color);
    }

    protected override void OnAttached() => Lifetime.Add("attached");

    protected override void OnDetached() => Lifetime.Add("detached");
}
