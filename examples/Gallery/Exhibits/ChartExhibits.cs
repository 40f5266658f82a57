namespace Gallery;

internal static class ChartExhibits
{
    public static Exhibit[] All =>
        [
            new("Trend chart", () => Trend(Simulated(Volts), Simulated(Amps))),
            new("Plan", () => Firing(Kiln())),
            new("Sparkline", () => Sparkline(Simulated(Amps))),
            new("Waveform", Waveform),
            new("Curve", Curve),
            new("Response", Response),
            new("Bar chart", Bars),
            new("Histogram", () => Weights(Packets())),
        ];

    public static TrendChart Trend(Feed volts, Feed amps) =>
        new()
        {
            Span = TimeSpan.FromSeconds(30),
            Axis = new(Minimum: 0) { Unit = "V" },
            SecondAxis = new(0, 1) { Unit = "A" },
            Series = [new("Voltage", volts), new("Current", amps) { IsOnSecondAxis = true }],
            Limits = [new(16.5, "OVP")],
        };

    public static TrendChart Firing(Feed kiln) =>
        new()
        {
            Height = 220,
            Span = TimeSpan.FromHours(6),
            Axis = new(Minimum: 0) { Unit = "°C" },
            Series = [new("Kiln", kiln)],
            Plan = new TrendPlan(
                "Plan",
                [
                    (TimeSpan.Zero, 20),
                    (TimeSpan.FromHours(1), 300),
                    (TimeSpan.FromHours(2), 300),
                    (TimeSpan.FromHours(3.5), 700),
                    (TimeSpan.FromHours(4.5), 700),
                    (TimeSpan.FromHours(6), 400),
                ],
                elapsed: TimeSpan.FromHours(2.75)
            ),
            TimeLabels = TimeLabels.Clock,
            ShowsStatistics = true,
        };

    /// <summary>A kiln that lags behind its plan, two and three quarter hours into a firing.</summary>
    public static Feed Kiln()
    {
        const int Minutes = 165;
        var history = new List<(TimeSpan Age, double Value)>();
        var temperature = 20.0;
        for (var seconds = 0; seconds <= Minutes * 60; seconds += 2)
        {
            var hours = seconds / 3600.0;
            var planned = 20 + (280 * Math.Min(hours, 1)) + (400 * Math.Max(hours - 2, 0) / 1.5);
            temperature += (planned - temperature) / 450;
            history.Add((TimeSpan.FromSeconds((Minutes * 60) - seconds), temperature));
        }

        var feed = new Feed(StoppedClock.Instance);
        feed.LoadHistory(history);
        return feed;
    }

    /// <summary>A supply whose voltage sags a little whenever its load comes on.</summary>
    public static double Volts(double seconds) => 14.6 - (3 * Amps(seconds));

    public static double Amps(double seconds) =>
        0.29 + (0.16 * Math.Tanh(4 * Math.Sin(seconds / 2.2))) + (0.008 * Math.Sin(seconds * 3));

    public static Row Sparkline(Feed amps) =>
        new()
        {
            new Label("Load"),
            new Sparkline(amps) { Span = TimeSpan.FromSeconds(30), Grow = 1 },
        };

    /// <summary>A feed that holds the last minute of a signal, on a clock that stands still.</summary>
    private static Feed Simulated(Func<double, double> signal)
    {
        var feed = new Feed(StoppedClock.Instance);
        var history = new List<(TimeSpan Age, double Value)>();
        for (var tenths = 0; tenths <= 600; tenths++)
        {
            var age = TimeSpan.FromMilliseconds(100 * (600 - tenths));
            history.Add((age, signal(tenths / 10.0)));
        }

        feed.LoadHistory(history);
        return feed;
    }

    private static XyPlot Waveform()
    {
        var samples = Enumerable
            .Range(0, 5001)
            .Select(i => 0.035 * Math.Exp(-i / 1800.0) * Math.Sin(i / 130.0))
            .ToArray();
        var plot = new XyPlot
        {
            Axis = new() { Unit = "V" },
            XAxis = new() { Unit = "s" },
        };
        plot.SetWaveform(samples, start: 0, step: 4e-6);
        return plot;
    }

    private static XyPlot Curve()
    {
        var plot = new XyPlot
        {
            Axis = new() { Unit = "A" },
            XAxis = new() { Unit = "V" },
            JoinsPoints = true,
        };
        plot.SetPoints([0, 8, 13, 15, 16.5, 17.5, 18.5, 19.5], [3.1, 3.08, 3.02, 2.9, 2.6, 2.1, 1.2, 0]);
        return plot;
    }

    private static XyPlot Response()
    {
        var plot = new XyPlot
        {
            Series = [new("Low pass"), new("High pass")],
            Axis = new() { IsLogarithmic = true, Format = gain => $"{20 * Math.Log10(gain):0} dB" },
            XAxis = new() { IsLogarithmic = true, Unit = "Hz" },
            JoinsPoints = true,
        };
        var hertz = Enumerable.Range(10, 41).Select(i => Math.Pow(10, i / 10.0)).ToArray();
        plot.SetPoints(hertz, [.. hertz.Select(f => 1 / double.Hypot(1, f / 500))], series: 0);
        plot.SetPoints(hertz, [.. hertz.Select(f => 1 / double.Hypot(1, 2000 / f))], series: 1);
        return plot;
    }

    private static BarChart Bars() =>
        new(
            new("Mon", 12.4),
            new("Tue", 15.1),
            new("Wed", 9.8),
            new("Thu", 17.6) { Brush = Brush.Warning },
            new("Fri", 11)
        )
        {
            Axis = new() { Unit = "kWh" },
        };

    private static Histogram Weights(double[] grams)
    {
        var histogram = new Histogram(minimum: 490, maximum: 510, bins: 20) { Unit = "g" };
        histogram.SetSamples(grams);
        return histogram;
    }

    /// <summary>The weights of 400 packets from a filler that is set a little high.</summary>
    private static double[] Packets()
    {
        var random = new Random(3);
        return
        [
            .. Enumerable.Range(0, 400).Select(_ => 489.5 + Enumerable.Range(0, 4).Sum(_ => 6 * random.NextDouble())),
        ];
    }

    private sealed class StoppedClock : TimeProvider
    {
        public static StoppedClock Instance { get; } = new();

        public override long GetTimestamp() => 0;

        public override DateTimeOffset GetUtcNow() => new(2026, 3, 12, 11, 15, 0, TimeSpan.Zero);
    }
}
