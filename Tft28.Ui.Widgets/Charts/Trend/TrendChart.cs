namespace Tft28.Ui.Widgets;

/// <summary>
/// Feeds over time. A tap, a drag, a pinch or the knob's button pauses it and brings up a cursor, buttons to zoom, and
/// one that leads back to the present.
/// </summary>
public sealed class TrendChart : Chart
{
    private readonly TrendClock _clock = new();
    private readonly TrendLines _lines;
    private readonly TrendLayout _layout;
    private readonly TrendPoller _poller;
    private IDisposable? _polling;
    private (TimeSpan? End, TimeSpan Span) _reportedView;

    /// <summary>Creates a chart of the last minute, with no series.</summary>
    public TrendChart()
    {
        _lines = new(this, _clock);
        Navigator = new(this, _clock, _lines);
        _layout = new(this, _clock, _lines, Legend);
        _poller = new(this, _clock, _lines, _layout, Invalidate);
        ChildWidgets.Add(Navigator.Input);
        ChildWidgets.Add(Navigator.Buttons);
        Span = TimeSpan.FromMinutes(1);
    }

    /// <summary>
    /// Raised when the chart is paused, panned, zoomed or made live, by the user or by code. A live chart's moving on
    /// does not count.
    /// </summary>
    public event EventHandler<TrendView>? ViewChanged;

    /// <summary>Raised when <see cref="StatisticsOf"/> would give something new, and when loading has ended.</summary>
    public event EventHandler? StatisticsChanged;

    /// <summary>Up to six lines, whose feeds share one clock. The list is copied.</summary>
    public IReadOnlyList<TrendSeries> Series
    {
        get;
        set
        {
            var series = CheckedCopy(value, SeriesLine.MaxCount, "series");
            if (series.Any(one => one.Feed is null || one.Feed.Time != series[0].Feed.Time))
            {
                throw new ArgumentException(
                    $"Each series of {this} needs a feed, and all feeds the same TimeProvider, "
                        + "or their times cannot be compared.",
                    nameof(value)
                );
            }

            Set(ref field, series, Affects.Layout);
            var keepsClock = series.Length > 0 && series[0].Feed.Time == _clock.Time;
            _lines.SetSeries(series);
            Restart();
            if (!keepsClock)
            {
                IsPaused = false;
            }
        }
    } = [];

