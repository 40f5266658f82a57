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

    public TrendPage(Supply supply)
    {
        var chart = new TrendChart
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
                new("Voltage", supply.VoltsTrend.Feed) { Brush = Brush.Success },
                new("Current", supply.AmpsTrend.Feed) { Brush = Brush.Accent, IsOnSecondAxis = true },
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
        Content = chart;

        void Show(int index)
        {
            span.Text = Spans[index].Name;
            chart.Span = TimeSpan.FromSeconds(Spans[index].Seconds);
        }
    }
}
