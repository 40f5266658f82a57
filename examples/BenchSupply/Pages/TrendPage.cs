namespace BenchSupply;

internal sealed class TrendPage : Page
{
    private static readonly (string Name, TimeSpan Length)[] Spans =
    [
        ("30 s", TimeSpan.FromSeconds(30)),
        ("5 min", TimeSpan.FromMinutes(5)),
        ("1 h", TimeSpan.FromHours(1)),
        ("12 h", TimeSpan.FromHours(12)),
    ];

    private readonly TrendChart _chart;
    private readonly Button _spanButton = new("")
    {
        Name = "Span",
        Icon = Icons.Timer,
        Kind = ButtonKind.Plain,
    };
    private int _spanIndex;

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
        _spanButton.Clicked += (_, _) => ChooseSpan((_spanIndex + 1) % Spans.Length);
        ChooseSpan(0);
        Header = new TitleBar("Trend") { Actions = { _spanButton } };
        Content = _chart;
    }

    /// <summary>On a wide screen the plot needs all of the height.</summary>
    protected override Size Measure(Constraints limits)
    {
        _chart.ShowsStatistics = limits.MaxHeight > limits.MaxWidth;
        return base.Measure(limits);
    }

    private void ChooseSpan(int index)
    {
        var (name, length) = Spans[index];
        _spanIndex = index;
        _spanButton.Text = name;
        _chart.Span = length;
        _chart.TimeLabels = length < TimeSpan.FromHours(1) ? TimeLabels.Relative : TimeLabels.Clock;
    }
}
