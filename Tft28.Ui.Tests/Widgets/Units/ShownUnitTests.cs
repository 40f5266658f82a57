namespace Tft28.Ui.Tests.Widgets;

public class ShownUnitTests
{
    private readonly SteppedClock _time = new();

    [Theory]
    [InlineData("°C", SiPrefix.None, 1, 71.4, "160.5 °F")]
    [InlineData("°C", SiPrefix.None, null, -20, "-4.000 °F")]
    [InlineData("Δ°C", SiPrefix.None, 0, 5, "9 Δ°F")]
    [InlineData("bar", SiPrefix.None, 1, 4.6, "67 psi")]
    [InlineData("mm", SiPrefix.None, 0, 127, "5.00 in")]
    [InlineData("m", SiPrefix.Milli, 0, 0.127, "5.00 in")]
    [InlineData("g", SiPrefix.Kilo, 1, 1000, "2.2 lb")]
    [InlineData("Pa", SiPrefix.Auto, 2, 101_325, "14.70 psi")]
    [InlineData("g", SiPrefix.None, 1, 2, "2.0 g")]
    public void A_readout_follows_a_switch_at_once(
        string unit,
        SiPrefix prefix,
        int? decimals,
        double value,
        string text
    )
    {
        var readout = new Readout
        {
            Unit = unit,
            Prefix = prefix,
            Decimals = decimals,
            Value = value,
            UpdateInterval = TimeSpan.FromMinutes(1),
        };
        using var ui = UiHarness.Show(new Column { readout });
        var before = ui.Capture();

        Switch(ui, UnitChoices.UnitedStates);
        Assert.Equal((text, value, value), (readout.Text, readout.Value, readout.Describe().Value));
        Assert.Contains(text.Split(' ')[1], ui.PaintedTexts());

        Switch(ui, UnitChoices.Default);
        Assert.Equal(before.Pixels, ui.Capture().Pixels);
    }

    [Fact]
    public void A_meters_state_and_level_do_not_depend_on_the_users_unit()
    {
        var own = Create(convertsUnit: false);
        var converted = Create(convertsUnit: null);
        using var ui = UiHarness.Show(new Column { own, converted });
        Switch(ui, UnitChoices.UnitedStates);

        foreach (var value in (double[])[69.9, 70, 68.5, 67.9, 100.4, 100.6, -0.4, -0.6, 1e308, 50])
        {
            ui.Run(() => Array.ForEach([own, converted], meter => meter.Value = value));
            Assert.Equal((own.State, own.Level), (converted.State, converted.Level));
        }

        Assert.Equal(("50 °C", "122 °F"), (own.Text, converted.Text));

        static BarMeter Create(bool? convertsUnit) =>
            new()
            {
                Unit = "°C",
                Decimals = 0,
                ConvertsUnit = convertsUnit,
                Zones = [MeterZone.Above(70, MeterLevel.Warning)],
            };
    }

    [Theory]
    [InlineData("gauge")]
    [InlineData("bar")]
    [InlineData("bars")]
    [InlineData("plot")]
    [InlineData("trend")]
    [InlineData("paused trend")]
    public void A_widget_looks_as_if_the_program_had_used_the_users_unit(string kind)
    {
        using var converted = Show(kind, "°C", celsius => celsius);
        using var native = Show(kind, "°F", celsius => (celsius * 1.8) + 32);
        Assert.NotEqual(native.PaintedTexts(), converted.PaintedTexts());

        Switch(converted, UnitChoices.UnitedStates);

        Assert.Equal(native.PaintedTexts(), converted.PaintedTexts());
        Assert.Equal(native.Capture().Pixels, converted.Capture().Pixels);
    }

    [Fact]
    public void A_charts_statistics_stay_in_the_programs_unit()
    {
        using var ui = Show("trend", "°C", celsius => celsius);
        var chart = ui.Find<TrendChart>();

        Switch(ui, UnitChoices.UnitedStates);

        Assert.Equal(115, chart.StatisticsOf(chart.Series[0].Feed).Max);
        Assert.Contains("239.0 °F", ui.PaintedTexts());
    }

