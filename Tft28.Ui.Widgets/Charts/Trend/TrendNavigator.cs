using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>Knows where a trend looks, live or paused, and holds the controls that change it.</summary>
internal sealed class TrendNavigator
{
    private readonly TrendChart _chart;
    private readonly TrendClock _clock;
    private readonly TrendLines _lines;
    private IDisposable? _resumeTimer;
    private bool _isPausedByCode;

    public TrendNavigator(TrendChart chart, TrendClock clock, TrendLines lines)
    {
        _chart = chart;
        _clock = clock;
        _lines = lines;
        Input = new(this);
        Buttons = new(Zoom, Resume);
    }

    public TrendInput Input { get; }

    public TrendButtons Buttons { get; }

    /// <summary>Null while the chart is live.</summary>
    public Viewport? Paused { get; private set; }

    /// <summary>Whether the program chose this pause's stretch by the wall clock.</summary>
    public bool IsAtClockTime { get; private set; }

    /// <summary>The time across the plot just now, which zooming changes.</summary>
    public TimeSpan Span => Paused?.Span ?? _chart.Span;

    public TimeSpan End => Paused?.End ?? (_clock.Now + Ahead);

    /// <summary>The time that relative labels call zero.</summary>
    public TimeSpan Zero => Paused?.PausedAt ?? _clock.Now;

    /// <summary>A sweep has no room for a future.</summary>
    public bool IsSwept =>
        Paused?.IsSwept ?? (_chart.Mode == TrendMode.Sweep && Ahead == TimeSpan.Zero && _lines.Plan is null);

    public TimeWindow Window => new(End, Span, _chart.PlotBounds.Width);

    public TrendView View => new(_clock.LocalTimeOf(End - Span), _clock.LocalTimeOf(End), IsLive: Paused is null);

    /// <summary>Where the chart looks, or would if it were paused now. Setting it pauses.</summary>
    public Viewport Viewport
    {
        get
        {
            var view = Paused ?? new(_clock.Now, End, Span, CursorAtPresent, IsSwept);
            var latest = view.PausedAt + Ahead;
            return view with
            {
                Oldest = _lines.Oldest,
                Latest = _lines.Plan?.End is { } planned && planned > latest ? planned : latest,
            };
        }
        set => Change(value);
    }

    private TimeSpan Ahead
    {
        get
        {
            var wanted = _chart.Ahead ?? (_lines.Plan is null ? TimeSpan.Zero : _chart.Span / 2);
            return Clock.Earlier(wanted, _chart.Span);
        }
    }

    private double CursorAtPresent => _lines.PresentIn(Window) is { } x ? (x + 0.5) / Window.Width : 1;

    /// <summary>Freezes the view as it is. A user's pause ends by itself.</summary>
    public void Pause(bool isByCode)
    {
        _isPausedByCode |= isByCode;
        Change(Viewport);
    }

    /// <summary>Goes live with a view's length, or pauses on its stretch until the pause is ended.</summary>
    public void Show(TrendView view)
    {
        var span = view.To - view.From;
        if (view.IsLive)
        {
            _chart.Span = span;
            Resume();
            return;
        }

        if (span < TimeWindow.MinSpan || span > TimeWindow.MaxViewSpan)
        {
            throw new ArgumentOutOfRangeException(
                nameof(view),
                $"{_chart} cannot show {view.From:O} to {view.To:O}. Put To between 10 ms and 5 years after From."
            );
        }

        if (_clock.Time is null)
        {
            throw new InvalidOperationException($"{_chart} has no clock to place a View by. Set its Series first.");
        }

        _isPausedByCode = true;
        IsAtClockTime = true;
        Change(new(_clock.Now, _clock.TimeOf(view.To), span, Paused?.Cursor ?? 0.5, IsSwept: false));
    }

    public void Resume()
    {
        if (Paused is null)
        {
            return;
        }

        if (_chart.Screen is { } screen && screen.Focus?.IsWithin(Buttons) == true)
        {
            screen.Focus = Input.FocusStops() is [var cursor] ? cursor : null;
        }

        _isPausedByCode = false;
        IsAtClockTime = false;
        Input.EndEditing();
        Change(null);
    }

    public void UpdateControls()
    {
        Buttons.IsVisible = _chart.IsInteractive && Paused is not null;
        Input.IsVisible = _chart.IsInteractive;
    }

    /// <summary>A stray tap must not leave an unattended instrument showing the past.</summary>
    public void RestartResumeTimer()
    {
        _resumeTimer?.Dispose();
        var resumes = Paused is not null && !_isPausedByCode && _chart.ResumeAfter != Timeout.InfiniteTimeSpan;
        _resumeTimer = resumes ? _chart.After(_chart.ResumeAfter, Resume) : null;
    }

    private void Zoom(double factor) => Change(Viewport.Zoomed(factor, Viewport.Cursor));

    private void Change(Viewport? view)
    {
        Paused = view;
        UpdateControls();
        RestartResumeTimer();
        _chart.OnViewportChanged();
    }
}
