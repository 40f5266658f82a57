namespace Tft28.Ui;

/// <summary>The endless animation behind <see cref="Widget.EveryFrame"/>.</summary>
internal sealed class FrameTicker(Widget widget, TimeSpan interval, Action<TimeSpan> tick) : Attachment(widget)
{
    private TimeSpan _start;

    public TimeSpan Due { get; private set; }

    public bool IsRunning => Context is not null;

    public void Tick(TimeSpan now)
    {
        Due = interval > TimeSpan.Zero ? NextOnGrid(now) : now;
        tick(now < _start ? TimeSpan.Zero : now - _start);
    }

    protected override void Start(UiContext context)
    {
        _start = context.Clock.Now;
        Due = _start;
        context.Animator.Add(this);
    }

    protected override void Stop(UiContext context) => context.Animator.Remove(this);

    /// <summary>On the grid of the interval, a blink keeps its rhythm and a stall brings no burst.</summary>
    private TimeSpan NextOnGrid(TimeSpan now)
    {
        var intervalsPassed = (now - _start).Ticks / interval.Ticks;
        return _start + TimeSpan.FromTicks((intervalsPassed + 1) * interval.Ticks);
    }
}
