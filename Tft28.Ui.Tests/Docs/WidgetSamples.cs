namespace Tft28.Ui.Tests.Docs;

// The code that docs/widgets/custom.md and docs/styling.md quote.

internal sealed class Rating : Control, IValueInput<int>
{
    private const int Stars = 5;

    public event EventHandler<int> ValueChanged;

    public int Value
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    protected override bool IsAdjustable => true;

    private int Side => Theme.Px(40);

    public override WidgetDescription Describe() => new(WidgetRole.Slider, Value: Value);

    protected override Size Measure(Constraints limits) => new(Stars * Side, Side);

    protected override void Paint(Painter painter)
    {
        for (var star = 0; star < Stars; star++)
        {
            var box = new Rect(star * Side, 0, Side, Side).Inflate(-4);
            var brush = star < Value ? Brush.Warning : Brush.Control;
            painter.DrawIcon(Icons.Star, box, brush);
        }
    }

    protected override void OnActivated(Point? at) => Choose((at.GetValueOrDefault().X / Side) + 1);

    protected override void OnAdjusted(TurnEventArgs turn) => Choose(Value + turn.Steps);

    private void Choose(int stars)
    {
        Value = Math.Clamp(stars, 0, Stars);
        ValueChanged?.Invoke(this, Value);
    }
}

internal static class ThemeSamples
{
    public static void Restyle(Screen screen, Widget alarmCard)
    {
        screen.Theme = Theme.Light with { CornerRadius = 0, Accent = Color.FromRgb(0x00695C) };
        alarmCard.ThemeOverride = theme => theme with { Accent = theme.Danger };
    }

    public static async Task LeaveAsync(Widget card, CancellationToken token)
    {
        await card.AnimateAsync(TimeSpan.FromMilliseconds(300), t => card.Opacity = 1 - t, Easing.In, token);
        card.IsVisible = false;
    }
}
