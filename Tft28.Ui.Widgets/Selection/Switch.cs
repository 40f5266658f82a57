namespace Tft28.Ui.Widgets;

/// <summary>A switch that a tap turns on or off, with an optional text before it.</summary>
public sealed class Switch : Toggle, ICommanded<bool>
{
    private readonly AnimatedValue _thumb;
    private readonly CommandRunner<bool> _commandRunner;

    /// <summary>Creates a switch that is off.</summary>
    public Switch(string text = "")
        : base(text)
    {
        _thumb = new AnimatedValue(this, _ => Invalidate(MarkBox));
        _commandRunner = new(this, RunBusy, RunAndReport, ApplyBindings, RaiseValueChanged);
    }

    /// <inheritdoc/>
    public Func<bool, CancellationToken, Task>? Command
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <inheritdoc/>
    public TimeSpan CommandTimeout
    {
        get;
        set => Set(ref field, Timeouts.Checked(value, this), Affects.Nothing);
    } = Timeouts.ForCommand;

    /// <inheritdoc/>
    public bool? Pending => _commandRunner.Pending;

    /// <summary>
    /// Whether the audit trail records the user's changes. With null it does if there is a command, unless the user
    /// is a kiosk's visitor.
    /// </summary>
    public bool? IsAudited
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    private protected override Size MarkSize => new(48, 28);

    private protected override bool IsMarkLast => true;

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Pending).Add(CommandTimeout).Add(IsAudited);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        base.Paint(painter);
        var track = MarkBox;
        var side = MarkSize.Height;
        var travel = (int)Math.Round((IsRightToLeft ? 1 - _thumb.Value : _thumb.Value) * (track.Width - side));
        var thumb = new Rect(track.X + travel, track.Y, side, side);
        if (Pending is { } wanted)
        {
            // The thumb waits on its way, behind an arrow to where it is wanted.
            var toRight = wanted != IsRightToLeft;
            var clock = new Rect(track.Center.X - (side / 2) + (toRight ? -4 : 4), track.Y, side, side);
            var (tip, back) = toRight ? (track.Right - 8, -4) : (track.X + 8, 4);
            painter.StrokeRoundRect(track, side, 2, Theme.Warning);
            painter.DrawIcon(Icons.Clock, clock.Inflate(-4), Theme.Warning);
            painter.DrawLine(new(tip + back, track.Center.Y - 4), new(tip, track.Center.Y), 2, Theme.Warning);
            painter.DrawLine(new(tip + back, track.Center.Y + 4), new(tip, track.Center.Y), 2, Theme.Warning);
        }
        else if (Value)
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

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => _commandRunner.Request(!Value, IsAudited);

    private protected override void OnValueSet()
    {
        _thumb.MoveTo(Value ? 1 : 0);
        _commandRunner.OnValueSet();
    }
}
