using System.ComponentModel;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>The latest sample of a feed or of a plain value, and the watch on its age.</summary>
/// <param name="owner">The widget whose timers it uses.</param>
/// <param name="requestRead">Has the widget call <see cref="Read"/>.</param>
/// <param name="watch">The widget's <see cref="Widget.Watch"/>.</param>
internal sealed class SampleSource(
    Widget owner,
    Action requestRead,
    Func<INotifyPropertyChanged, Action, IDisposable> watch
)
{
    private static readonly TimeSpan FeedsStaleAfter = TimeSpan.FromSeconds(2);

    private IDisposable? _binding;
    private IDisposable? _watchdog;
    private IDisposable? _deadline;
    private (Clock Clock, TimeSpan Time)? _setAt;
    private bool _wasSetOnScreen;
    private bool _isAgeUnknown;
    private bool _isStale;

    public Feed? Feed { get; private set; }

    public double? Value { get; private set; }

    public TimeSpan? StaleAfter
    {
        get;
        set
        {
            field = value;
            StopTimers();
        }
    }

    /// <summary>Checks a time that a meter waits for.</summary>
    public static TimeSpan? Checked(Widget widget, TimeSpan? time, string property)
    {
        var isOutOfRange = time < TimeSpan.FromMilliseconds(10) || time > TimeSpan.FromDays(365);
        var isValid = !isOutOfRange || time == Timeout.InfiniteTimeSpan;
        widget.Require(isValid, time, "10 ms to 365 days, or Timeout.InfiniteTimeSpan", property);
        return time;
    }

    /// <summary>The state of the latest sample, given whether it lies outside the owner's range.</summary>
    public MeterState StateIf(bool isOutOfRange) =>
        Value switch
        {
            null or double.NaN => MeterState.NoData,
            _ when _isStale => MeterState.Stale,
            _ => isOutOfRange ? MeterState.OverRange : MeterState.Live,
        };

    /// <summary>Changes to another feed, or to none.</summary>
    public void Follow(Feed? feed)
    {
        _binding?.Dispose();
        StopTimers();
        Feed = feed;
        Value = null;
        _setAt = null;
        _wasSetOnScreen = false;
        _binding = feed is null ? null : watch(feed, requestRead);
    }

    /// <summary>Takes a plain value as a new sample, even if it equals the last.</summary>
    /// <param name="value">The value.</param>
    /// <param name="isRepeat">Whether a binding only repeats it, so that it is as old as the last that was new.</param>
    public void SetValue(double? value, bool isRepeat)
    {
        if (Feed is not null)
        {
            Follow(null);
        }

        Value = value;
        _isAgeUnknown = isRepeat && !_wasSetOnScreen;
        if (!isRepeat)
        {
            _setAt = null;
            _wasSetOnScreen = owner.Screen is not null;
        }
    }

    public void Read()
    {
        // The age comes first: a sample that arrives in between must not make the one before seem new.
        var age = Feed is null ? AgeOfValue() : Feed.Age;
        if (Feed is not null)
        {
            Value = age is null ? null : Feed.Latest;
        }

        var limit = StaleAfter ?? (Feed is null ? Timeout.InfiniteTimeSpan : FeedsStaleAfter);
        var left = Value is null || limit == Timeout.InfiniteTimeSpan ? null : limit - age;
        _isStale = left <= TimeSpan.Zero;
        if (left is not { } rest || _isStale || owner.Screen is null)
        {
            StopTimers();
            return;
        }

        // A new timer for each sample would allocate, so a repeating one looks now and then, and an exact one is set
        // only near the end.
        _watchdog ??= owner.Every(limit / 4, requestRead);
        if (rest <= limit / 4)
        {
            _deadline ??= owner.After(rest, OnDeadline);
        }
    }

    public void StopTimers()
    {
        _watchdog?.Dispose();
        _deadline?.Dispose();
        _watchdog = null;
        _deadline = null;
    }

    private void OnDeadline()
    {
        _deadline = null;
        requestRead();
    }

    /// <summary>A value that was set off any screen ages from when it reaches one.</summary>
    private TimeSpan AgeOfValue()
    {
        if (_isAgeUnknown)
        {
            return TimeSpan.MaxValue;
        }

        if (_setAt is null && owner.Screen?.Clock is { } clock)
        {
            _setAt = (clock, clock.Now);
        }

        return _setAt is { } set ? set.Clock.Now - set.Time : TimeSpan.Zero;
    }
}
