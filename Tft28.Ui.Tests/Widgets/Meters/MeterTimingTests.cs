using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>What all meters do as samples come and stop.</summary>
public class MeterTimingTests
{
    private readonly FakeTimeProvider _time = new();
    private readonly Feed _feed;

    public MeterTimingTests() => _feed = new(_time, 64);

    public static TheoryData<string> Kinds => ["readout", "gauge", "bar", "ring", "tank"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_feed_that_stops_shows_stale_in_time_and_no_trace_of_its_value(string kind)
    {
        var meter = Create(kind);
        using var ui = Show(meter);
        Assert.Equal(MeterState.NoData, meter.State);

        var pictures = new List<Snapshot>();
        foreach (var value in new double[] { 20, 75 })
        {
            ui.Advance(Ms(130));
            _feed.Write(value);
            ui.Settle();
            ui.Advance(Ms(1995) - _feed.Age.Value);
            Assert.Equal(MeterState.Live, meter.State);
            ui.Advance(Ms(5));
            Assert.Equal(new(WidgetRole.Indicator, "Stale"), meter.Describe());
            pictures.Add(ui.Capture());
        }

        Assert.Equal(pictures[0], pictures[1]);
    }

    [Fact]
    public void A_page_that_opens_later_goes_by_the_age_of_the_sample()
    {
        using var ui = Show(new Label());
        _feed.Write(5);
        var early = Create("readout");
        var late = Create("readout");
        ui.Advance(Ms(1500));

        ui.Run(() => ui.Screen.Content = early);
        Assert.Equal(MeterState.Live, early.State);
        ui.Advance(Ms(2000) - _feed.Age.Value);
        Assert.Equal(MeterState.Stale, early.State);

        ui.Run(() =>
        {
            ui.Screen.Content = late;
            Assert.Equal(MeterState.Stale, late.State);
        });
    }

    [Fact]
    public void A_covered_page_is_stale_before_it_shows_again()
    {
        var meter = Create("readout");
        using var ui = Show(meter);
        _feed.Write(5);
        ui.Run(() => ui.Screen.Navigator.Push(new Page()));

        ui.Advance(Ms(2000));

        Assert.Equal((false, MeterState.Stale), (meter.IsShown, meter.State));
    }

    [Fact]
    public void A_plain_value_goes_stale_only_if_asked_also_off_the_screen_and_an_equal_one_renews_it()
    {
        var forever = new Readout { Value = 1 };
        var watched = new Readout { Value = 1, StaleAfter = Ms(500) };
        var column = new Column { forever, watched };
        using var ui = Show(column);

        ui.Advance(Ms(3000));
        Assert.Equal((MeterState.Live, MeterState.Stale), (forever.State, watched.State));
        ui.Run(() => watched.Value = 1);
        Assert.Equal(MeterState.Live, watched.State);

        ui.Run(() => column.Children.Remove(watched));
        ui.Advance(Ms(600));
        ui.Run(() => column.Add(watched));
        Assert.Equal(MeterState.Stale, watched.State);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_live_feed_at_a_constant_value_runs_no_frames(string kind)
    {
        var meter = Create(kind);
        using var ui = Show(meter);
        _feed.Write(42);
        ui.Settle();
        var frames = ui.Screen.FrameCount;
        var sent = ui.Module.Sent;

        for (var i = 0; i < 60; i++)
        {
            _feed.Write(42);
            ui.Advance(Ms(100));
        }

        Assert.Equal((MeterState.Live, frames, 0), (meter.State, ui.Screen.FrameCount, (ui.Module.Sent - sent).Bytes));
    }

    [Fact]
    public void The_number_changes_calmly_and_the_last_sample_shows_in_the_end()
    {
        var meter = Create("readout");
        var texts = new HashSet<string>();
        using var ui = Show(meter);
        var start = ui.Screen.Clock.Now;

        for (var i = 1; i <= 50; i++)
        {
            _feed.Write(i);
            ui.Advance(Ms(20));
            texts.Add(meter.Text);
        }

        Assert.InRange(texts.Count, 4, 1 + ((ui.Screen.Clock.Now - start) / meter.UpdateInterval));
        Assert.NotEqual("50.0 V", meter.Text);
        ui.Advance(Ms(320));
        Assert.Equal("50.0 V", meter.Text);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_limit_or_a_change_of_state_does_not_wait(string kind)
    {
        var meter = Create(kind);
        meter.UpdateInterval = Ms(60_000);
        meter.Zones = [MeterZone.Above(90, MeterLevel.Danger), MeterZone.Above(80, MeterLevel.Warning)];
        using var ui = Show(meter);

        var shown = ((double[])[10, 11, 80, 95, 100.04, 100.06, -1, double.NaN, double.NegativeInfinity, 12]).Select(
            value =>
            {
                _feed.Write(value);
                ui.Settle();
                return $"{meter.Text} {meter.Level}".Trim();
            }
        );

        Assert.Equal(
            [
                "10.0 V",
                "10.0 V",
                "80.0 V Warning",
                "95.0 V Danger",
                "95.0 V Danger",
                "Over range",
                "Under range",
                "No data",
                "Under range",
                "12.0 V",
            ],
            shown
        );
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_meter_keeps_its_size_over_its_whole_range(string kind)
    {
        var meter = Create(kind);
        meter.UpdateInterval = TimeSpan.Zero;
        meter.Value = 0;
        if (meter is BarMeter bar)
        {
            bar.IsUpright = true;
        }

        using var ui = Show(new Row { meter });
        var size = meter.Bounds.Size;

        Assert.All((double[])[9.9, 55, 100], value =>
        {
            ui.Run(() => meter.Value = value);
            Assert.Equal(size, meter.Bounds.Size);
        });
    }

    [Fact]
    public void A_value_takes_the_place_of_a_feed()
    {
        var meter = Create("readout");
        using var ui = Show(meter);

        ui.Run(() => meter.Value = 3);
        _feed.Write(9);
        ui.Advance(Ms(3000));

        Assert.Equal((null, "3.0 V"), (meter.Feed, meter.Text));
    }

    [Fact]
    public void The_peak_misses_no_spike_between_frames_and_drops_after_its_time()
    {
        var bar = new BarMeter
        {
            Feed = _feed,
            PeakHold = Ms(800),
            StaleAfter = Timeout.InfiniteTimeSpan,
        };
        using var ui = Show(bar);

        Spike(90);
        Assert.Equal((10, 90), (bar.Value, bar.Peak));
        ui.Advance(Ms(500));
        Spike(60);
        ui.Advance(Ms(200));
        Assert.Equal(90, bar.Peak);
        ui.Advance(Ms(350));
        Assert.Equal(60, bar.Peak);
        ui.Advance(Ms(600));
        Assert.Equal(10, bar.Peak);

        ui.Run(() => bar.PeakHold = Timeout.InfiniteTimeSpan);
        Spike(70);
        ui.Advance(Ms(5000));
        Assert.Equal(70, bar.Peak);
        ui.Run(bar.ResetPeak);
        Assert.Equal(10, bar.Peak);
        ui.VerifyGlass();

        void Spike(double value)
        {
            _feed.Write(value);
            _feed.Write(10);
            ui.Settle();
        }
    }

    [Fact]
    public void Meters_on_a_busy_feed_allocate_nothing()
    {
        var content = new Column
        {
            Create("readout"),
            Create("bar"),
            new Lamp("On") { Feed = _feed, Blinks = true },
            Create("gauge"),
        };

        var allocated = MotionChecks.AllocatedBy(content, warmUps: 1500, frames: 400, WriteSample, _time);

        Assert.Equal(0, allocated);

        void WriteSample(int frame) => _feed.Write(50 + (45 * Math.Sin(frame / 20.0)));
    }

    private UiHarness Show(Widget widget) => UiHarness.Show(new Column { widget }, new() { Time = _time });

    private MeterBase Create(string kind)
    {
        MeterBase meter = kind switch
        {
            "readout" => new Readout(),
            "gauge" => new Gauge(),
            "ring" => new Ring { Height = 120 },
            "tank" => new Tank(),
            _ => new BarMeter { PeakHold = Ms(500) },
        };
        meter.Feed = _feed;
        meter.Unit = "V";
        meter.Decimals = 1;
        meter.Minimum = 0;
        meter.Maximum = 100;
        return meter;
    }
}
