namespace Oven;

/// <summary>The temperature, the run or the programme that is next, and the buttons that start and stop it.</summary>
internal sealed class HomePage : Page
{
    private const int MinWideHeight = 200;

    private readonly Controller _controller;
    private readonly Recipes<Programme> _programmes;
    private readonly Grid _grid;
    private readonly Row _logo = Brand.CreateLogo();
    private readonly RunChart _runChart;
    private readonly CourseChart _preview = new();
    private readonly ActivityLine _activity = new();
    private readonly RunProgress _progress = new();
    private readonly Stack _chart;
    private readonly Row _links;
    private readonly Readout _readout;
    private readonly Column _temperature;
    private readonly Rings _heater;
    private readonly Row _buttons;
    private Shape? _shape;

    public HomePage(Controller controller, Recipes<Programme> programmes, Readings readings)
    {
        _controller = controller;
        _programmes = programmes;
        _runChart = new RunChart(readings);
        _chart = [_runChart, _preview];
        _links = CreateLinks();
        _readout = CreateReadout(readings);
        _temperature = new Column
        {
            Gap = 0,
            Justify = Align.Center,
            Margin = new Insets(0, -6, 0, 0),
            Children = { _readout, _activity },
        };
        _heater = CreateHeater(readings);
        _buttons = CreateButtons();
        _grid = [_logo, _links, _temperature, _heater, _chart, _progress, _buttons];
        _grid.Gap = 6;

        Padding = new Insets(8, 0, 8, 6);
        Content = _grid;
        this.Bind(controller, (_, _) => Refresh());
        this.Bind(programmes, (_, _) => Refresh());
    }

    private enum Shape
    {
        Tall,
        Wide,

        /// <summary>Wide, and below the alarm banner.</summary>
        Low,
    }

    private Recipe<Programme>? Next => _programmes.Chosen ?? (_programmes.All is [var first, ..] ? first : null);

    /// <summary>When the screen turns, the same widgets move to other cells.</summary>
    protected override Size Measure(Constraints limits)
    {
        var shape = ShapeFor(limits);
        if (shape != _shape)
        {
            _shape = shape;
            Rearrange(shape);
        }

        return base.Measure(limits);
    }

    private Shape ShapeFor(Constraints limits)
    {
        if (limits.MaxWidth <= limits.MaxHeight)
        {
            return Shape.Tall;
        }

        return limits.MaxHeight < Theme.Px(MinWideHeight) ? Shape.Low : Shape.Wide;
    }

    private void Rearrange(Shape shape)
    {
        var isLow = shape == Shape.Low;
        _chart.Margin = new Insets(0, 0, shape == Shape.Tall ? 0 : 4, 0);
        _heater.IsVisible = !isLow;
        _readout.MaxHeight = isLow ? 48 : 56;
        if (shape == Shape.Tall)
        {
            ArrangeTall();
        }
        else
        {
            ArrangeWide(isLow);
        }
    }

    private void ArrangeTall()
    {
        _grid.Columns = [Track.Star(), 22, 56];
        _grid.Rows = [40, Track.Auto, Track.Star(), Track.Auto, 44];
        _grid.Place(_logo, new(0, 0));
        _grid.Place(_links, new(1, 0, ColumnSpan: 2));
        _grid.Place(_temperature, new(0, 1, ColumnSpan: 2));
        _grid.Place(_heater, new(2, 1));
        _grid.Place(_chart, new(0, 2, ColumnSpan: 3));
        _grid.Place(_progress, new(0, 3, ColumnSpan: 3));
        _grid.Place(_buttons, new(0, 4, ColumnSpan: 3));
    }

    private void ArrangeWide(bool isLow)
    {
        _grid.Columns = [Track.Star(), 100, 56];
        _grid.Rows = [40, Track.Star(), 32, 44];
        _grid.Place(_logo, new(0, 0));
        _grid.Place(_links, new(1, 0, ColumnSpan: 2));
        _grid.Place(_temperature, isLow ? new(0, 1, RowSpan: 2) : new(0, 1, ColumnSpan: 2));
        _grid.Place(_heater, new(2, 1));
        _grid.Place(_chart, isLow ? new(0, 3) : new(0, 2, RowSpan: 2));
        _grid.Place(_progress, new(1, 2, ColumnSpan: 2));
        _grid.Place(_buttons, new(1, 3, ColumnSpan: 2));
    }

