using System.Globalization;
using Tft28.Ui.Benchmarks;
using Tft28.Ui.Tests.Core;

namespace Tft28.Ui.Tests.Widgets;

public class ChartTests
{
    private static readonly double[] Awkward = [10, double.NaN, 30, double.PositiveInfinity, 1e300, 50];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Partial_repaints_equal_a_fresh_render(int seed) =>
        GlassPromise.CheckAmongLayouts(seed, ChartKinds.RandomKinds);

    [Theory]
    [InlineData(0, 100, "", "0 25 50 75 100")]
    [InlineData(0, 15, "", "0 5 10 15")]
    [InlineData(-0.002, 0.002, "", "-2m -1m 0 1m 2m")]
    [InlineData(0, 1, "de-DE", "0 0,25 0,50 0,75 1,00")]
    [InlineData(0, 6e6, "", "0 2M 4M 6M")]
    [InlineData(11.998, 12.002, "", "11.998 11.999 12.000 12.001 12.002")]
    [InlineData(0, 1e300, "", "0 2.5E299 5E299 7.5E299 1E300")]
    public void Ticks_are_round_and_written_in_the_culture(double min, double max, string culture, string expected)
    {
        var owner = new Label();
        var scale = new ValueScale { Axis = new(min, max) };
        using var ui = UiHarness.Show(owner, new() { Culture = new CultureInfo(culture) });
        scale.Follow((0, 0), default);

        Assert.Equal(
            expected,
            string.Join(
                ' ',
                Enumerable.Range(0, scale.TickCount).Select(i => new ChartText(owner).Tick(scale, i).ToString())
            )
        );
    }

    [Fact]
    public void An_automatic_range_holds_any_data_and_has_ticks()
    {
        double[] values = [0, 5e-324, -1e-250, 1e-9, 0.3, 1, 1 + 1e-15, -7, 12.001, 1e15, 1e300, -1e300];
        var pairs = from a in values from b in values where a <= b select (a, b);
        foreach (
            var (axis, (a, b)) in from axis in new ChartAxis[]
            {
                new(),
                new(Minimum: -7),
                new(Maximum: 1),
                new() { LeastSpan = 2 },
            }
            from pair in pairs
            select (axis, pair)
        )
        {
            var scale = new ValueScale { Axis = axis };
            scale.Follow((a, b), default);
            Assert.True(
                scale.Min < scale.Max
                    && scale.TickCount is 4 or 5
                    && (axis.Minimum is not null || scale.Min <= a)
                    && (axis.Maximum is not null || scale.Max >= b),
                $"{a}..{b} on {axis} gave {scale.Min}..{scale.Max} with {scale.TickCount} ticks"
            );
            foreach (var time in new[] { Ms(1), Ms(4000), Ms(8000) })
            {
                var isChanged = scale.Follow((a, b), time);
                Assert.False(isChanged, $"{a}..{b} on {axis} breathes");
            }
        }
    }

    [Theory]
    [InlineData("waveform")]
    [InlineData("curve")]
    [InlineData("bars")]
    public void Values_that_are_not_finite_leave_gaps_and_nothing_is_drawn_outside_the_plot(string kind)
    {
        var plot = new XyPlot { Foreground = Red, JoinsPoints = true };
        plot.SetPoints([0, 1, 2, 3, 4, 5], Awkward);
        if (kind == "waveform")
        {
            plot.SetWaveform(Awkward);
        }

        Chart chart =
            kind == "bars" ? new BarChart([.. Awkward.Select(value => new Bar(null, value) { Brush = Red })]) : plot;
        chart.Axis = new(0, 100);
        using var ui = UiHarness.Show(chart);

        var ink = ui.InkOf(chart);

        Assert.Equal(kind == "bars" ? 4 : 3, ink.Stretches());
        Assert.All(ink, point => Assert.True(new Rect(chart.PlotBounds.Size).Contains(point)));
    }

