namespace Tft28.Ui.Widgets;

/// <summary>
/// A status light with a text. Lit, it is a disc with a mark; dark, an empty ring; blinking, it has a halo, and keeps
/// its mark between flashes.
/// </summary>
public sealed class Lamp : Widget, ITextual
{
    private static readonly TimeSpan Flash = TimeSpan.FromMilliseconds(500);

    private readonly TextLayout _layout;
    private readonly SampleSource _source;
    private IDisposable? _blinker;
    private bool _isLit;
    private bool _isBetweenFlashes;

    /// <summary>Creates a lamp that is off.</summary>
    public Lamp(string text = "")
    {
        _layout = new TextLayout(this) { Wraps = true, MaxLines = 2 };
        _source = new(this, Read);
        Text = text;
        Value = false;
    }

    /// <inheritdoc/>
    public string Text
    {
        get;
        set => Set(ref field, value ?? "", Affects.LayoutOnly);
    }

    /// <summary>
    /// Whether it is lit; null while that is not known. Setting it clears <see cref="Feed"/>, and counts as a new
    /// sample even if it is equal.
    /// </summary>
    public bool? Value
    {
        get => State == MeterState.Live ? _isLit : null;
        set
        {
            // Only to check the thread: the source keeps the value.
            var before = Value;
            Set(ref before, value, Affects.Nothing);
            _source.SetValue(value is { } isOn ? (isOn ? 1 : 0) : null, IsBindingRepeating);
            Read();
        }
    }

    /// <summary>
    /// A feed that lights the lamp with any sample but zero. NaN is no data, and infinities are over range.
    /// </summary>
    public Feed? Feed
    {
        get => _source.Feed;
        set
        {
            var feed = Feed;
            if (Set(ref feed, value, Affects.Nothing))
            {
                _source.Follow(value);
                Read();
                _source.KeepBinding(value is null ? null : Watch(value, Read));
            }
        }
    }

    /// <inheritdoc cref="MeterBase.StaleAfter"/>
    public TimeSpan? StaleAfter
    {
        get => _source.StaleAfter;
        set
        {
            var limit = StaleAfter;
            if (Set(ref limit, SampleSource.Checked(this, value, nameof(StaleAfter)), Affects.Nothing))
            {
                _source.StaleAfter = value;
                Read();
            }
        }
    }

    /// <summary>Whether it blinks while it is on, once a second and in step with other lamps.</summary>
    public bool Blinks
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Paint))
            {
                Read();
            }
        }
    }

    /// <summary>The colour of the light.</summary>
    public Brush Fill
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Success;

    /// <summary>The mark on the light; by default a tick.</summary>
    public IconShape? Icon
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>
    /// Whether the lamp can be believed. If not, it is a square with the state's mark, and the state's word comes
    /// before its text.
    /// </summary>
    public MeterState State { get; private set; }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_layout.InkBounds);

    private int Side => Theme.Px(28);

    private int Halo => Theme.Px(4);

    private int Gap => Theme.Px(4);

    private Rect Light => this.InFlow(new(0, Align.Center.Offset(Bounds.Height, Side), Side, Side));

    private string Words =>
        State == MeterState.Live ? Text
        : Text.Length == 0 ? Translate(MeterStyles.WordOf(State))
        : $"{Translate(MeterStyles.WordOf(State))}: {Text}";

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        new(WidgetRole.Indicator, Words, Value is { } isOn ? (isOn ? 1 : 0) : null);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Text).Add(Value).Add(State).Add(Fill).Add(Icon).Add(Blinks).Add(StaleAfter);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var text = _layout.Measure(
            Text.Length == 0 ? "" : Words,
            Theme.Body,
            limits.MaxWidth - Side - Gap,
            limits.MaxHeight
        );
        return new(Side + (Text.Length == 0 ? 0 : Gap + text.Width), Math.Max(Side, text.Height));
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _layout.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange() =>
        _layout.Arrange(
            this.InFlow(new(Side + Gap, 0, Math.Max(0, Bounds.Width - Side - Gap), Bounds.Height)),
            Align.Start
        );

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var disc = Light.Inflate(-Halo);
        var isLive = State == MeterState.Live;
        var color =
            !IsEffectivelyEnabled || (isLive && !_isLit) ? Brush.Muted
            : isLive ? Fill
            : MeterStyles.BrushOf(State);
        var isFilled = isLive ? _isLit && !_isBetweenFlashes : State != MeterState.NoData;
        if (isFilled)
        {
            color = MeterStyles.AsFill(color);
            painter.FillRoundRect(disc, isLive ? Side : Theme.Px(3), color);
        }
        else if (!_isLit)
        {
            painter.StrokeRoundRect(disc, isLive ? Side : Theme.Px(3), Theme.Px(isLive ? 2 : 1), color);
        }

        if (_isLit || !isLive)
        {
            painter.DrawIcon(
                isLive ? Icon ?? Icons.Check : MeterStyles.IconOf(State),
                disc.Inflate(-Theme.Px(3)),
                isFilled ? Theme.TextOn(color.ColorIn(Theme)) : color
            );
        }

        painter.StrokeRoundRect(Light, Side, _isLit && Blinks ? Theme.Px(2) : 0, color);
        painter.DrawText(_layout, IsEffectivelyEnabled && isLive ? Brush.Text : Brush.Muted);
    }

    /// <inheritdoc/>
    protected override void OnAttached() => Read();

    /// <inheritdoc/>
    protected override void OnDetached() => _source.StopTimers();

    private void Read()
    {
        _source.Read();
        var state = _source.Value switch
        {
            null or double.NaN => MeterState.NoData,
            _ when _source.IsStale => MeterState.Stale,
            double.PositiveInfinity or double.NegativeInfinity => MeterState.OverRange,
            _ => MeterState.Live,
        };
        if (state != State)
        {
            State = state;
            Invalidate(Affects.Layout);
        }

        ShowLight(ref _isLit, state == MeterState.Live && _source.Value != 0);
        if (_isLit && Blinks)
        {
            // By the screen's clock, and looked at often, so that all lamps flash together.
            _blinker ??= EveryFrame(
                _ => ShowLight(ref _isBetweenFlashes, Screen!.Clock.Now.Ticks / Flash.Ticks % 2 == 1),
                Flash / 10
            );
        }
        else
        {
            _blinker?.Dispose();
            _blinker = null;
            ShowLight(ref _isBetweenFlashes, false);
        }
    }

    private void ShowLight(ref bool flag, bool value)
    {
        if (Set(ref flag, value, Affects.Nothing))
        {
            Invalidate(Light);
        }
    }
}