    [Fact]
    public void A_logarithmic_axis_gets_the_decades_of_the_users_unit()
    {
        var plot = new XyPlot
        {
            Axis = new() { Unit = "bar", IsLogarithmic = true },
        };
        plot.SetPoints([1, 2], [0.1, 50]);
        using var ui = UiHarness.Show(plot);

        Switch(ui, UnitChoices.UnitedStates);

        Assert.Equal((1, 1000), plot.ShownRange);
    }

    [Fact]
    public void An_axis_that_cannot_be_converted_keeps_the_programs_unit()
    {
        ChartAxis[] axes =
        [
            new() { Unit = "°C", ConvertsUnit = false },
            new() { Unit = "°C", IsLogarithmic = true },
            new() { Unit = "°C", Format = value => $"{value}°" },
            new(0, 1e-200) { Unit = "°C" },
        ];

        Assert.All(axes, axis => Assert.Equal((axis, null), axis.In(UnitChoices.UnitedStates)));
    }

    [Theory]
    [InlineData("251.3 °C > 250 °C", "484.3 °F > 482 °F")]
    [InlineData("180 °C > 176.666666666667 °C", "356 °F > 350 °F")]
    [InlineData("1000 bar > 1 bar", "14504 psi > 14.5 psi")]
    [InlineData("1.234 bar > 1 bar", "17.9 psi > 14.5 psi")]
    [InlineData("1.2E-09 mbar > 1E-09 mbar", "0.0000000000174 psi > 0.0000000000145 psi")]
    [InlineData("2E-16 bar > 1E-16 bar", "2E-16 bar > 1E-16 bar")]
    [InlineData("1,250 °C > 1,200 °C", "1,250 °C > 1,200 °C")]
    [InlineData("1,234 °C > 1,111 °C", "1,234 °C > 1,111 °C")]
    [InlineData("1.234 °C > 999 °C", "1.234 °C > 999 °C")]
    [InlineData("−20,5 °C < −20 °C", "-4.9 °F < -4 °F")]
    [InlineData("6 Δ°C > 5 Δ°C", "10.8 Δ°F > 9 Δ°F")]
    [InlineData("10.3 bar > 10 bar", "149.4 psi > 145 psi")]
    [InlineData("250.00000001 °C > 250 °C", "482.00000002 °F > 482 °F")]
    [InlineData("Infinity °C > 250 °C", "Infinity °C > 250 °C")]
    [InlineData("3 °C > 2 bar", "3 °C > 2 bar")]
    [InlineData("Door > open", "Door > open")]
    public void A_limits_detail_is_shown_in_the_users_unit(string detail, string shown)
    {
        using var ui = UiHarness.Show(new Column());
        Assert.Equal(detail, ExcessText.InUserUnit(detail, ui.Screen));

        Switch(ui, UnitChoices.UnitedStates);

        Assert.Equal(shown, ExcessText.InUserUnit(detail, ui.Screen));
    }

    [Fact]
    public void The_alarm_widgets_follow_a_switch_and_the_log_keeps_the_programs_unit()
    {
        using var ui = UiHarness.Show(new Column());
        var feed = new Feed(ui.Time);
        var center = new AlarmCenter(ui.Time);
        var alarm = center.DefineLimit("Hot", Enum.GetValues<Severity>()[^1], feed, new() { Above = 250, Unit = "°C" });
        ui.Run(() =>
        {
            var list = new AlarmList(center) { Grow = 1 };
            ui.Screen.Content = new Column
            {
                list,
                new LogView(center.History) { Grow = 1 },
            };
            ui.Screen.Overlays.Add(new AlarmBanner(center));
            feed.Write(260);
        });

        Switch(ui, UnitChoices.UnitedStates);

        Assert.Equal(3, ui.PaintedTexts().Count(text => text.Contains("500 °F > 482 °F", StringComparison.Ordinal)));
        Assert.Equal("260 °C > 250 °C", alarm.State.Detail);
    }

