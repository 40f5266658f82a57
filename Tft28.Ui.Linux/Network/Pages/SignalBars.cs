namespace Tft28.Ui.Linux;

/// <summary>A signal's strength as four rising bars.</summary>
internal sealed class SignalBars : Widget
{
    private const int Count = 4;
    private const int BarWidth = 4;
    private const int Pitch = 6;
    private const int Rise = 5;

    private int _lit;

    /// <summary>From 0 to 100. Any signal lights a bar, and null lights none.</summary>
    public int? Signal
    {
        set => Set(ref _lit, value is null ? 0 : Math.Clamp(1 + (value.Value * Count / 100), 1, Count), Affects.Paint);
    }

    public Brush Foreground
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Text;

    public override WidgetDescription Describe() => new(WidgetRole.Indicator, "", _lit);

    protected override Size Measure(Constraints limits) => new(((Count - 1) * Pitch) + BarWidth, Count * Rise);

    protected override void Paint(Painter painter)
    {
        for (var i = 0; i < Count; i++)
        {
            var height = (i + 1) * Rise;
            var bar = new Rect(i * Pitch, Bounds.Height - height, BarWidth, height);
            painter.FillRoundRect(bar, 1, i < _lit ? Foreground : Theme.Muted with { A = 72 });
        }
    }
}
