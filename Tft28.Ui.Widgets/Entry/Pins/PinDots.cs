namespace Tft28.Ui.Widgets;

/// <summary>A dot for each digit of a PIN, or a padlock. It is told no more than their number.</summary>
internal sealed class PinDots : Widget
{
    private const int MaxPitch = 20;

    public int Count
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    public bool IsLocked
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    public override WidgetDescription Describe() => new(WidgetRole.TextField, IsSecret: true);

    protected override Size Measure(Constraints limits) => new(0, Theme.TouchTarget);

    protected override void Paint(Painter painter)
    {
        var box = LocalBounds.Inflate(-2);
        painter.FillRoundRect(box, Theme.CornerRadius, Theme.Surface);
        painter.StrokeRoundRect(
            box,
            Theme.CornerRadius,
            Math.Max(1, Theme.OutlineWidth),
            Theme.OutlineWidth > 0 ? this.OutlineColor : Theme.Control.Mix(Theme.Muted, 0.5)
        );
        if (IsLocked)
        {
            painter.DrawIcon(Icons.Lock, LocalBounds.Centered(24), Theme.Danger);
            return;
        }

        var pitch = Math.Clamp((box.Width - Theme.Spacing) / Math.Max(1, Count), 0, MaxPitch);
        var side = pitch * 3 / 5;
        for (var dot = 0; dot < Count; dot++)
        {
            var left = box.Center.X - (Count * pitch / 2) + (dot * pitch) + ((pitch - side) / 2);
            painter.FillRoundRect(new(left, box.Center.Y - (side / 2), side, side), side, Theme.Text);
        }
    }
}
