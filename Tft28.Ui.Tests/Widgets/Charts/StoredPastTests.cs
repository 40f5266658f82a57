using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>The plot is 200 by 101 pixels for 200 s and 0 to 100, so a column is a second and a row is 1.</summary>
public sealed class StoredPastTests : IDisposable
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    private readonly FakeTimeProvider _time = new(new(2026, 7, 1, 12, 0, 0, TimeSpan.Zero));
    private readonly Feed _feed;
    private readonly FakeArchive _archive;
    private readonly TrendChart _chart;
    private readonly Column _column;
    private UiHarness _ui;

    public StoredPastTests()
    {
        _feed = new(_time);
        _archive = new(_feed);
        _chart = new()
        {
            Width = 200,
            Height = 101,
            Span = 200 * Second,
            Axis = new(0, 100),
            ShowsAxes = false,
            ShowsLegend = false,
            Series = [new("V", _feed) { Brush = Red, IsFilled = false }],
        };
        _column = new() { _chart };
    }

    public void Dispose() => _ui?.Dispose();

    [Fact]
    public void A_live_chart_shows_the_stored_past_and_goes_on_without_reading_again()
    {
        _archive.Store(Hour, Second / 4, _ => 30);
        Show();
        Assert.Equal([70], RowsOfInk());

        Write(300, Second / 2, 60);

        var ink = _ui.InkOf(_chart);
        Assert.Equal((1, 0, 1), (ink.Stretches(), ink.Min(point => point.X), _archive.Reads));
        Assert.All(ink.Where(point => point.X < 45), point => Assert.InRange(point.Y, 69, 71));
        Assert.All(ink.Where(point => point.X > 55), point => Assert.InRange(point.Y, 39, 41));
    }

    [Fact]
    public void A_sparkline_shows_the_stored_past_and_cancels_when_it_leaves()
    {
        _archive.Store(Hour, Second, _ => 30);
        var line = new Sparkline(_feed) { Foreground = Red, Width = 120 };
        _column.Children.Clear();
        _column.Add(line);
        Show();
        Assert.InRange(_ui.InkFrom(default).Select(point => point.X).Distinct().Count(), 116, 120);

        _archive.IsLate = true;
        _ui.Run(() => line.Span = Hour);
        _ui.Run(_column.Children.Clear);

        Assert.True(Assert.Single(_archive.Waiting).Token.IsCancellationRequested);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(7200)]
    [InlineData(200 * 86_400)]
    public void Each_sample_counts_once_however_late_the_answer_comes(int seconds)
    {
        _chart.Span = seconds * Second;
        _archive.Store(50 * Second, Second, _ => 10);
        _archive.IsLate = true;
        Write(20, Ms(250.3), 40);
        Show();
        Write(20, Ms(250.3), 40);

        _archive.Answer();
        Write(60, Ms(250.3), 40);

        var statistics = _chart.StatisticsOf(_feed);
        Assert.Equal((10, 40, 150), (statistics.Min, statistics.Max, statistics.Count));
        Assert.Equal(30, statistics.Mean, 1e-9);
    }

    [Fact]
    public void A_chart_that_was_out_of_view_for_long_still_counts_each_sample_once()
    {
        _chart.Span = 2 * Hour;
        Show();
        _ui.Run(() => _chart.IsVisible = false);
        for (var i = 0; i < 3600; i++)
        {
            _time.Advance(Second);
            _feed.Write(i);
        }

        _ui.Run(() => _chart.IsVisible = true);
        _ui.Advance(Ms(350));

        Assert.Equal((3600, 2), (_chart.StatisticsOf(_feed).Count, _archive.Reads));
    }

    [Fact]
    public void What_only_the_memory_has_is_shown_too()
    {
        _feed.Archive = null;
        Write(50, Second, 10);
        _feed.Archive = _archive;
        Write(50, Second, 30);

        Show();

        var statistics = _chart.StatisticsOf(_feed);
        Assert.Equal((1, 100), (_archive.Reads, statistics.Count));
        Assert.Equal(20, statistics.Mean, 1e-9);
    }

    [Fact]
    public void Loaded_history_is_shown_on_a_recorded_feed_before_its_first_sample()
    {
        _feed.LoadHistory(Enumerable.Range(1, 100).Select(age => (age * Second, 30.0)));

        Show();

        Assert.Equal([70], RowsOfInk());
        Assert.Equal((100, false), (_chart.StatisticsOf(_feed).Count, _chart.IsLoading));
    }

    [Fact]
    public void One_read_is_under_way_at_a_time_and_a_stale_answer_is_dropped()
    {
        _archive.Store(10 * Hour, Second, age => Math.Floor(age / Hour) * 10);
        _archive.IsLate = true;
        Show();

        ShowPast(2.5 * Hour);
        ShowPast(7.5 * Hour);
        Assert.True(Assert.Single(_archive.Waiting).Token.IsCancellationRequested);
        _archive.Answer();
        Assert.Equal(0, ColumnsOfInk());
        Assert.True(_chart.IsLoading);
        _archive.Answer();
        _ui.Advance(Ms(120));

        Assert.Equal(("V 70.00", 2, false), (_chart.Describe().Text, _archive.Reads, _chart.IsLoading));
    }

    [Fact]
    public void Series_are_answered_in_any_order()
    {
        var other = new Feed(_time);
        var otherArchive = new FakeArchive(other) { IsLate = true };
        _archive.IsLate = true;
        _archive.Store(Hour, Second, _ => 30);
        otherArchive.Store(Hour, Second, _ => 60);
        _chart.Series = [new("a", _feed), new("b", other)];
        var complete = new List<(double, double)>();
        _chart.StatisticsChanged += (_, _) =>
        {
            if (!_chart.IsLoading)
            {
                complete.Add((_chart.StatisticsOf(_feed).Mean, _chart.StatisticsOf(other).Mean));
            }
        };
        Show();

        otherArchive.Answer();
        _ui.Advance(Ms(120));
        Assert.Equal((0, 60), (_chart.StatisticsOf(_feed).Count, _chart.StatisticsOf(other).Mean));
        _archive.Answer();
        _ui.Advance(Ms(120));

        Assert.Equal([(30, 60)], complete.Distinct());
    }

    [Fact]
    public void The_line_stays_while_a_zoom_is_read()
    {
        _archive.Store(Hour, Second, _ => 30);
        Show();
        _archive.IsLate = true;

        _ui.Run(() => _chart.IsPaused = true);
        _ui.Tap("Zoom in");

        Assert.InRange(_chart.PlotBounds.Width - ColumnsOfInk(), 0, 4);
        Assert.True(_chart.IsLoading);
    }

    [Fact]
    public void A_failed_read_leaves_the_memory_on_show_and_is_tried_less_and_less_often()
    {
        _archive.Store(Hour, Second, _ => 30);
        _archive.IsBroken = true;
        Show();

        Write(100, Second, 60);
        Assert.Equal([40], RowsOfInk());
        Assert.Equal((7, false), (_archive.Reads, _chart.IsLoading));

        _archive.IsBroken = false;
        Write(30, Second, 60);
        Assert.Equal(30, _chart.StatisticsOf(_feed).Min);
    }

    [Fact]
    public void A_chart_that_leaves_cancels_its_read_and_reads_again_when_it_is_back()
    {
        _archive.Store(Hour, Second, _ => 30);
        _archive.IsLate = true;
        Show();

        _ui.Run(_column.Children.Clear);
        Assert.True(Assert.Single(_archive.Waiting).Token.IsCancellationRequested);
        _archive.IsLate = false;
        _archive.Answer();
        _ui.Run(() => _column.Add(_chart));

        Assert.Equal([70], RowsOfInk());
    }

    [Fact]
    public void A_past_that_has_changed_is_read_again()
    {
        _archive.Store(Hour, Second, _ => 30);
        Show();

        _archive.Store(Hour, Second, _ => 80);
        _ui.Advance(Ms(120));

        Assert.Equal([20], RowsOfInk());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Zooming_and_panning_reach_two_years_back(bool byKnob)
    {
        _archive.Store(730 * Day, Hour, age => age > 700 * Day ? 90 : 10);
        _chart.Height = 200;
        _chart.Span = 30 * Day;
        Show();
        _ui.Run(() => _chart.IsPaused = true);

        for (var i = 0; i < 5; i++)
        {
            _ui.Tap("Zoom out");
        }

        // The view is a tenth wider than the past. The cursor's dot covers a little of the line.
        Assert.Equal(_chart.PlotBounds.Width / 1.1, ColumnsOfInk(), 6.0);
        Assert.Equal(730 * 24, _chart.StatisticsOf(_feed).Count);
        _ui.Tap("Zoom in");
        _ui.Tap("Zoom in");
        if (byKnob)
        {
            _ui.TurnTo("Cursor");
            _ui.PressKey();
            _ui.Turn(-150, Ms(10));
        }

        for (var i = 0; i < 6 && !byKnob; i++)
        {
            _ui.Drag(_chart.ScreenBounds.Center - new Point(80, 0), _chart.ScreenBounds.Center + new Point(80, 0));
        }

        _ui.Advance(Ms(250));
        Assert.InRange((_time.GetUtcNow() - _chart.View.From).TotalDays, 730, 850);
        Assert.Equal(90, _chart.StatisticsOf(_feed).Max);
    }

    [Fact]
    public void Zoomed_in_between_two_slow_samples_the_line_still_passes()
    {
        _archive.Store(10 * Hour, Hour, _ => 30);
        _chart.Series = [new("V", _feed) { Brush = Red, GapAfter = 2 * Hour }];
        Show();

        ShowPast(2.5 * Hour);

        Assert.InRange(_chart.PlotBounds.Width - ColumnsOfInk(), 0, 8);
    }

    [Fact]
    public void A_steady_live_frame_allocates_nothing()
    {
        _archive.Store(20 * Second, Ms(20), _ => 30);
        _time.SetLocalTimeZone(TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"));
        _chart.Height = 200;
        _chart.Span = 4 * Second;
        _chart.ShowsAxes = true;
        _chart.ShowsLegend = true;
        _chart.ShowsStatistics = true;
        _chart.Plan = new("Plan", [(TimeSpan.Zero, 20), (Hour, 80)]);
        _column.Add(new Sparkline(_feed) { Span = 4 * Second });

        var allocated = MotionChecks.AllocatedBy(_column, warmUps: 900, frames: 300, WriteSample, _time);

        Assert.Equal(0, allocated);
        Assert.InRange(_chart.StatisticsOf(_feed).Count, 100, 120);

        void WriteSample(int frame) => _feed.Write(50 + (45 * Math.Sin(frame / 20.0)));
    }

    private void Show()
    {
        _ui = UiHarness.Show(new Page { Content = _column }, new() { Time = _time });
        _ui.Advance(Ms(120));
    }

    private void ShowPast(TimeSpan age)
    {
        var end = _time.GetUtcNow() - age;
        _ui.Run(() =>
        {
            _chart.IsInteractive = false;
            _chart.View = new(end - (200 * Second), end);
        });
        _ui.Advance(Ms(120));
    }

    private int ColumnsOfInk() =>
        _ui.InkOf(_chart).Where(new Rect(_chart.PlotBounds.Size).Contains).DistinctBy(point => point.X).Count();

    /// <summary>The middle row of the line in each column, each row once.</summary>
    private IEnumerable<int> RowsOfInk() =>
        _ui.InkOf(_chart)
            .GroupBy(point => point.X)
            .Select(column => (int)column.Average(point => point.Y + 0.5))
            .Distinct();

    private void Write(int count, TimeSpan interval, double value)
    {
        for (var i = 0; i < count; i++)
        {
            if (_ui is null)
            {
                _time.Advance(interval);
            }
            else
            {
                _ui.Advance(interval);
            }

            _feed.Write(value);
        }

        _ui?.Advance(Ms(120));
    }
}
