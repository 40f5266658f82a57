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
        _source = new(this, Read, Watch);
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
            _source.SetValue(NumberOf(value), IsBindingRepeating);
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

    private Rect Disc => Light.Inflate(-Halo);

    private Rect MarkBox => Disc.Inflate(-Theme.Px(3));

    private string Words
    {
        get
        {
            if (State == MeterState.Live)
            {
                return Text;
            }

            var state = Translate(MeterStyles.WordOf(State));
            return Text.Length == 0 ? state : $"{state}: {Text}";
        }
    }

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Indicator, Words, NumberOf(Value));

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
        var isLive = State == MeterState.Live;
        if (isLive)
        {
            PaintLight(painter);
        }
        else
        {
            PaintState(painter);
        }

        painter.DrawText(_layout, isLive ? this.Dimmed(Brush.Text) : Brush.Muted);
    }

    /// <inheritdoc/>
    protected override void OnAttached() => Read();

    /// <inheritdoc/>
    protected override void OnDetached() => _source.StopTimers();

    private static double? NumberOf(bool? value) =>
        value switch
        {
            true => 1,
            false => 0,
            null => null,
        };

    private void PaintLight(Painter painter)
    {
        if (!_isLit)
        {
            painter.StrokeRoundRect(Disc, Side, Theme.Px(2), Brush.Muted);
            return;
        }

        var color = this.Dimmed(Fill);
        var mark = color;
        if (!_isBetweenFlashes)
        {
            color = MeterStyles.AsFill(color);
            mark = Theme.TextOn(color.ColorIn(Theme));
            painter.FillRoundRect(Disc, Side, color);
        }

        painter.DrawIcon(Icon ?? Icons.Check, MarkBox, mark);
        if (Blinks)
        {
            painter.StrokeRoundRect(Light, Side, Theme.Px(2), color);
        }
    }

    /// <summary>A square, which nobody takes for the light.</summary>
    private void PaintState(Painter painter)
    {
        var color = this.Dimmed(MeterStyles.BrushOf(State));
        var mark = color;
        if (State == MeterState.NoData)
        {
            painter.StrokeRoundRect(Disc, Theme.Px(3), Theme.Px(1), color);
        }
        else
        {
            color = MeterStyles.AsFill(color);
            mark = Theme.TextOn(color.ColorIn(Theme));
            painter.FillRoundRect(Disc, Theme.Px(3), color);
        }

        painter.DrawIcon(MeterStyles.IconOf(State), MarkBox, mark);
    }

    private void Read()
    {
        _source.Read();
        var state = _source.StateIf(isOutOfRange: double.IsInfinity(_source.Value ?? 0));
        if (state != State)
        {
            State = state;
            Invalidate(Affects.Layout);
        }

        ShowLight(ref _isLit, state == MeterState.Live && _source.Value != 0);
        if (_isLit && Blinks)
        {
            // By the screen's clock, and looked at often, so that all lamps flash together.
            _blinker ??= EveryFrame(_ => Blink(), Flash / 10);
        }
        else
        {
            _blinker?.Dispose();
            _blinker = null;
            ShowLight(ref _isBetweenFlashes, false);
        }
    }

    private void Blink()
    {
        var flashes = Screen!.Clock.Now.Ticks / Flash.Ticks;
        ShowLight(ref _isBetweenFlashes, flashes % 2 == 1);
    }

    private void ShowLight(ref bool flag, bool value)
    {
        if (Set(ref flag, value, Affects.Nothing))
        {
            Invalidate(Light);
        }
    }
}
