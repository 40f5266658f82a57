namespace Tft28.Ui.Widgets;

/// <summary>A button that each tap turns on or off. While it is on, it is filled and its dot is solid.</summary>
public sealed class ToggleButton : ButtonBase, ICommanded<bool>
{
    private readonly CommandRunner<bool> _commandRunner;

    /// <summary>Creates a button that is off.</summary>
    public ToggleButton(string text)
        : base(text) =>
        _commandRunner = new(this, RunBusy, RunAndReport, ApplyBindings, value => ValueChanged?.Invoke(this, value));

    /// <inheritdoc/>
    public event EventHandler<bool>? ValueChanged;

    /// <summary>Whether it is on.</summary>
    public bool Value
    {
        get;
        set
        {
            Set(ref field, value, Affects.Paint);
            _commandRunner.OnValueSet();
        }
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
    protected override Rect SpinnerBounds => HasMark ? MarkBox : IconBox;

    private protected override ControlStates States => StateLook.StatesOf(Value, Pending) | Press;

    private protected override bool HasMark => Icon is null;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Toggle, Text, Value ? 1 : 0);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Value).Add(Pending).Add(CommandTimeout).Add(IsAudited);
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => _commandRunner.Request(!Value, IsAudited);

    private protected override void PaintFace(Painter painter, StateLook look)
    {
        PaintCaption(painter, look);
        if (IsBusy)
        {
            PaintSpinner(painter, look.MarkInk);
        }
        else if (Icon is { } icon)
        {
            PaintIconAsMark(painter, icon, look);
        }
        else
        {
            look.PaintMark(painter, MarkBox);
        }
    }

    /// <summary>The icon lies on a solid disc or in a hollow one, so that the mark needs no room of its own.</summary>
    private void PaintIconAsMark(Painter painter, IconShape icon, StateLook look)
    {
        var disc = IconBox.Inflate(Theme.Px(1));
        var knockedOut = IsEffectivelyEnabled ? look.Fill : Theme.Background;
        painter.StrokeRoundRect(disc, disc.Width, Value ? disc.Width : Theme.Px(1), look.MarkInk);
        painter.DrawIcon(icon, IconBox.Inflate(-Theme.Px(3)), Value ? knockedOut : look.Ink);
    }
}
