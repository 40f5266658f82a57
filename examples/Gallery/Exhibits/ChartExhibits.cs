namespace Gallery;

internal static class ChartExhibits
{
    public static Exhibit[] All =>
        [
            new("Trend chart", () => Trend(Simulated(Volts), Simulated(Amps))),
            new("Sparkline", () => Sparkline(Simulated(Amps))),
            new("Waveform", Waveform),
            new("Curve", Curve),
            new("Bar chart", Bars),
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

    private sealed class StoppedClock : TimeProvider
    {
        public static StoppedClock Instance { get; } = new();

        public override long GetTimestamp() => 0;
    }
}