    [Fact]
    public void A_range_shrinks_after_the_limit_that_held_it_open_has_gone()
    {
        var chart = new BarChart(new Bar("a", 1)) { Limits = [new(1000)] };
        using var ui = UiHarness.Show(chart);
        Assert.Equal((0, 1000), chart.ShownRange);

        ui.Run(() => chart.Limits = []);
        ui.Advance(Ms(8000));

        Assert.Equal((0, 2), chart.ShownRange);
    }

    [Fact]
    public void A_waveform_keeps_one_spike_among_a_million_samples()
    {
        var plot = new XyPlot { Foreground = Red, Axis = new(-1, 1) };
        var samples = new double[1_000_000];
        samples[750_001] = 1;
        plot.SetWaveform(samples);
        using var ui = UiHarness.Show(plot);

        var tip = ui.InkOf(plot).MinBy(point => point.Y);

        AssertNear(new(plot.PlotBounds.Width * 3 / 4, 0), tip, within: 1);
    }

    [Fact]
    public void A_range_shrinks_in_its_time_after_the_last_change_and_then_the_chart_rests()
    {
        var chart = new BarChart(new Bar("a", 900));
        using var ui = UiHarness.Show(chart);

        ui.Run(() => chart.SetBars(new Bar("a", 9)));
        Assert.Equal((0, 1000), chart.ShownRange);
        ui.Advance(Ms(11_000));

        Assert.Equal((0, 10), chart.ShownRange);
        Assert.Equal(Clock.Never, ui.Screen.Animator.NextDue);
    }

    [Fact]
    public void A_sparkline_follows_its_feed_and_lets_go_of_it()
    {
        var time = new SteppedClock();
        var line = new Sparkline(new Feed(time))
        {
            Foreground = Red,
            Span = Ms(8000),
            Width = 80,
            Height = 28,
        };
        using var ui = UiHarness.Show(line);
        foreach (var value in new[] { 1, 1, double.NaN, 2, 9 })
        {
            time.Advance(Ms(1000));
            line.Feed.Write(value);
        }

        var ink = ui.InkFrom(line.ScreenBounds.Origin);
        Assert.Equal((2, 78), (ink.Stretches(), ink.Max(point => point.X)));

        ui.Run(() => line.Feed = null);
        Assert.Empty(ui.InkFrom(default));
    }

    [Fact]
    public void Too_much_data_and_data_that_cannot_be_plotted_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new BarChart(new Bar[257]));
        Assert.Throws<ArgumentException>(() => new XyPlot().SetPoints([1], [1, 2]));
        Assert.Throws<ArgumentException>(() => new XyPlot().SetPoints(new double[10_001], new double[10_001]));
        Assert.Throws<ArgumentOutOfRangeException>(() => new XyPlot().SetWaveform([1, 2], step: double.NaN));
    }

    [Fact]
    public void Charts_with_axes_allocate_nothing_in_a_steady_frame()
    {
        using var run = new SceneRun(
            new BusyScene(),
            new() { Module = PanelModels.TftH028A1, Pins = { Dc = 25 } },
            clock => new DiscardingPorts(clock)
        );
        run.Play();
        var before = GC.GetAllocatedBytesForCurrentThread();

        run.Play();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private sealed class BusyScene : Scene
    {
        private readonly SteppedClock _time = new();
        private readonly XyPlot _plot = new() { Height = 70 };
        private readonly BarChart _bars = new() { Height = 70 };
        private readonly Feed _feed;

        public BusyScene()
        {
            _feed = new(_time);
            var trend = new TrendChart
            {
                Height = 90,
                Span = Ms(2000),
                Series = [new("a", _feed), new("b", _feed) { IsOnSecondAxis = true }],
                Limits = [new(1, "top")],
            };
            Content = new Column { trend, _plot, _bars, new Sparkline(_feed) };
        }

        public override void Apply(int n)
        {
            _time.Advance(Ms(17));
            _feed.Write(n % 10);
            if (n % 21 == 0)
            {
                _plot.SetWaveform([0, n % 10, 9]);
                _bars.SetBars(new("a", n % 10), new("b", 9));
            }
        }
    }
}
