using Gallery;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Tests.Core;

namespace Tft28.Ui.Tests.Widgets;

public class MeterLookTests
{
    public static TheoryData<string> Exhibits => [.. MeterExhibits.All.Select(exhibit => exhibit.Name)];

    [Theory]
    [MemberData(nameof(Exhibits))]
    public void An_exhibit_looks_as_its_picture(string name) =>
        Looks.MatchExhibit(MeterExhibits.All.Single(exhibit => exhibit.Name == name));

    [Fact]
    public void A_readout_shows_each_state() =>
        Looks.MatchInThemes("readout-states", () => new Card { Zoned(new Readout()) }, Poses());

    [Fact]
    public void A_gauge_shows_each_state() =>
        Looks.MatchInThemes("gauge-states", () => Zoned(new Gauge { SetPoint = 20 }), Poses());

    [Fact]
    public void A_bar_shows_each_state() =>
        Looks.MatchInThemes("bar-states", () => new Card { Zoned(new BarMeter { PeakHold = Ms(5000) }) }, Poses());

    [Fact]
    public void A_ring_shows_each_state() =>
        Looks.MatchInThemes(
            "ring-states",
            () =>
                new Rings((Ring)Zoned(new Ring { SetPoint = 20 }), new Ring { Value = 40 })
                {
                    Height = 110,
                    Thickness = 12,
                },
            Poses()
        );

    [Fact]
    public void A_tank_shows_each_state() =>
        Looks.MatchInThemes(
            "tank-states",
            () =>
                new Row
                {
                    Zoned(
                        new Tank
                        {
                            Width = 100,
                            Height = 90,
                            Icon = Icons.Bolt,
                        }
                    ),
                    Zoned(new Tank { IsUpright = false, Grow = 1 }),
                },
            Poses()
        );

    [Fact]
    public void The_meters_and_charts_scale_with_the_theme()
    {
        var options = () => new HarnessOptions { Module = PanelModels.St7796, Theme = Theme.Dark.Scaled(4.0 / 3) };
        var exhibits = MeterExhibits.All.Concat(ChartExhibits.All).ToDictionary(exhibit => exhibit.Name);
        string[][] pages =
        [
            ["Rings", "Lamp"],
            ["Tank", "Readout"],
            ["Gauge"],
            ["Bar meter"],
            ["Trend chart", "Sparkline"],
            ["Histogram"],
            ["Plan"],
        ];

        Looks.Match("scaled", [.. pages.Select(Picture).Chunk(4)]);

        Snapshot Picture(string[] names)
        {
            var column = new Column();
            foreach (var name in names)
            {
                column.Add(exhibits[name].Create());
            }

            using var ui = UiHarness.Show(new ScrollView { Content = column }, options());
            ui.Audit();
            return ui.Capture();
        }
    }

    [Fact]
    public void A_lamp_shows_each_state() =>
        Looks.MatchInThemes(
            "lamp-states",
            () =>
                new Card
                {
                    new Lamp("On") { Value = true },
                    new Lamp("Off"),
                    new Lamp("Blinking")
                    {
                        Value = true,
                        Blinks = true,
                        Fill = Brush.Danger,
                        Icon = Icons.Bolt,
                    },
                    new Lamp("Door") { Value = null },
                    new Lamp("Pump") { Value = true, StaleAfter = Ms(50) },
                    new Lamp("Valve") { Feed = FeedOf(double.PositiveInfinity) },
                    new Lamp("Disabled") { Value = true, IsEnabled = false },
                },
            [(ui, _) => ui.Advance(Ms(100)), (ui, _) => ui.Advance(Ms(600))]
        );

    [Fact]
    public void Gauges_come_in_any_size_and_with_any_range() => Looks.MatchInThemes("gauge-sizes", () => new Wrap
            {
                new Gauge
                {
                    Width = 140,
                    Indicator = GaugeIndicator.Arc,
                    Unit = "%",
                    Decimals = 0,
                    Value = 72,
                    Caption = "Load",
                },
                new Gauge
                {
                    Width = 72,
                    Indicator = GaugeIndicator.Arc,
                    Decimals = 0,
                    Value = 35,
                    Caption = "Fan",
                },
                new Gauge
                {
                    Width = 140,
                    Indicator = GaugeIndicator.Needle,
                    Prefix = SiPrefix.Auto,
                    Unit = "A",
                    Minimum = -0.005,
                    Maximum = 0.005,
                    Value = -0.0012,
                },
                new Gauge
                {
                    Width = 72,
                    Maximum = 1,
                    Value = 2,
                },
            });

