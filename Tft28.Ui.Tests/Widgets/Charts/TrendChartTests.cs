namespace Tft28.Ui.Tests.Widgets;

/// <summary>The plot is 200 by 101 pixels for 20 s and 0 to 100, so a column is 100 ms and a row is 1.</summary>
public sealed class TrendChartTests : IDisposable
{
    private readonly SteppedClock _time = new();
    private readonly Feed _feed;
    private readonly TrendChart _chart;
    private readonly UiHarness _ui;

    public TrendChartTests()
    {
        _feed = new(_time);
        _chart = new()
        {
            Width = 200,
            Height = 101,
            Span = Ms(20_000),
            Axis = new(0, 100),
            ShowsAxes = false,
            ShowsLegend = false,
            Series = [new("V", _feed) { Brush = Red }],
        };
        _ui = UiHarness.Show(new Page { Content = new Column { _chart } });
    }

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void Values_that_are_not_finite_leave_gaps_and_only_the_dot_reaches_outside_the_plot()
    {
        _ui.Run(() =>
        {
            _chart.ShowsAxes = true;
            _chart.Height = 180;
        });
        Write(Ms(1500), 10, double.NaN, 30, double.PositiveInfinity, 1e300, 50);

        var ink = _ui.InkOf(_chart);

        Assert.Equal(3, ink.Stretches());
        var dot = new Rect(_chart.PlotBounds.Width - 5, (_chart.PlotBounds.Height / 2) - 4, 9, 9);
        Assert.All(ink, point => Assert.True(new Rect(_chart.PlotBounds.Size).Contains(point) || dot.Contains(point)));
        Assert.Contains(ink, point => point.Y == 0);
    }

    [Fact]
    public void Zero_lies_at_mid_height_of_the_whole_range_of_int()
    {
        _ui.Run(() => _chart.Axis = new(int.MinValue, int.MaxValue));
        Write(Ms(1000), 0, 0, 0);

        Assert.Equal(50, _ui.InkOf(_chart).Average(point => point.Y), 0.6);
    }

    [Fact]
    public void A_silence_leaves_a_gap_and_the_line_of_a_dead_feed_drifts_away()
    {
        Write(Ms(500), 40, 40, 40);
        Write(Ms(3000), 40);
        Write(Ms(500), 40, 40);
        _time.Advance(Ms(5000));

        var ink = _ui.InkOf(_chart);

        Assert.Equal((2, 149), (ink.Stretches(), ink.Max(point => point.X)));
    }

    [Fact]
    public void One_spike_among_a_million_samples_shows_at_any_span_and_a_frame_reads_only_new_columns()
    {
        for (var i = 0; i < 1_000_000; i++)
        {
            _time.Advance(Ms(0.1));
            _feed.Write(i == 123_457 ? 90 : 20);
        }

        foreach (var span in new[] { 100, 600, 86_400 })
        {
            _ui.Run(() => _chart.Span = TimeSpan.FromSeconds(span));
            var tip = _ui.InkOf(_chart).FindAll(point => point.Y <= 12);
            Assert.InRange(tip.Min(point => point.Y), 9, 10);
            Assert.All(tip, point => Assert.Equal(199 - (87.65 / span * 200), point.X, 2.5));
        }

        var before = _chart.ColumnsRead;
        Write(TimeSpan.FromSeconds(432), 20);
        _ui.Advance(Ms(100));
        Assert.InRange(_chart.ColumnsRead - before, 1, 3);
    }

    [Fact]
    public void A_week_of_one_sample_a_minute_is_one_line_also_when_it_is_loaded_late()
    {
        _ui.Run(() => _chart.Span = TimeSpan.FromDays(7));
        _feed.Write(50);

        _feed.LoadHistory(
            Enumerable.Range(0, 10_100).Select(i => (TimeSpan.FromMinutes(10_100 - i), i == 5060 ? 5.0 : 50))
        );

        var ink = _ui.InkOf(_chart);
        Assert.Equal(200, ink.Select(point => point.X).Distinct().Count());
        Assert.Equal(99.5, ink.MaxBy(point => point.Y).X, 2.0);
    }