    /// <summary>The course that is planned. It is drawn dashed, and the present is marked.</summary>
    public TrendPlan? Plan
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Layout))
            {
                _lines.SetPlan(value);
                Restart();
            }
        }
    }

    /// <summary>
    /// How much of the <see cref="Span"/> lies in the future. By default it is half with a plan, and otherwise none.
    /// </summary>
    public TimeSpan? Ahead
    {
        get;
        set
        {
            this.Require(value is null || value >= TimeSpan.Zero, value, "0 or more");
            if (Set(ref field, value, Affects.Layout))
            {
                Restart();
            }
        }
    }

    /// <summary>The axis on the right. It shows while a series goes by it.</summary>
    public ChartAxis SecondAxis
    {
        get => Second.Axis;
        set => SetAxis(Second, value);
    }

    /// <summary>The time across the plot while it is live, from 10 ms to 300 days. Changing it ends a pause.</summary>
    public TimeSpan Span
    {
        get;
        set
        {
            if (Set(ref field, TimeWindow.Checked(value, this), Affects.Layout))
            {
                _polling?.Dispose();
                _polling = EveryFrame(_ => Poll(), TimeWindow.PollInterval(value));
                IsPaused = false;
                OnViewportChanged();
            }
        }
    }

    /// <summary>Whether the lines scroll or sweep. With a plan or a future they always scroll.</summary>
    public TrendMode Mode
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>Whether the series are named above the plot.</summary>
    public bool ShowsLegend
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = true;

    /// <summary>
    /// Whether a table below the plot gives each series' least, mean and greatest value in view. It is left out if the
    /// plot would be too low for a finger.
    /// </summary>
    public bool ShowsStatistics
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Layout))
            {
                Poll();
            }
        }
    }

    /// <summary>Whether times are told by the clock, or by their distance from the present.</summary>
    public TimeLabels TimeLabels
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>
    /// Writes a clock time for the axis and the cursor. It gets the time in the screen's zone. What it returns is kept
    /// until the zoom changes, so assign another function when its results would change otherwise.
    /// </summary>
    public Func<DateTimeOffset, string>? FormatTime
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>
    /// Whether fingers and the knob operate the chart. If not, a touch goes through, and a pause shows no buttons.
    /// </summary>
    public bool IsInteractive
    {
        get;
        set
        {
            Set(ref field, value, Affects.Layout);
            Navigator.UpdateControls();
        }
    } = true;

    /// <summary>
    /// How long a user's pause lasts after the last input to the chart: a minute by default, up to a day, or
    /// <see cref="Timeout.InfiniteTimeSpan"/> for good.
    /// </summary>
    public TimeSpan ResumeAfter
    {
        get;
        set
        {
            var time = value == Timeout.InfiniteTimeSpan ? value : Timeouts.Checked(value, this);
            if (Set(ref field, time, Affects.Nothing))
            {
                Navigator.RestartResumeTimer();
            }
        }
    } = TimeSpan.FromMinutes(1);

    /// <summary>
    /// Whether the picture stands still. The feeds go on. A pause that is set here lasts until it is ended, which
    /// undoes all panning and zooming.
    /// </summary>
    public bool IsPaused
    {
        get => Navigator.Paused is not null;
        set
        {
            var isPaused = IsPaused;
            Set(ref isPaused, value, Affects.Layout);
            if (value)
            {
                Navigator.Pause(isByCode: true);
            }
            else
            {
                Navigator.Resume();
            }
        }
    }

    /// <summary>
    /// The stretch of time on show, from 10 ms to 5 years long. Setting it pauses the chart there, as
    /// <see cref="IsPaused"/> does. Of a live view only the length counts, which becomes the <see cref="Span"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The chart has no clock yet: no series, and no screen.</exception>
    public TrendView View
    {
        get => Navigator.View;
        set
        {
            var view = View;
            Set(ref view, value, Affects.Nothing);
            _poller.UpdateClock();
            Navigator.Show(value);
        }
    }

    /// <summary>Whether the stored past is being read. The lines and the statistics are incomplete meanwhile.</summary>
    public bool IsLoading => _lines.IsLoading;

    internal TrendNavigator Navigator { get; }

    internal long ColumnsRead => _lines.ColumnsRead;

    private protected override bool IsBare =>
        !IsPaused && (IsSqueezed || !(ShowsAxes || ShowsLegend || ShowsStatistics));

    private protected override bool TakesTouches => Navigator.Buttons.IsVisible;

    private protected override bool IsEmpty => _lines.IsEmpty;

    /// <summary>The least, mean and greatest sample of a feed in view, to within a pixel column at each edge.</summary>
    /// <exception cref="ArgumentException">No series shows the feed.</exception>
    public TrendStatistics StatisticsOf(Feed feed) =>
        TrendStatistics.Of(_lines.LineOf(feed).Trace.SummarizeOver(Navigator.End, Navigator.Span));

    /// <summary>Names the series and, while the chart is paused, gives what the cursor reads of each.</summary>
    public override WidgetDescription Describe() =>
        new(
            WidgetRole.Indicator,
            string.Join(", ", Lines.Select(line => IsPaused ? Legend.Describe(line) : Shown(line.Name)))
        );

    internal void OnViewportChanged()
    {
        Invalidate(Affects.Layout);
        var view = (Navigator.Paused?.End, Navigator.Span);
        var hasMoved = view != _reportedView;
        _reportedView = view;
        if (IsPaused)
        {
            Poll();
        }
        else
        {
            Restart();
        }

        if (hasMoved)
        {
            ViewChanged?.Invoke(this, View);
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties
            .Add(Series.Count)
            .Add(Span)
            .Add(Navigator.Span, "ShownSpan")
            .Add(Ahead)
            .Add(Mode)
            .Add(TimeLabels)
            .Add(IsPaused)
            .Add(IsLoading)
            .Add(IsInteractive)
            .Add(ResumeAfter)
            .Add(ShowsLegend)
            .Add(ShowsStatistics)
            .Add(SecondAxis);
    }

    /// <inheritdoc/>
    protected override void OnAttached() => Restart();

    /// <inheritdoc/>
    protected override void OnDetached() => _lines.CancelReads();

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        base.Paint(painter);
        _layout.Paint(painter);
    }

    private protected override Rect ArrangeSurroundings(Rect room)
    {
        if (Navigator.Buttons.IsVisible)
        {
            var (buttons, remainder) = Navigator.Buttons.Divide(room, _layout.PausedSurroundingsHeight(room.Width));
            room = remainder;
            ArrangeChild(Navigator.Buttons, buttons);
            Labels.Reserved = this.InFlow(buttons);
        }

        // The children and the texts are mirrored as they are placed. Of the plot, only its room is.
        room = this.InFlow(_layout.ArrangeSurroundings(room));
        return _layout.HasLegend ? room : base.ArrangeSurroundings(room);
    }

    private protected override void ArrangePlot()
    {
        // A child's room gets mirrored, and the plot does not.
        ArrangeChild(Navigator.Input, this.InFlow(PlotBounds));
        _layout.ArrangePlot();
    }

    private protected override void PaintPlot(Painter painter)
    {
        // A bare plot ends at the card's edge, which would cut the dot. In a pause the cursor has the dots.
        _lines.Paint(painter, marksNewest: !IsBare && !IsPaused);
        if (Navigator.Paused is { } view)
        {
            new TrendCursor(view, Navigator.Window, PlotBounds).Paint(painter, this);
        }
    }

    private protected override void FitRanges()
    {
        Follow(Values, _lines.ExtremesOn(Values, Navigator.End, Navigator.Span));
        if (SecondValues is { } second)
        {
            Follow(second, _lines.ExtremesOn(second, Navigator.End, Navigator.Span));
        }
    }

    private void Restart()
    {
        Values.Reset();
        Second.Reset();
        Poll();
    }

    private void Poll()
    {
        _poller.Read();
        FitRanges();
        var hasNewStatistics = false;
        if (ShowsStatistics || StatisticsChanged is not null)
        {
            hasNewStatistics = _lines.UpdateStatistics(Navigator.End, Navigator.Span);
        }

        var changes = _poller.Redraw();
        if (changes.NeedsLayout || (hasNewStatistics && ShowsStatistics))
        {
            Invalidate(Affects.Layout);
        }

        if (changes.ScrolledBy != 0)
        {
            NoteMotion(PlotBounds, new(-changes.ScrolledBy, 0));
        }

        if (hasNewStatistics)
        {
            StatisticsChanged?.Invoke(this, EventArgs.Empty);
        }
    }
}
