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

    /// <inheritdoc/>
    protected override Rect SpinnerBounds => ThumbAt(Pending == true ? 1 : 0).Inflate(-Theme.Px(4));

    private protected override Size MarkSize => new(Theme.Px(48), Theme.Px(28));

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
        var look = StateLook.Of(this, StateLook.StatesOf(Value, Pending));
        look.PaintPlate(painter, MarkBox, MarkSize.Height);
        look.PaintMark(painter, ThumbAt(_thumb.Value).Inflate(Value ? 0 : -Theme.Px(2)));
        PaintSpinner(painter, look.MarkInk);
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => _commandRunner.Request(!Value, IsAudited);

    private protected override void OnValueSet()
    {
        _thumb.MoveTo(Value ? 1 : 0);
        _commandRunner.OnValueSet();
    }

    /// <summary>The thumb's square at a place between off, which is 0, and on.</summary>
    private Rect ThumbAt(double place)
    {
        var track = MarkBox;
        var travel = (int)Math.Round((IsRightToLeft ? 1 - place : place) * (track.Width - track.Height));
        return new(track.X + travel, track.Y, track.Height, track.Height);
    }
}
