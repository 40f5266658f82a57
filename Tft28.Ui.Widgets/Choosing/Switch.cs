namespace Tft28.Ui.Widgets;

/// <summary>A switch that a tap turns on or off, with an optional text before it.</summary>
public sealed class Switch : Toggle
{
    private readonly AnimatedValue _thumb;

    /// <summary>Creates a switch that is off.</summary>
    public Switch(string text = "")
        : base(text) => _thumb = new AnimatedValue(this, _ => Invalidate(MarkBox));

    private protected override Size MarkSize => new(48, 28);

    private protected override bool IsMarkLast => true;

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        base.Paint(painter);
        var (track, side) = (MarkBox, MarkSize.Height);
        var travel = (int)Math.Round((IsRightToLeft ? 1 - _thumb.Value : _thumb.Value) * (track.Width - side));
        var thumb = new Rect(track.X + travel, track.Y, side, side);
        if (Value)
        {
            painter.FillRoundRect(track, side, OnColor);
            painter.FillRoundRect(thumb.Inflate(-3), side, Theme.OnAccent);
            painter.DrawIcon(Icons.Check, thumb.Inflate(-6), OnColor);
        }
        else
        {
            painter.StrokeRoundRect(track, side, 2, OffColor);
            painter.FillRoundRect(thumb.Inflate(-6), side, OffColor);
        }
    }

    private protected override void OnValueSet() => _thumb.MoveTo(Value ? 1 : 0);
}
