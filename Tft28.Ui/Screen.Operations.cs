using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

namespace Tft28.Ui;

// How a screen that nobody attends says that something is wrong.
public sealed partial class Screen
{
    private long _blockedAfterTicks = 3 * TimeSpan.TicksPerSecond;
    private TimeSpan _nextNoticeAt = TimeSpan.MinValue;

    /// <summary>
    /// Whether an <see cref="Error"/> also shows a notice, for 3 s and at most twice a minute. It takes no touches and
    /// names no cause. By default it does.
    /// </summary>
    public bool ShowsErrors { get; set; } = true;

    /// <summary>
    /// How long the UI thread may be busy without a break until it counts as blocked: from a second to a day, by
    /// default 3 s. Any thread may set it.
    /// </summary>
    public TimeSpan BlockedAfter
    {
        get => TimeSpan.FromTicks(Volatile.Read(ref _blockedAfterTicks));
        set =>
            Volatile.Write(
                ref _blockedAfterTicks,
                value is { TotalSeconds: >= 1, TotalDays: <= 1 }
                    ? value.Ticks
                    : throw new ArgumentOutOfRangeException(
                        nameof(value),
                        $"A limit of {value} is not possible. Use a second to a day."
                    )
            );
    }

    /// <summary>
    /// Whether the UI thread of a <see cref="ScreenRunner"/> is blocked. That is logged, and marked on the glass. Any
    /// thread may read it.
    /// </summary>
    public bool IsBlocked
    {
        get => Volatile.Read(ref field);
        internal set => Volatile.Write(ref field, value);
    }

    /// <summary>Where the screen and its widgets log.</summary>
    public ILogger Logger { get; }

    internal ScreenMetrics? Metrics { get; private set; }

    /// <summary>
    /// Publishes frame and flush times, touch latency, bytes, merged frames and recoveries. Call it once, on the UI
    /// thread or before the screen runs.
    /// </summary>
    /// <param name="meter">Gets the instruments. Screens may share it.</param>
    /// <param name="name">The value of each measurement's <c>tft28.screen</c> tag.</param>
    public void PublishMetrics(Meter meter, string name)
    {
        ArgumentNullException.ThrowIfNull(meter);
        ArgumentException.ThrowIfNullOrEmpty(name);
        VerifyAccess(Root, "the metrics");
        Metrics = Metrics is null
            ? new ScreenMetrics(this, meter, name)
            : throw new InvalidOperationException(
                "This screen publishes its metrics already. Call PublishMetrics once."
            );
    }

    private void ShowErrorNotice()
    {
        if (ShowsErrors && Clock.Now >= _nextNoticeAt)
        {
            _nextNoticeAt = Clock.Now + ErrorNotice.Pause;

            // The error may have come from the middle of a layout pass.
            Post(() => ErrorNotice.ShowOn(this, "Something went wrong"));
        }
    }
}
