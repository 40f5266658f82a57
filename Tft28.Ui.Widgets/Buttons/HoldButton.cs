namespace Tft28.Ui.Widgets;

/// <summary>
/// A button for a risky action. It clicks once it has been held for <see cref="HoldTime"/>, and fills from its start
/// meanwhile.
/// </summary>
public sealed class HoldButton : Button
{
    /// <summary>A stall counts for no more than this, since the finger may have lifted during it.</summary>
    private static readonly TimeSpan MaxFrameTime = TimeSpan.FromMilliseconds(100);

    private IDisposable? _ticker;
    private TimeSpan _lastFrame;
    private double _progress;

    /// <inheritdoc cref="Button(string)"/>
    public HoldButton(string text)
        : base(text) => CountsEveryTap = true;

    /// <inheritdoc cref="Button(string, Action)"/>
    public HoldButton(string text, Action action)
        : base(text, action) => CountsEveryTap = true;

    /// <inheritdoc cref="Button(string, Func{Task})"/>
    public HoldButton(string text, Func<Task> action)
        : base(text, action) => CountsEveryTap = true;

    /// <summary>
    /// How long the button must be held: more than zero, and a minute at most. It starts as one second.
    /// </summary>
    public TimeSpan HoldTime
    {
        get;
        set
        {
            var isValid = value > TimeSpan.Zero && value <= TimeSpan.FromMinutes(1);
            this.Require(isValid, value, "more than zero, and a minute at most");
            Set(ref field, value, Affects.Nothing);
        }
    } = TimeSpan.FromSeconds(1);

    /// <inheritdoc/>
    protected override bool KeepsHold => true;

    private protected override bool HasMark => Icon is null;

    /// <summary>It is never narrower than its round corners, so that it stays inside the button's.</summary>
    private Rect Filled
    {
        get
        {
            var corners = Math.Min(Bounds.Width, Math.Min(Bounds.Height, 2 * Theme.CornerRadius));
            return LocalBounds with
            {
                Width = _progress > 0 ? corners + (int)(_progress * (Bounds.Width - corners)) : 0,
            };
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(HoldTime);
    }

    /// <inheritdoc/>
    protected override void OnPressed(Point? at)
    {
        _lastFrame = default;
        _ticker = EveryFrame(Advance);
    }

    /// <inheritdoc/>
    protected override void OnReleased(bool isCancelled)
    {
        _ticker?.Dispose();
        Set(ref _progress, 0, Affects.Paint);
    }

    /// <summary>A tap does nothing.</summary>
    protected override void OnActivated(Point? at) { }

    private protected override void PaintFace(Painter painter, StateLook look)
    {
        // Away from the text's colour, so that the text gains contrast.
        var shade = look.Ink == Theme.Text ? Theme.Background : Theme.Text;
        painter.FillRoundRect(this.InFlow(Filled), Theme.CornerRadius, shade with { A = 150 });
        base.PaintFace(painter, look);
        if (HasMark && !IsNoticeablyBusy)
        {
            painter.DrawIcon(Icons.Timer, MarkBox, look.MarkInk);
        }
    }

    private void Advance(TimeSpan held)
    {
        var frameTicks = Math.Min((held - _lastFrame).Ticks, MaxFrameTime.Ticks);
        var before = Filled;
        _progress = Math.Min(1, _progress + (frameTicks / (double)HoldTime.Ticks));
        _lastFrame = held;
        Invalidate(this.InFlow(Rect.FromEdges(before.Right - Theme.CornerRadius, 0, Filled.Right, Bounds.Height)));
        if (_progress == 1)
        {
            _ticker?.Dispose();
            Click();
        }
    }
}
