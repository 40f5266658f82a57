namespace Tft28.Ui.Widgets;

/// <summary>
/// A button for a risky action. It clicks once it has been held for <see cref="HoldTime"/>, and a line shows the
/// progress.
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
            if (value <= TimeSpan.Zero || value > TimeSpan.FromMinutes(1))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(HoldTime),
                    $"HoldTime of {this} cannot be {value}. Use more than zero, and a minute at most."
                );
            }

            Set(ref field, value, Affects.Nothing);
        }
    } = TimeSpan.FromSeconds(1);

    /// <inheritdoc/>
    protected override bool KeepsHold => true;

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

    private protected override void PaintFace(Painter painter, Color foreground)
    {
        base.PaintFace(painter, foreground);
        painter.FillRoundRect(Underline, 1, foreground with { A = 64 });
        painter.FillRoundRect(
            this.InFlow(Underline with { Width = (int)(_progress * Underline.Width) }),
            1,
            foreground
        );
    }

    private void Advance(TimeSpan held)
    {
        var frameTicks = Math.Min((held - _lastFrame).Ticks, MaxFrameTime.Ticks);
        _progress = Math.Min(1, _progress + (frameTicks / (double)HoldTime.Ticks));
        _lastFrame = held;
        Invalidate(Underline);
        if (_progress == 1)
        {
            _ticker?.Dispose();
            Click();
        }
    }
}