    [Fact]
    public void Scrolling_moves_the_picture_by_whole_pixels()
    {
        var random = new Random(1);
        Write(Ms(37), [.. Enumerable.Range(0, 700).Select(_ => random.NextDouble() * 100)]);
        var before = _ui.InkOf(_chart);

        _time.Advance(Ms(5000));

        // A grid line has moved onto another, so even what shows through the ink is the same.
        Assert.Equal(
            before.Where(point => point.X is > 52 and < 195).Select(point => point - new Point(50, 0)),
            _ui.InkOf(_chart).Where(point => point.X is > 2 and < 145)
        );
    }

    [Theory]
    [InlineData(false, 120)]
    [InlineData(true, 240)]
    public void A_sweep_sends_only_its_head(bool isFilled, int pixels)
    {
        _ui.Run(() => _chart.Series = [_chart.Series[0] with { IsFilled = isFilled }]);
        _ui.Run(() => _chart.Mode = TrendMode.Sweep);
        Write(Ms(100), [.. Enumerable.Range(0, 250).Select(i => 50 + (40 * Math.Sin(i / 9.0)))]);
        Assert.Equal(2, _ui.InkOf(_chart).Stretches());

        Write(Ms(100), 50);

        var sent = _ui.Advance(Ms(50));
        Assert.InRange(sent.Changed, 1, pixels);
        _ui.VerifyGlass();
    }

    [Fact]
    public void Nothing_is_drawn_while_nothing_changes_and_nothing_is_read_out_of_sight()
    {
        Write(Ms(100), 10, 20);
        _ui.Advance(Ms(100));
        var frames = _ui.Screen.FrameCount;
        _feed.Write(20);
        _ui.Advance(Ms(300));
        Assert.Equal(frames, _ui.Screen.FrameCount);

        _ui.Run(() => _chart.IsVisible = false);
        var reads = _chart.ColumnsRead;
        Write(Ms(100), 30, 80);
        _ui.Advance(Ms(300));
        Assert.Equal(reads, _chart.ColumnsRead);

        _ui.Run(() => _chart.IsVisible = true);
        Assert.InRange(_ui.InkOf(_chart).Min(point => point.Y), 19, 21);
    }

    [Fact]
    public void Samples_that_come_between_frames_do_not_reach_a_repaint()
    {
        Write(Ms(100), 10, 20);
        _ui.Advance(Ms(100));

        Write(Ms(100), 90, 5);

        _ui.VerifyGlass();
    }

    [Fact]
    public void An_automatic_range_grows_at_once_shrinks_late_and_does_not_breathe()
    {
        _ui.Run(() =>
        {
            _chart.Axis = new(Minimum: 0);
            _chart.Span = Ms(500);
        });
        var ranges = new List<double>();
        for (var i = 0; i < 70; i++)
        {
            var noise = i % 8 == 0 ? 8.1 : 7.9;
            var isSpike = i == 4;
            Write(Ms(250), isSpike ? 75 : noise);
            _ui.Advance(Ms(250));
            ranges.Add(_chart.ShownRange.Max);
        }

        Assert.Equal(80, ranges[4]);
        Assert.InRange(ranges.LastIndexOf(80), 4 + 12, 4 + 28);
        Assert.Equal([10, 80, 10], ranges.Where((max, i) => i == 0 || max != ranges[i - 1]));
    }

    [Fact]
    public void A_tap_pauses_and_reads_true_values_and_live_leads_back()
    {
        ShowSteps();

        _ui.Tap(InPlot(0.25));
        Assert.Equal("V 12.35 mV", _chart.Describe().Text);
        Write(Ms(100), new double[300]);
        _ui.Tap(InPlot(0.75));
        Assert.Equal("V 250.0 V", _chart.Describe().Text);

        _ui.Tap("Live");
        Assert.False(_chart.IsPaused);
        Assert.All(_ui.InkOf(_chart), point => Assert.True(point.Y > _chart.PlotBounds.Height - 5));
    }

