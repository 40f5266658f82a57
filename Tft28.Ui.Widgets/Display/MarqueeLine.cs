namespace Tft28.Ui.Widgets;

/// <summary>The moving text of a marquee. It is a child, because a widget's edges fade only its children.</summary>
internal sealed class MarqueeLine : Widget
{
    private const int PixelsPerSecond = 30;
    private const int MaxFadeDepth = 16;
    private const double BusShare = 0.125;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(2);

    private readonly Marquee _marquee;
    private string _text = "";
    private Size _textSize;
    private IDisposable? _motion;
    private int _offset;
    private bool _glides;

    public MarqueeLine(Marquee marquee)
    {
        _marquee = marquee;
        Layout = new TextLayout(this) { MaxLines = 1, MayBeCut = true };
    }

    public TextLayout Layout { get; }

    protected override Rect PaintBounds =>
        LocalBounds.Union(Overhang > 0 ? Layout.InkBounds with { X = 0, Width = Bounds.Width } : Layout.InkBounds);

    private int Overhang => Math.Max(0, _textSize.Width - Bounds.Width);

    private int FadeDepth => Math.Min(Theme.Px(MaxFadeDepth), Bounds.Width / 4);

    public void Show(string text)
    {
        Set(ref _text, text, Affects.LayoutOnly);
        Stop();
    }

    public void Restyle() => Invalidate(Affects.Layout);

    protected override Size Measure(Constraints limits)
    {
        _textSize = Layout.Measure(_text, this.TextStyleOf(_marquee.Style, _marquee.Role), Constraints.Unbounded);
        return _textSize;
    }

    protected override void Arrange()
    {
        if (Overhang == 0 || Bounds.IsEmpty)
        {
            Stop();
            _marquee.FadedEdges = default;
            Layout.Arrange(LocalBounds, _marquee.TextAlignment);
            return;
        }

        var glides = Theme.Motion > TimeSpan.Zero;
        if (_motion is null || glides != _glides)
        {
            _glides = glides;
            Rewind();
        }

        // Where the language and the text run different ways, the text decides which end is its start.
        var startsOnRight = Layout.CaretAt(0).X > Layout.CaretAt(_text.Length).X;
        var passed = Math.Min(_offset, Overhang);
        var hiddenOnLeft = startsOnRight ? Overhang - passed : passed;
        var hiddenOnRight = Overhang - hiddenOnLeft;
        _marquee.FadedEdges = new Insets(Math.Min(FadeDepth, hiddenOnLeft), 0, Math.Min(FadeDepth, hiddenOnRight), 0);
        Layout.Arrange(new Rect(-hiddenOnLeft, 0, _textSize.Width, Bounds.Height), Align.Start);
    }

    protected override void Paint(Painter painter) =>
        painter.DrawText(Layout, this.TextBrushOf(_marquee.Foreground, _marquee.Role));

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
        if (!_glides)
        {
            // The rest must still be read. The parts overlap, so that what lay in a fade shows clearly in the next.
            Follow(EveryFrame(_ => Advance(Bounds.Width - (2 * FadeDepth)), Pause));
            return;
        }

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
