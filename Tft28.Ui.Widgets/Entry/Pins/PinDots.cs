namespace Tft28.Ui.Widgets;

/// <summary>A dot for each digit of a PIN, or a padlock. It is told no more than their number.</summary>
internal sealed class PinDots : Widget
{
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

    public bool IsRefused
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    private int MaxPitch => Theme.Px(24);

    public override WidgetDescription Describe() => new(WidgetRole.TextField, IsSecret: true);

    protected override Size Measure(Constraints limits) => new(0, Theme.TouchTarget);

    protected override void Paint(Painter painter)
    {
        var box = LocalBounds.Inflate(-2);
        if (IsLocked || Count == 0)
        {
            var icon = IsRefused && !IsLocked ? Icons.Error : Icons.Lock;
            painter.DrawIcon(icon, LocalBounds.Centered(Theme.Px(28)), IsRefused ? Theme.Danger : Theme.Muted);
            return;
        }

        var pitch = Math.Clamp((box.Width - Theme.Spacing) / Math.Max(1, Count), 0, MaxPitch);
        var side = pitch * 3 / 5;
        for (var dot = 0; dot < Count; dot++)
        {
            var left = box.Center.X - (Count * pitch / 2) + (dot * pitch) + ((pitch - side) / 2);
            painter.FillRoundRect(
                new(left, box.Center.Y - (side / 2), side, side),
                side,
                IsEffectivelyEnabled ? Theme.Accent : this.DisabledInk
            );
        }
    }
}
