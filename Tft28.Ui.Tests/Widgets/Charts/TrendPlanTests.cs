namespace Tft28.Ui.Tests.Widgets;

/// <summary>The plot is 200 by 101 pixels for 200 s and 0 to 100, so a column is a second and a row is 1.</summary>
public sealed class TrendPlanTests : IDisposable
{
    private readonly SteppedClock _time = new();
    private readonly TrendChart _chart;
    private readonly UiHarness _ui;

    public TrendPlanTests()
    {
        _chart = new()
        {
            Width = 200,
            Height = 101,
            Span = Seconds(200),
            Axis = new(0, 100),
            ShowsAxes = false,
            ShowsLegend = false,
            Series = [new("Oven", new Feed(_time))],
        };
        _ui = UiHarness.Show(new Page { Content = new Column { _chart } });
    }

    public void Dispose() => _ui.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_statistics_never_leave_less_of_the_plot_than_a_finger_needs(bool isPaused)
    {
        _chart.Series = [new("Oven", new Feed(_time)), new("Core", new Feed(_time))];
        _chart.Plan = new("Plan", [(TimeSpan.Zero, 20), (Seconds(60), 80)]);
        _chart.TimeLabels = TimeLabels.Clock;
        _chart.ShowsAxes = true;
        _chart.ShowsLegend = true;
        _chart.IsPaused = isPaused;
        var heightsWithTable = new List<int>();

        for (var height = 100; height <= 300; height += 10)
        {
            _chart.Height = height;
            var without = PlotHeight(showsStatistics: false);
            var with = PlotHeight(showsStatistics: true);
            if (with != without)
            {
                heightsWithTable.Add(with);
            }
        }

        Assert.InRange(heightsWithTable.Min(), _ui.Theme.TouchTarget, _ui.Theme.TouchTarget + 9);

        int PlotHeight(bool showsStatistics)
        {
            _chart.ShowsStatistics = showsStatistics;
            _ui.Settle();
            return _chart.PlotBounds.Height;
        }
    }

    [Fact]
    public void A_plan_is_dashed_into_the_future_and_moves_with_the_present()
    {
        _ui.Run(() =>
            _chart.Plan = new("Plan", [(Seconds(0), 10), (Seconds(60), 70), (Seconds(90), 70)]) { Brush = Red }
        );

        var ink = _ui.InkOf(_chart);
        Assert.InRange(ink.Stretches(), 10, 14);
        Assert.InRange(ink.Min(point => point.X), 98, 100);
        Assert.All(ink, point => Assert.Equal(Math.Max(30, 189 - point.X), point.Y, 2.0));

        _time.Advance(Seconds(40));
        Assert.InRange(_ui.InkOf(_chart).Min(point => point.X), 58, 60);
        _ui.VerifyGlass();
    }

    [Theory]
    [InlineData(true, 99)]
    [InlineData(false, 69)]
    public void Setting_the_clock_moves_only_a_plan_by_the_wall_clock(bool isRelative, int expected)
    {
        var now = _time.GetUtcNow();
        TrendPlan plan = isRelative
            ? new("Plan", [(Seconds(0), 50), (Seconds(60), 50)]) { Brush = Red }
            : new("Plan", [(now, 50), (now + Seconds(60), 50)]) { Brush = Red };
        _ui.Run(() => _chart.Plan = plan);

        _time.WallOffset = Seconds(30);

        Assert.InRange(_ui.InkOf(_chart).Min(point => point.X), expected - 1, expected + 1);
    }

    [Fact]
    public void The_cursor_reads_the_plan_and_a_pan_reaches_its_end()
    {
        _ui.Run(() =>
        {
            _chart.Height = 200;
            _chart.Axis = new() { Decimals = 0 };
            _chart.Plan = new("Plan", [(Seconds(0), 0), (Seconds(600), 60)], elapsed: Seconds(300));
            _chart.IsPaused = true;
        });
        Assert.Equal(("Oven –, Plan 30", 80), (_chart.Describe().Text, _chart.ShownRange.Max));

        for (var i = 0; i < 6; i++)
        {
            _ui.Drag(_chart.ScreenBounds.Center + new Point(85, 0), _chart.ScreenBounds.Center - new Point(85, 0));
        }

        Assert.Equal(Seconds(300), _chart.View.To - _time.GetUtcNow());
    }

    [Fact]
    public void A_plan_that_cannot_be_drawn_is_refused()
    {
        var endless = Enumerable.Range(0, int.MaxValue).Select(i => (Seconds(i), 1.0));
        IEnumerable<(TimeSpan, double)>[] plans =
        [
            [(Seconds(0), 1)],
            [(Seconds(1), 1), (Seconds(0), 1)],
            [(Seconds(0), 1), (Seconds(1), double.NaN)],
            endless,
        ];

        Assert.All(plans, points =>
            Assert.Contains("2 to 1000", Assert.Throws<ArgumentException>(() => new TrendPlan("P", points)).Message)
        );
    }

    private static TimeSpan Seconds(int count) => TimeSpan.FromSeconds(count);
}
