using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>The local time to the minute. It wakes the UI thread once a minute.</summary>
internal sealed class StatusClock : Widget
{
    private readonly ISystemTime _time;
    private readonly Label _label = new()
    {
        Name = "StatusClock",
        Role = TextRole.Caption,
        Foreground = Brush.Text,
        MaxLines = 1,
    };
    private IDisposable? _nextMinute;

    public StatusClock(ISystemTime time)
    {
        _time = time;
        ChildWidgets.Add(_label);

        // A binding also runs when the culture or the zone has changed, or the clock has been set.
        this.Localize(_ => Show());
    }

    private void Show()
    {
        var now = _time.Now;
        _label.Text = now.ToString("t", Screen?.Culture);
        _nextMinute?.Dispose();
        _nextMinute = After(TimeSpan.FromTicks(TimeSpan.TicksPerMinute - (now.Ticks % TimeSpan.TicksPerMinute)), Show);
    }
}