    [Fact]
    public void One_finger_pans_moves_the_cursor_and_zooms()
    {
        ShowSteps();

        _ui.Drag(InPlot(0.1), InPlot(0.7));
        Assert.Equal("V 12.35 mV", _chart.Describe().Text);
        var end = _chart.Navigator.Viewport.End;
        Assert.Equal(12, (_feed.Now - end).TotalSeconds, 0.5);

        _ui.Drag(InPlot(0.97), InPlot(0.6));
        Assert.Equal(end, _chart.Navigator.Viewport.End);
        Assert.Equal(0.6, _chart.Navigator.Viewport.Cursor, 0.02);

        _ui.Tap("Zoom in");
        Assert.Equal(Ms(10_000), _chart.Navigator.Span);
        Assert.Equal(4, (end - _chart.Navigator.Viewport.End).TotalSeconds, 0.3);
    }

    [Fact]
    public void A_pinch_zooms()
    {
        ShowSteps();

        _ui.Press(InPlot(0.4));
        _ui.Press(InPlot(0.6), finger: 1);
        _ui.Press(InPlot(0.8), finger: 1);

        Assert.Equal(10, _chart.Navigator.Span.TotalSeconds, 0.6);
    }

    [Fact]
    public void The_knob_alone_pauses_pans_zooms_and_returns()
    {
        ShowSteps();

        _ui.TurnTo("Cursor");
        _ui.PressKey();
        Assert.Equal("V 250.0 V", _chart.Describe().Text);
        _ui.Turn(-30, Ms(10));
        Assert.Equal("V 12.35 mV", _chart.Describe().Text);
        Assert.True(_chart.Navigator.Viewport.End < _feed.Now);
        _ui.PressKey();
        _ui.TurnTo("Zoom out");
        _ui.PressKey();
        Assert.Equal(Ms(40_000), _chart.Navigator.Span);
        _ui.TurnTo("Live");
        _ui.PressKey();

        Assert.Equal(
            (false, Ms(20_000), "Cursor"),
            (_chart.IsPaused, _chart.Navigator.Span, _ui.Screen.Focus.Describe().Text)
        );
    }

    [Fact]
    public void The_cursor_reads_the_ends_of_a_spike_and_a_dash_in_a_gap()
    {
        ShowSteps();
        _feed.Write(-3);
        _ui.Advance(Ms(50));
        _ui.Run(() => _chart.IsPaused = true);
        Assert.Equal("V -3.0…250.0 V", _chart.Describe().Text);

        _ui.Run(() => _chart.IsPaused = false);
        _time.Advance(Ms(10_000));
        _ui.Advance(Ms(50));
        _ui.Tap(InPlot(0.8));
        Assert.Equal("V –", _chart.Describe().Text);
    }

    [Fact]
    public void Bad_settings_are_refused_with_the_remedy() =>
        _ui.Run(() =>
        {
            var spanError = Assert.Throws<ArgumentOutOfRangeException>(() => _chart.Span = TimeSpan.Zero);
            Assert.Contains("300 days", spanError.Message);
            var seriesError = Assert.Throws<ArgumentException>(() =>
                _chart.Series = [new("a", _feed), new("b", new Feed(TimeProvider.System))]
            );
            Assert.Contains("same TimeProvider", seriesError.Message);
            Assert.Throws<ArgumentException>(() => _chart.Series = [null]);
            Assert.Throws<ArgumentException>(() => _chart.Series = [new("a", null)]);
            Assert.All(
                new ChartAxis[]
                {
                    new(5, 5),
                    new(double.NaN),
                    new(0, double.PositiveInfinity),
                    new() { LeastSpan = -1 },
                },
                axis => Assert.Throws<ArgumentOutOfRangeException>(() => _chart.Axis = axis)
            );
        });

    /// <summary>30 s of a small value, and then 10 s of one above the range.</summary>
    private void ShowSteps()
    {
        Write(Ms(100), [.. Enumerable.Range(0, 400).Select(i => i < 300 ? 0.012345 : 250)]);
        _ui.Run(() =>
        {
            _chart.Height = 200;
            _chart.ShowsAxes = true;
            _chart.Axis = new(0, 100) { Unit = "V" };
        });
        _ui.Advance(Ms(50));
    }

    private Point InPlot(double share) =>
        _chart.ScreenBounds.Origin + new Point(_chart.PlotBounds.X + (int)(share * _chart.PlotBounds.Width), 70);

    private void Write(TimeSpan interval, params double[] values)
    {
        foreach (var value in values)
        {
            _time.Advance(interval);
            _feed.Write(value);
        }
    }
}