    [Fact]
    public void A_steady_frame_in_the_users_unit_allocates_nothing()
    {
        var feed = new Feed(_time);
        var plot = new XyPlot
        {
            Axis = new() { Unit = "°C" },
            XAxis = new() { Unit = "mm" },
            Height = 60,
        };
        var bars = new BarChart
        {
            Axis = new() { Unit = "°C" },
            Height = 60,
        };
        var gauge = new Gauge
        {
            Unit = "°C",
            Feed = feed,
            Height = 70,
        };
        var trend = new TrendChart
        {
            Series = [new("Oven", feed)],
            Axis = new(0, 100) { Unit = "°C" },
            Span = TimeSpan.FromSeconds(4),
            ShowsStatistics = true,
            Height = 110,
        };
        var clock = new Clock(_time, _time.Advance);
        var options = new HardwareOptions { Module = PanelModels.TftH028A1, Pins = { Dc = 25 } };
        var screen = new Screen(Hardware.CreateDisplay(options, new Benchmarks.DiscardingPorts(clock)), clock: clock)
        {
            Units = UnitChoices.UnitedStates,
            Content = new Column { gauge, trend, plot, bars },
        };
        using var stepper = new ScreenStepper(screen);
        Play(700);
        var frames = screen.FrameCount;
        var before = GC.GetAllocatedBytesForCurrentThread();

        Play(200);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(screen.FrameCount - frames, 100, 400);
        Assert.EndsWith("°F", gauge.Text);

        void Play(int steps)
        {
            for (var i = 0; i < steps; i++)
            {
                var value = 20.0 + (i % 50);
                feed.Write(value);
                plot.SetWaveform([10, value, 80]);
                bars.SetBars(new Bar("A", value), new Bar("B", 80));
                _time.Advance(Ms(20));
                stepper.Step();
            }
        }
    }

    private static void Switch(UiHarness ui, UnitChoices units)
    {
        ui.Run(() => ui.Screen.Units = units);
        ui.VerifyGlass();
    }

    private static UiHarness Show(string kind, string unit, Func<double, double> of)
    {
        var ui = UiHarness.Show(new Column());
        var feed = new Feed(ui.Time);
        for (var i = 0; i < 20; i++)
        {
            ui.Advance(TimeSpan.FromSeconds(1));
            feed.Write(of(20 + (5 * i)));
        }

        var axis = new ChartAxis { Unit = unit };
        Widget widget = kind switch
        {
            "gauge" => Meter(new Gauge { SetPoint = of(180) }),
            "bar" => Meter(new BarMeter()),
            "bars" => new BarChart(new Bar("A", of(45)), new Bar("B", of(-5)), new Bar("C", of(-30))) { Axis = axis },
            "plot" => Plot(),
            _ => Trend(),
        };
        ui.Run(() => ui.Screen.Content = widget);
        ui.Run(() => (widget as TrendChart)?.IsPaused = kind == "paused trend");
        return ui;

        MeterBase Meter(MeterBase meter)
        {
            meter.Unit = unit;
            meter.Minimum = of(-10);
            meter.Maximum = of(300);
            meter.Zones = [MeterZone.Above(of(250), MeterLevel.Danger)];
            meter.Value = of(-5);
            return meter;
        }

        XyPlot Plot()
        {
            var plot = new XyPlot
            {
                Axis = axis,
                XAxis = axis,
                JoinsPoints = true,
            };
            plot.SetPoints([of(-25), of(15), of(85)], [of(5), of(65), of(45)]);
            return plot;
        }

        TrendChart Trend() =>
            new()
            {
                Series = [new("Oven", feed), new("Again", feed) { IsOnSecondAxis = true }],
                Axis = axis,
                SecondAxis = axis with { Minimum = of(0), Maximum = of(300) },
                Plan = new(
                    "Plan",
                    [(TimeSpan.Zero, of(20)), (TimeSpan.FromSeconds(50), of(145))],
                    TimeSpan.FromSeconds(25)
                ),
                Limits = [new(of(155), "Limit")],
                ShowsStatistics = true,
            };
    }
}
