namespace Tft28.Ui.Widgets;

/// <summary>What a trend draws in its plot: the series, the plan and the mark of the present.</summary>
internal sealed class TrendLines(TrendChart owner, TrendClock clock)
{
    private static readonly IconShape Pointer = new("M0 0h24L12 16z");

    private TrendLine[] _series = [];
    private int? _presentX;
    private bool _wasLoading;

    public ReadOnlySpan<TrendLine> Series => _series;

    public PlanLine? Plan { get; private set; }

    /// <summary>Any of the feeds, all of which have one clock.</summary>
    public Feed? Feed => _series.Length > 0 ? _series[0].Series.Feed : null;

    public bool IsRecorded => Array.Exists(_series, static line => line.Series.Feed.Archive is not null);

    public bool IsLoading => Array.Exists(_series, static line => line.Source.IsLoading);

    /// <summary>Whether the plot, as last built, has nothing to show and is waiting for nothing.</summary>
    public bool IsEmpty { get; private set; }

    /// <summary>The earliest time that has anything to show.</summary>
    public TimeSpan Oldest => _series.Select(line => line.Source.Oldest).Append(Plan?.Start).Min() ?? clock.Now;

    public long ColumnsRead => _series.Sum(line => line.Trace.ColumnsRead);

    public TrendLine LineOf(Feed feed)
    {
        foreach (var line in _series)
        {
            if (line.Series.Feed == feed)
            {
                return line;
            }
        }

        throw new ArgumentException($"{owner} does not show this feed. Add it to its Series first.", nameof(feed));
    }

    /// <summary>A feed that stays keeps what has been read of it.</summary>
    public void SetSeries(TrendSeries[] series)
    {
        var spare = _series.ToList();
        _series = new TrendLine[series.Length];
        for (var i = 0; i < series.Length; i++)
        {
            var one = series[i];
            var old = spare.Find(line => line.Series.Feed == one.Feed && line.Series.GapAfter == one.GapAfter);
            spare.RemoveAll(line => line == old);
            _series[i] = new(one, old?.Source ?? new FeedSource(one.Feed), i, owner.ScaleOf(one.IsOnSecondAxis));
        }

        spare.ForEach(line => line.Source.Cancel());
        UpdateLegend();
    }

    public void SetPlan(TrendPlan? plan)
    {
        Plan = plan is null ? null : new(plan, owner.ScaleOf(plan.IsOnSecondAxis), clock);
        UpdateLegend();
    }

    public void CancelReads() => Array.ForEach(_series, line => line.Source.Cancel());

    /// <summary>Copies what is new in a window.</summary>
    public void Read(TimeWindow window)
    {
        foreach (var line in _series)
        {
            line.Trace.Read(window);
        }
    }

    public Extremes ExtremesOn(ValueScale scale, TimeSpan end, TimeSpan span)
    {
        var extremes = Plan?.Scale == scale ? Plan.ExtremesOver(end - span, end) : Extremes.None;
        foreach (var line in _series)
        {
            if (line.Scale == scale && (scale.Axis.Minimum is null || scale.Axis.Maximum is null))
            {
                extremes = extremes.With(line.Trace.ExtremesOver(end, span));
            }
        }

        return extremes;
    }

    /// <returns>Whether any statistics have changed, or have become complete.</returns>
    public bool UpdateStatistics(TimeSpan end, TimeSpan span)
    {
        var hasChanged = _wasLoading && !IsLoading;
        _wasLoading = IsLoading;
        foreach (var line in _series)
        {
            var statistics = TrendStatistics.Of(line.Trace.SummarizeOver(end, span));
            hasChanged |= statistics != line.Statistics;
            line.Statistics = statistics;
        }

        return hasChanged;
    }

    /// <returns>Whether <see cref="IsEmpty"/> has changed.</returns>
    public bool UpdateIsEmpty()
    {
        var wasEmpty = IsEmpty;
        IsEmpty = Plan is null && !IsLoading && Array.TrueForAll(_series, static line => line.Trace.IsEmpty);
        return IsEmpty != wasEmpty;
    }

    /// <summary>How far the present is from the plot's left edge, if the view reaches into the future.</summary>
    public int? PresentIn(TimeWindow window)
    {
        var column = window.ColumnOf(clock.Now);
        return column >= window.First && column < window.Last ? (int)(column - window.First) : null;
    }

    public void Arrange(TimeWindow window, bool isSwept, string now)
    {
        var plot = owner.PlotBounds;
        foreach (var line in _series)
        {
            line.Trace.Show(window);
            line.Trace.Draw(plot, owner.Theme, isSwept);
        }

        UpdateIsEmpty();
        Plan?.Arrange(window, plot);
        _presentX = plot.X + PresentIn(window);
        if (_presentX is { } x && owner.HasAxes)
        {
            var label = ChartText.Shortened(now);
            var gap = owner.Theme.Px(4);
            var fitsRight = x + gap + owner.Labels.WidthOf(label) <= plot.Right;
            var at = new Point(fitsRight ? x + gap : x - gap, plot.Bottom - 1 - owner.Labels.LineHeight);
            owner.Labels.Add(label, at, fitsRight ? Align.Start : Align.End, Brush.Muted, isBacked: true);
        }
    }

    public void Paint(Painter painter, bool marksNewest)
    {
        var plot = owner.PlotBounds;
        foreach (var line in _series)
        {
            if (line.IsFilled)
            {
                line.PaintFill(painter, owner);
            }
        }

        PaintPresent(painter);
        Plan?.Paint(painter, owner.Dimmed(Plan.Brush));
        for (var i = _series.Length - 1; i >= 0; i--)
        {
            var line = _series[i];
            painter.DrawTrace(plot, line.Trace.Columns, owner.Dimmed(line.Brush));
            if (marksNewest && _series.Length == 1)
            {
                TraceStyle.PaintDot(painter, plot, line.Trace.Newest, owner.Dimmed(line.Brush), owner.Theme);
            }
            else if (marksNewest)
            {
                line.PaintNewest(painter, owner);
            }
            else if (owner.IsPaused && _series.Length > 1)
            {
                line.PaintMarkers(painter, owner, _series.Length);
            }
        }
    }

    private void PaintPresent(Painter painter)
    {
        if (_presentX is not { } x)
        {
            return;
        }

        var plot = owner.PlotBounds;
        var half = owner.Theme.Px(4);
        var pointer = new Rect(x - half, plot.Y, (2 * half) + 1, (2 * half) + 1);
        painter.FillRect(new(x, plot.Y, 1, plot.Height), Brush.Muted);
        if (owner.LocalBounds.Contains(pointer))
        {
            painter.DrawIcon(Pointer, pointer, Brush.Muted);
        }
    }

    private void UpdateLegend() => owner.Lines = Plan is null ? [.. _series] : [.. _series, Plan];
}
