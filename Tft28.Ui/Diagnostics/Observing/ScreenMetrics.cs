using System.Diagnostics.Metrics;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// One screen's instruments. It follows a press or a lift from the touch step to the flush of the frame that answers
/// it.
/// </summary>
internal sealed class ScreenMetrics
{
    private readonly Clock _clock;
    private readonly KeyValuePair<string, object?> _tag;
    private readonly Histogram<double> _frameTime;
    private readonly Histogram<double> _flushTime;
    private readonly Histogram<double> _touchLatency;
    private readonly Lock _gate = new();
    private TimeSpan? _read;
    private TimeSpan? _routed;
    private (TimeSpan ReadAt, long Frame)? _drawn;

    public ScreenMetrics(Clock clock, Flusher flusher, Func<ScreenStatus> status, Meter meter, string name)
    {
        _clock = clock;
        _tag = new("tft28.screen", name);

        // An exporter's own buckets are made for milliseconds, and would put every frame into the first.
        var advice = new InstrumentAdvice<double>
        {
            HistogramBucketBoundaries = [0.001, 0.002, 0.005, 0.01, 0.017, 0.033, 0.05, 0.1, 0.25, 0.5, 1, 5],
        };
        _frameTime = meter.CreateHistogram(
            "tft28.frame.duration",
            "s",
            "Time to lay out, paint and pack a frame.",
            null,
            advice
        );
        _flushTime = meter.CreateHistogram(
            "tft28.flush.duration",
            "s",
            "Time to send a frame to the display.",
            null,
            advice
        );
        _touchLatency = meter.CreateHistogram(
            "tft28.touch.latency",
            "s",
            "Time from reading a press or a lift until its frame is sent.",
            null,
            advice
        );
        Count("tft28.display.sent", "By", "Pixel bytes sent to the display.", () => status().BytesSent);
        Count(
            "tft28.frames.merged",
            "{frame}",
            "Frames that were merged into a later one because the bus was behind.",
            () => status().MergedFrames
        );
        Count("tft28.recoveries", "{recovery}", "Faults that were recovered from.", () => status().Recoveries);
        flusher.Flushed += ReportFlush;

        void Count(string instrument, string unit, string description, Func<long> read) =>
            meter.CreateObservableCounter(instrument, () => new Measurement<long>(read(), _tag), unit, description);
    }

    /// <summary>Called by the touch step, before the contact is handed to the UI thread.</summary>
    public void OnContact(TouchContact contact)
    {
        if (contact.Phase is TouchPhase.Down or TouchPhase.Up)
        {
            lock (_gate)
            {
                _read ??= contact.Time;
            }
        }
    }

    public void OnInputRouted(TouchRouter touches)
    {
        lock (_gate)
        {
            if (_read is not null && !touches.HasArrivals)
            {
                _routed ??= _read;
                _read = null;
            }
        }
    }

    /// <summary>Called before the frame is published, since the flusher may be done with it at once.</summary>
    public void OnPainted(long frame)
    {
        lock (_gate)
        {
            if (_drawn is null && _routed is { } readAt)
            {
                _drawn = (readAt, frame);
            }
        }
    }

    public void ReportFrame(TimeSpan duration) => _frameTime.Record(duration.TotalSeconds, _tag);

    /// <summary>A touch that changed nothing has no latency, and must not be charged to some later frame.</summary>
    public void OnAnswered() => _routed = null;

    private void ReportFlush(TimeSpan duration, long frame)
    {
        _flushTime.Record(duration.TotalSeconds, _tag);
        TimeSpan readAt;
        lock (_gate)
        {
            if (_drawn is not { } drawn || drawn.Frame > frame)
            {
                return;
            }

            readAt = drawn.ReadAt;
            _drawn = null;
        }

        _touchLatency.Record((_clock.Now - readAt).TotalSeconds, _tag);
    }
}
