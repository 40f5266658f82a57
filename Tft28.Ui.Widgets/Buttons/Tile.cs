namespace Tft28.Ui.Widgets;

/// <summary>
/// A large button for a home page, with an icon, a caption, and a value or a state if there is one. In a
/// <see cref="Grid"/>, tiles make a menu.
/// </summary>
public sealed class Tile : Control, ITextual, IClickable
{
    private readonly TileLayout _layout;
    private readonly Badge _badge = new() { IsVisible = false };
    private readonly DescribedPart _detailPart;
    private readonly DescribedPart _alertPart;

    /// <summary>Creates a tile with no icon.</summary>
    public Tile(string text)
        : this(text, icon: null) { }

    /// <summary>Creates a tile. Handle <see cref="Clicked"/> to give it an action.</summary>
    public Tile(string text, IconShape? icon)
    {
        _layout = new TileLayout(this);
        _detailPart = new(() => new(WidgetRole.Text, Detail));
        _alertPart = new(() => new(WidgetRole.Indicator, Alert?.ToString()));
        ChildWidgets.Add(_detailPart);
        ChildWidgets.Add(_alertPart);
        ChildWidgets.Add(_badge);
        Text = text;
        Icon = icon;
    }

    /// <summary>Creates a tile with its action.</summary>
    public Tile(string text, IconShape? icon, Action action)
        : this(text, icon)
    {
        ArgumentNullException.ThrowIfNull(action);
        Clicked += (_, _) => action();
    }

    /// <summary>
    /// Creates a tile whose action takes time. Until the task ends the tile looks pending, and takes no taps.
    /// </summary>
    public Tile(string text, IconShape? icon, Func<Task> action)
        : this(text, icon)
    {
        ArgumentNullException.ThrowIfNull(action);
        Clicked += (_, _) => RunBusy(action);
    }

    /// <inheritdoc/>
    public event EventHandler? Clicked;

    /// <summary>The caption.</summary>
    public string Text
    {
        get;
        set => Set(ref field, value ?? "", Affects.LayoutOnly);
    }

    /// <summary>The picture in the corner. A low tile leaves it out sooner than break a word of its caption.</summary>
    public IconShape? Icon
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>A short value in larger type, such as "180 °C". It is empty by default.</summary>
    public string Detail
    {
        get;
        set
        {
            var shown = value ?? "";
            var comesOrGoes = (shown.Length == 0) != (field.Length == 0);
            Set(ref field, shown, comesOrGoes ? Affects.Layout : Affects.LayoutOnly);
        }
    } = "";

    /// <summary>A count or a word on a pill in the far corner. It is empty by default.</summary>
    public string Badge
    {
        get => _badge.Text;
        set
        {
            _badge.Text = value;
            _badge.IsVisible = _badge.Text.Length > 0;
        }
    }

    /// <summary>
    /// Whether what the tile stands for is on; null if it has no such state. A tap does not change it, so bind it to
    /// the device's own state.
    /// </summary>
    public bool? IsOn
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                ShowState();
            }
        }
    }

    /// <summary>
    /// How bad an abnormal state is. A warning or a critical one gives the tile its colour and its shape, in place of
    /// those for on and off. It is null while all is well.
    /// </summary>
    public Severity? Alert
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                ShowState();
            }
        }
    }

    internal bool IsAbnormal => Alert is Severity.Warning or Severity.Critical;

    internal bool HasMark => IsOn is not null || IsAbnormal || IsBusy;

    /// <summary>An abnormal tile's shape keeps the corner, so the spinner takes the place of its icon.</summary>
    protected override Rect SpinnerBounds => IsAbnormal ? _layout.Boxes.Icon : _layout.Boxes.Mark;

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_layout.Caption.InkBounds).Union(_layout.Detail.InkBounds);

    private ControlStates States
    {
        get
        {
            var isOn = IsOn == true;
            var states = StateLook.StatesOf(isOn, pending: IsBusy && !IsAbnormal ? !isOn : null);
            return Alert switch
            {
                Severity.Critical => states | ControlStates.Danger,
                Severity.Warning => states | ControlStates.Warning,
                _ => states,
            };
        }
    }

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        IsOn is { } isOn ? new(WidgetRole.Toggle, Text, isOn ? 1 : 0) : new(WidgetRole.Button, Text);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Text).Add(Icon).Add(Detail).Add(Badge).Add(IsOn).Add(Alert);
    }

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts)
    {
        base.TranslateTexts(texts);
        Detail = texts.Translate(Detail);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var badge = MeasureChild(_badge, Constraints.UpTo(new(limits.MaxWidth, Constraints.Unbounded)));
        return _layout.Measure(limits, badge);
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var before = _layout.Boxes;
        _layout.Arrange();
        ArrangeChild(_badge, _layout.Boxes.Badge);
        if (Detail.Length > 0)
        {
            ArrangeChild(_detailPart, _layout.DetailBox);
        }

        if (IsAbnormal)
        {
            ArrangeChild(_alertPart, this.InFlow(_layout.Boxes.Mark));
        }

        if (_layout.Boxes != before)
        {
            Invalidate(Affects.Paint);
        }
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var look = StateLook.Of(this, States, rest: Brush.Surface);
        look.PaintPlate(painter, LocalBounds, Theme.CornerRadius);
        painter.DrawText(_layout.Detail, look.Ink);
        painter.DrawText(_layout.Caption, Detail.Length > 0 ? look.MutedInk : look.Ink);
        var spinnerTakesIcon = IsBusy && IsAbnormal;
        if (Icon is { } icon && _layout.ShowsIcon && !spinnerTakesIcon)
        {
            // The accent makes a menu inviting, but on a tile that can be off it would say "on".
            var isMenuEntry = !HasMark && IsEffectivelyEnabled;
            painter.DrawIcon(icon, _layout.Boxes.Icon, isMenuEntry ? Theme.Accent : look.MarkInk);
        }

        if (HasMark)
        {
            look.PaintMark(painter, _layout.Boxes.Mark);
            PaintSpinner(painter, look.MarkInk);
        }
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => Clicked?.Invoke(this, EventArgs.Empty);

    /// <inheritdoc/>
    protected override void OnBusyChanged() => ShowState();

    private void ShowState()
    {
        Invalidate(Affects.Layout);
        _badge.Fill = States == ControlStates.On ? Brush.OnAccent : Brush.Accent;
    }
}
