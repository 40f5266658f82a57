using Tft28.Ui.Tests.Core;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>The plot is 200 by 101 pixels for 200 s and 0 to 100, so a column is a second and a row is 1.</summary>
public sealed class TrendPlanTests : IDisposable
{
    private readonly FeedTests.SteppedClock _time = new();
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
