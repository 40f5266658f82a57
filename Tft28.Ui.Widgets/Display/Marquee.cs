namespace Tft28.Ui.Widgets;

/// <summary>
/// One line of text, such as a file's name, that scrolls if it does not fit. It pauses at each end. While it fits or is
/// out of sight, it costs nothing.
/// </summary>
public sealed class Marquee : Widget, ITextual
{
    private const int PixelsPerSecond = 30;
    private const double BusShare = 0.125;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(2);

    /// <summary>The text at its full width, which is shown once it moves.</summary>
    private readonly TextLayout _whole;

    /// <summary>As much as fits before an ellipsis, which is shown at rest.</summary>
    private readonly TextLayout _start;

    private Size _wholeSize;
    private IDisposable? _motion;
    private int _offset;

    /// <summary>Creates a marquee.</summary>
    public Marquee(string text = "")
    {
        _whole = new TextLayout(this) { MaxLines = 1, MayBeCut = true };
        _start = new TextLayout(this) { MaxLines = 1, MayBeCut = true };
        Text = text;
    }

    /// <summary>The text. Line breaks show as spaces, and a new text is shown from its start.</summary>
    public string Text
    {
        get;
        set
        {
            if (Set(ref field, value ?? "", Affects.Layout))
            {
                Line = field.ReplaceLineEndings(" ");
                Stop();
            }
        }
    }

    /// <inheritdoc cref="Label.Role"/>
    public TextRole Role
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <inheritdoc cref="Label.Style"/>
    public TextStyle? Style
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <inheritdoc cref="Label.Foreground"/>
    public Brush? Foreground
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>Where a text that fits lies across the marquee.</summary>
    public Align TextAlignment
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    } = Align.Start;

    /// <inheritdoc/>
    protected override Rect PaintBounds =>
        _offset == 0
            ? LocalBounds.Union(_start.InkBounds)
            : LocalBounds.Union(_whole.InkBounds with { X = 0, Width = Bounds.Width });

    private string Line { get; set; } = "";

    private TextStyle ActualStyle => Style is { } own ? Theme.Px(own) : Theme.StyleOf(Role);

    private int Overhang => Math.Max(0, _wholeSize.Width - Bounds.Width);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Text, Text);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Text).Add(Role).Add(Style).Add(Foreground).Add(TextAlignment);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        _wholeSize = _whole.Measure(Line, ActualStyle, Constraints.Unbounded);
        return _wholeSize;
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _whole.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        if (Overhang == 0 || Bounds.IsEmpty || Theme.Motion <= TimeSpan.Zero)
        {
            Stop();
        }
        else if (_motion is null)
        {
            Rewind();
        }

        // Where the language and the text run different ways, the text decides which end is its start.
        _whole.Arrange(WholeBox(startsOnRight: false), Align.Start);
        var startsOnRight = _whole.CaretAt(0).X > _whole.CaretAt(Line.Length).X;
        _whole.Arrange(WholeBox(startsOnRight), Align.Start);

        var startEdge = startsOnRight == IsRightToLeft ? Align.Start : Align.End;
        _start.Measure(Line, ActualStyle, Bounds.Width);
        _start.Arrange(LocalBounds, Overhang > 0 ? startEdge : TextAlignment);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var brush = Foreground ?? (Role == TextRole.Caption ? Brush.Muted : Brush.Text);
        painter.DrawText(_offset == 0 ? _start : _whole, IsEffectivelyEnabled ? brush : Brush.Muted);
    }

    /// <inheritdoc/>
    protected override void OnDetached() => Stop();

    private Rect WholeBox(bool startsOnRight)
    {
        var offset = Math.Min(_offset, Overhang);
        return new(startsOnRight ? offset - Overhang : -offset, 0, _wholeSize.Width, Bounds.Height);
    }

    private void Stop()
    {
        Follow(null);
        MoveTo(0);
    }

    /// <summary>A frame's tick waits until the text is in sight, so that the pause is seen.</summary>
    private void Rewind()
    {
        MoveTo(0);
        Follow(EveryFrame(_ => Follow(After(Pause, Scroll))));
    }

    private void Scroll()
    {
        var interval = MotionPace.IntervalFor(BusTimeOf((long)Bounds.Width * _wholeSize.Height), BusShare);
        var step = Math.Max(1, (int)Math.Round(Theme.Px(PixelsPerSecond) * interval.TotalSeconds));
        Follow(EveryFrame(_ => Advance(step), interval));
    }

    private void Advance(int step)
    {
        MoveTo(Math.Min(_offset + step, Overhang));
        if (_offset == Overhang)
        {
            Follow(After(Pause, Rewind));
        }
    }

    private void MoveTo(int offset) => Set(ref _offset, offset, Affects.Layout);

    private void Follow(IDisposable? motion)
    {
        _motion?.Dispose();
        _motion = motion;
    }
}
