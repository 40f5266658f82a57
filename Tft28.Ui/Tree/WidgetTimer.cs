namespace Tft28.Ui;

/// <summary>The timer behind <see cref="Widget.Every"/> and <see cref="Widget.After"/>.</summary>
internal sealed class WidgetTimer : Attachment
{
    private readonly Deadline _deadline;
    private readonly TimeSpan _interval;
    private readonly bool _repeats;

    public WidgetTimer(Widget widget, TimeSpan interval, bool repeats, Action tick)
        : base(widget)
    {
        ArgumentNullException.ThrowIfNull(tick);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(interval, TimeSpan.FromDays(36_500));
        _interval = interval;
        _repeats = repeats;
        _deadline = new Deadline(repeats ? tick : Dispose + tick);
    }

    protected override void Start(UiContext context) =>
        _deadline.Start(context.Deadlines, Widget, context.Clock.Now + _interval, _repeats ? _interval : null);

    protected override void Stop(UiContext context) => _deadline.Stop();
}