    private Rings CreateHeater(Readings readings)
    {
        var percent = new Label
        {
            Format = "0'%'",
            Role = TextRole.Caption,
            MinFontSize = 10,
            Foreground = Brush.Text,
        };
        percent.Bind(_controller, (label, c) => label.Number = c.Status.Power * 100);
        return new Rings(new Ring("Heater") { Feed = readings.Heater, StaleAfter = Readings.MaxSilence })
        {
            Width = 56,
            Height = 56,
            Thickness = 5,
            Sweep = 250,
            VerticalAlignment = Align.Center,
            Content = percent,
            Footer = new Icon(Brand.Heat) { Size = 13, Foreground = Brush.Muted },
        };
    }

    private Row CreateLinks()
    {
        var trend = BarButton.Create("Trend", Icons.Chart, () => Navigator.Push<TrendPage>());
        var menu = BarButton.Create("Menu", Icons.Menu, () => Navigator.Push<MenuPage>());
        return new Row
        {
            Gap = 0,
            Justify = Align.End,
            Children = { trend, menu },
        };
    }

    private static Readout CreateReadout(Readings readings) =>
        new()
        {
            Name = "Temperature",
            Feed = readings.Temperature,
            Unit = "°C",
            Decimals = 1,
            Minimum = 0,
            StaleAfter = Readings.MaxSilence,
            Role = TextRole.Huge,
            TextAlignment = Align.Start,
        };

    /// <summary>Anyone may stop the oven. The button must be held, so that a sleeve cannot spoil a long run.</summary>
    private Row CreateButtons()
    {
        var choose = new Button("Programmes", () => Navigator.Push<ProgrammesPage>())
        {
            Icon = Icons.List,
            IsIconOnly = true,
        };
        var start = new Button("Start", Start)
        {
            Kind = ButtonKind.Primary,
            RequiredLevel = AccessLevel.Operator,
            Grow = 1,
        };
        start.Bind(_programmes, (button, _) => button.IsEnabled = Next is not null);

        var stop = new HoldButton("Hold to stop", _controller.Stop) { Grow = 1 };

        // After a power cut the heater is off already, and there is no room for the longer text.
        var end = new Button("End", _controller.Stop) { Width = 56 };
        var resume = new Button("Resume", () => ShowRefusal(_controller.Resume()))
        {
            Kind = ButtonKind.Primary,
            RequiredLevel = AccessLevel.Operator,
            Grow = 1,
        };

        var row = new Row { Gap = 6, Children = { choose, start, stop, end, resume } };
        return row.Bind(_controller, (_, c) =>
        {
            var status = c.Status;
            var isInterrupted = status.Phase == Phase.Interrupted;
            choose.IsVisible = !status.IsActive;
            start.IsVisible = !status.IsActive;
            stop.IsVisible = status.IsActive && !isInterrupted;
            end.IsVisible = isInterrupted;
            resume.IsVisible = isInterrupted;
        });
    }

    private void Start()
    {
        if (Next is { } next)
        {
            ShowRefusal(_controller.Start(next.Name, next.Value));
        }
    }

    private void ShowRefusal(string? refusal)
    {
        if (refusal is not null)
        {
            new Toast(refusal) { Icon = Icons.Warning }.Show(Screen!);
        }
    }

    private void Refresh()
    {
        var status = _controller.Status;

        // "Finished" would be read as being about the programme whose name is shown.
        if (status.Phase == Phase.Finished && !status.Run!.IsOf(Next))
        {
            status = status with { Phase = Phase.Idle };
        }

        _activity.Show(status);
        _runChart.IsVisible = status.IsActive;
        _preview.IsVisible = !status.IsActive;
        if (status.IsActive)
        {
            _runChart.Show(status);
            _progress.ShowRun(status);
        }
        else
        {
            var next = Next;
            _preview.Show(next?.Value);
            _progress.ShowNext(next);
        }
    }
}