    [Fact]
    public void Meters_fit_landscape_and_right_to_left() =>
        Looks.MatchInThemes(
            "right-to-left",
            () =>
                new Row
                {
                    Direction = FlowDirection.RightToLeft,
                    Children =
                    {
                        Zoned(new BarMeter { IsUpright = true, Value = 26 }),
                        new Column
                        {
                            Grow = 1,
                            Children =
                            {
                                new Readout
                                {
                                    Unit = "°C",
                                    Decimals = 1,
                                    Value = -12.5,
                                },
                                new Readout { Role = TextRole.Value },
                                new BarMeter
                                {
                                    Caption = "Speed",
                                    Maximum = 24_000,
                                    Value = 9000,
                                    Unit = "rpm",
                                },
                                new Lamp("Output") { Value = true },
                            },
                        },
                    },
                },
            rotation: Rotation.Clockwise90
        );

    [Theory]
    [InlineData(0, 0)]
    [InlineData(5, -5)]
    [InlineData(double.MinValue, double.MaxValue)]
    [InlineData(0, double.Epsilon)]
    [InlineData(1e15, 1e15 + 1)]
    [InlineData(-1e25, 1e25)]
    [InlineData(0.1, 0.7)]
    public void Any_range_and_size_can_be_drawn(double minimum, double maximum)
    {
        MeterBase[] meters =
        [
            new Readout(),
            new Gauge(),
            new BarMeter(),
            new BarMeter { IsUpright = true },
            new Ring(),
            new Tank(),
            new Tank { IsUpright = false },
        ];
        var stack = new Stack();
        foreach (var meter in meters)
        {
            meter.Minimum = minimum;
            meter.Maximum = maximum;
            meter.Value = minimum;
            meter.Position = new Point(0, 0);
            stack.Add(meter);
        }

        using var ui = UiHarness.Show(stack);
        foreach (var side in (int[])[0, 3, 230, 100_000])
        {
            ui.Run(() =>
            {
                foreach (var meter in meters)
                {
                    meter.Width = side;
                    meter.Height = side;
                }
            });
            ui.VerifyGlass();
        }

        Assert.All(meters, meter => Assert.Equal(MeterState.Live, meter.State));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Meters_keep_the_glass_right(int seed) => GlassPromise.CheckAmongLayouts(seed, MeterKinds.RandomKinds);

    private static Feed FeedOf(double value)
    {
        var feed = new Feed(new FakeTimeProvider(), 16);
        feed.Write(value);
        return feed;
    }

    private static MeterBase Zoned(MeterBase meter)
    {
        meter.Caption = "Voltage";
        meter.Unit = "V";
        meter.Decimals = 1;
        meter.Minimum = 0;
        meter.Maximum = 30;
        meter.UpdateInterval = default;
        meter.Zones =
        [
            new(3, 6, MeterLevel.Good),
            new(24, 27, MeterLevel.Warning),
            MeterZone.Above(27, MeterLevel.Danger),
        ];
        return meter;
    }

    private static Action<UiHarness, Widget>[] Poses() =>
        [
            Pose(meter =>
            {
                meter.Value = 17;
                meter.Value = 12;
            }),
            Pose(meter => meter.Value = 5),
            Pose(meter => meter.Value = 25.3),
            Pose(meter => meter.Value = 28.8),
            Pose(meter => meter.Value = null),
            Pose(meter => meter.Value = 31),
            Pose(meter =>
            {
                meter.Value = 12;
                meter.StaleAfter = Ms(50);
            }),
            Pose(meter =>
            {
                meter.Value = 12;
                meter.IsEnabled = false;
            }),
        ];

    private static Action<UiHarness, Widget> Pose(Action<MeterBase> change) =>
        (ui, _) =>
        {
            foreach (var meter in ui.FindAll<MeterBase>().Where(meter => meter.Caption == "Voltage"))
            {
                ui.Run(() => change(meter));
            }

            ui.Advance(Ms(60));
        };
}
