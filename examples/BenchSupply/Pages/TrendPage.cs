namespace BenchSupply;

internal sealed class TrendPage : Page
{
    private static readonly (string Name, int Seconds)[] Spans =
    [
        ("30 s", 30),
        ("5 min", 300),
        ("1 h", 3600),
        ("12 h", 43_200),
    ];

    private readonly TrendChart _chart;

    public TrendPage(Supply supply)
    {
        _chart = new TrendChart
        {
            Axis = new(Minimum: 0)
            {
                Unit = "V",
                LeastSpan = 1,
                Decimals = 2,
            },
            SecondAxis = new(supply.CanSet ? 0 : null)
            {
                Unit = "A",
                LeastSpan = 0.1,
                UsesPrefixes = false,
                Decimals = 3,
            },
            Series =
            [
                new("Voltage", supply.VoltsTrend.Feed),
                new("Current", supply.AmpsTrend.Feed) { IsOnSecondAxis = true },
            ],
        };
        var span = new Button("")
        {
            Name = "Span",
            Icon = Icons.Timer,
            Kind = ButtonKind.Plain,
        };
        var chosen = 0;
        span.Clicked += (_, _) =>
        {
            chosen = (chosen + 1) % Spans.Length;
            Show(chosen);
        };
        Show(chosen);
        Header = new TitleBar("Trend") { Actions = { span } };
        Content = _chart;

        void Show(int index)
        {
            span.Text = Spans[index].Name;
            _chart.Span = TimeSpan.FromSeconds(Spans[index].Seconds);
            _chart.TimeLabels = _chart.Span < TimeSpan.FromHours(1) ? TimeLabels.Relative : TimeLabels.Clock;
        }
    }

    /// <summary>On a wide screen the plot needs all of the height.</summary>
    protected override Size Measure(Constraints limits)
    {
        _chart.ShowsStatistics = limits.MaxHeight > limits.MaxWidth;
        return base.Measure(limits);
    }
}
