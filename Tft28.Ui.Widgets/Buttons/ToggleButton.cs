namespace Tft28.Ui.Widgets;

/// <summary>A button that each tap turns on or off. While it is on, it is filled and underlined.</summary>
public sealed class ToggleButton : ButtonBase, ICommanded<bool>
{
    private const int Dash = 4;
    private const int ClockSide = 14;

    private readonly CommandRunner<bool> _commandRunner;
    private Rect _mark;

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

    private protected override ButtonKind ShownKind =>
        Value ? ButtonKind.Primary
        : Kind == ButtonKind.Plain ? Kind
        : ButtonKind.Normal;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Toggle, Text, Value ? 1 : 0);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Value).Add(Pending).Add(CommandTimeout).Add(IsAudited);
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        base.Arrange();
        Set(
            ref _mark,
            Underline with
            {
                X = Align.Center.Offset(Bounds.Width, FaceWidth),
                Width = FaceWidth,
            },
            Affects.Paint
        );
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => _commandRunner.Request(!Value, IsAudited);

    private protected override void PaintFace(Painter painter, Color foreground)
    {
        base.PaintFace(painter, foreground);
        if (Pending is not null)
        {
            painter.StrokeRoundRect(LocalBounds, Theme.CornerRadius, 2, Theme.Warning);
            painter.DrawIcon(
                Icons.Clock,
                this.InFlow(new Rect(Bounds.Width - ClockSide - 3, 3, ClockSide, ClockSide)),
                foreground
            );
            for (var left = _mark.X; left < _mark.Right; left += 2 * Dash)
            {
                painter.FillRect(_mark with { X = left, Width = Dash }, foreground);
            }
        }
        else if (Value)
        {
            painter.FillRoundRect(_mark, 1, foreground);
        }
    }
}
