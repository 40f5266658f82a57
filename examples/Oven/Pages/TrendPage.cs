namespace Oven;

/// <summary>The temperature against its target, for the present run or up to the last week.</summary>
internal sealed class TrendPage : Page
{
    private const int WholeRun = 0;
    private const int Hour = 1;
    private const int Day = 24;
    private const int Week = 7 * Day;

    private readonly Controller _controller;
    private readonly RunChart _chart;
    private readonly Dropdown<int> _hours;

    public TrendPage(Controller controller, Readings readings)
    {
        _controller = controller;
        _chart = new RunChart(readings);
        _chart.Trend.Series =
        [
            new("Actual", readings.Temperature) { GapAfter = Readings.MaxSilence },
            new("Target", readings.Target) { GapAfter = Readings.MaxSilence, Brush = Brush.Muted },
        ];
        _chart.Trend.ShowsAxes = true;
        _chart.Trend.ShowsLegend = true;
        _chart.Trend.IsInteractive = true;

        var isActive = controller.Status.IsActive;
        _hours = new Dropdown<int>
        {
            Name = "Period",
            Title = "Period",
            Items = isActive ? [WholeRun, Hour, Day, Week] : [Hour, Day, Week],
            Value = isActive ? WholeRun : Hour,
            Display = DescribePeriod,
            Width = 100,
            Height = 40,
            Margin = new Insets(0, 0, 8, 0),
            VerticalAlignment = Align.Center,
        };
        _hours.ValueChanged += (_, _) => ShowPeriod();
        ShowPeriod();

        Header = new TitleBar("Trend") { Actions = { _hours } };
        Content = _chart;
        this.Bind(controller, (_, _) => FollowRun());
    }

    private string DescribePeriod(int hours) =>
        Translate(
            hours switch
            {
                WholeRun => "Run",
                Hour => "Hour",
                Day => "Day",
                _ => "Week",
            }
        );

    private void ShowPeriod()
    {
        _chart.ShowPast(TimeSpan.FromHours(Math.Max(_hours.Value, Hour)));
        FollowRun();
    }

    private void FollowRun()
    {
        if (_hours.Value != WholeRun)
        {
            return;
        }

        var status = _controller.Status;
        if (status.IsActive)
        {
            _chart.Show(status);
        }
        else
        {
            _chart.DropPlan();
        }
    }
}
