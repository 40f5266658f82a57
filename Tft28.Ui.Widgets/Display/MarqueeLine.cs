namespace Tft28.Ui.Widgets;

/// <summary>The moving text of a marquee. It is a child, because a widget's edges fade only its children.</summary>
internal sealed class MarqueeLine : Widget
{
    private const int PixelsPerSecond = 30;
    private const int FadeDepth = 16;
    private const double BusShare = 0.125;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(2);

    private readonly Marquee _marquee;
    private string _text = "";
    private Size _textSize;
    private IDisposable? _motion;
    private int _offset;

    public MarqueeLine(Marquee marquee)
    {
        _marquee = marquee;
        Layout = new TextLayout(this) { MaxLines = 1, MayBeCut = true };
    }

    public TextLayout Layout { get; }

    protected override Rect PaintBounds =>
        LocalBounds.Union(Overhang > 0 ? Layout.InkBounds with { X = 0, Width = Bounds.Width } : Layout.InkBounds);

    private int Overhang => Math.Max(0, _textSize.Width - Bounds.Width);

    public void Show(string text)
    {
        Set(ref _text, text, Affects.LayoutOnly);
        Stop();
    }

    public void Restyle() => Invalidate(Affects.Layout);

    /// <summary>Where nothing may move, the text is cut as a label's is.</summary>
    protected override Size Measure(Constraints limits)
    {
        var style = _marquee.Style is { } own ? Theme.Px(own) : Theme.StyleOf(_marquee.Role);
        _textSize = Layout.Measure(
            _text,
            style,
            Theme.Motion > TimeSpan.Zero ? Constraints.Unbounded : limits.MaxWidth
        );
        return _textSize;
    }

    protected override void Arrange()
    {
        if (Overhang == 0 || Bounds.IsEmpty || Theme.Motion <= TimeSpan.Zero)
        {
            Stop();
            _marquee.FadedEdges = default;
            Layout.Arrange(LocalBounds, _marquee.TextAlignment);
            return;
        }

        if (_motion is null)
        {
            Rewind();
        }

        // Where the language and the text run different ways, the text decides which end is its start.
        var startsOnRight = Layout.CaretAt(0).X > Layout.CaretAt(_text.Length).X;
        var passed = Math.Min(_offset, Overhang);
        var hiddenOnLeft = startsOnRight ? Overhang - passed : passed;
        var depth = Math.Min(Theme.Px(FadeDepth), Bounds.Width / 4);
        _marquee.FadedEdges = new Insets(Math.Min(depth, hiddenOnLeft), 0, Math.Min(depth, Overhang - hiddenOnLeft), 0);
        Layout.Arrange(new Rect(-hiddenOnLeft, 0, _textSize.Width, Bounds.Height), Align.Start);
    }

    protected override void Paint(Painter painter)
    {
        var brush = _marquee.Foreground ?? (_marquee.Role == TextRole.Caption ? Brush.Muted : Brush.Text);
        painter.DrawText(Layout, IsEffectivelyEnabled ? brush : Brush.Muted);
    }

    protected override void OnDetached() => Stop();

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
        var interval = MotionPace.IntervalFor(BusTimeOf((long)Bounds.Width * _textSize.Height), BusShare);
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

    private void MoveTo(int offset) => Set(ref _offset, offset, Affects.LayoutOnly);

    private void Follow(IDisposable? motion)
    {
        _motion?.Dispose();
        _motion = motion;
    }
}
