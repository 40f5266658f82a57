using System.Collections.Immutable;

namespace BenchSupply;

/// <summary>The readings, the set-points and the output.</summary>
internal sealed class HomePage : Page
{
    private const int Gap = 6;

    private readonly Supply _supply;
    private readonly Settings<SupplySettings> _settings;
    private readonly Grid _body = new() { Gap = Gap, Grow = 1 };
    private readonly ToggleButton _output = new("Output")
    {
        Name = "Output",
        ThemeOverride = theme => theme with { Accent = theme.Success },
    };
    private bool? _isWide;

    public HomePage(Supply supply, Settings<SupplySettings> settings, AlarmCenter alarms)
    {
        _supply = supply;
        _settings = settings;
        Padding = Gap;
        _body.Add(Readings());
        if (supply.CanSet)
        {
            AddControls(alarms);
        }
        else
        {
            _body.Add(MeterNotice());
        }

        Content = new Column { Gap = Gap, Children = { TopBar(), _body } };
    }

    /// <summary>When the screen turns, the same widgets move to other cells, so an edit or a command goes on.</summary>
    protected override Size Measure(Constraints limits)
    {
        var isWide = limits.MaxWidth > limits.MaxHeight;
        if (isWide != _isWide)
        {
            _isWide = isWide;
            var plan = PlanFor(isWide, _supply.CanSet);
            _body.Columns = plan.Columns;
            _body.Rows = plan.Rows;
            foreach (var (child, cell) in _body.Children.Zip(plan.Cells))
            {
                _body.Place(child, cell);
            }

            ShowOutput();
        }

        return base.Measure(limits);
    }

    /// <summary>
    /// The readings have the first cell. The rest lie beside them on a wide screen, and below them on a tall one.
    /// </summary>
    private static (Track[] Columns, Track[] Rows, Cell[] Cells) PlanFor(bool isWide, bool canSet) =>
        (isWide, canSet) switch
        {
            (true, true) => (
                [Track.Star(), 112],
                [Track.Star(), Track.Star(), Track.Auto],
                [new(0, 0, RowSpan: 3), new(1, 0), new(1, 1), new(1, 2)]
            ),
            (true, false) => ([Track.Star(), 112], [Track.Star()], [new(0, 0), new(1, 0)]),
            (false, true) => (
                [Track.Star(), Track.Star()],
                [Track.Star()],
                [new(0, 0, ColumnSpan: 2), new(0, 1), new(1, 1), new(0, 2, ColumnSpan: 2)]
            ),
            (false, false) => ([Track.Star()], [Track.Star()], [new(0, 0), new(0, 1)]),
        };

    private static Readout LargeReadout(
        Feed feed,
        string unit,
        int decimals,
        double minimum,
        double maximum,
        Brush color
    ) =>
        new()
        {
            Feed = feed,
            Unit = unit,
            Decimals = decimals,
            Minimum = minimum,
            Maximum = maximum,
            Foreground = color,
            Style = new(44, FontWeight.SemiBold),
            Grow = 1,
        };

    private static ImmutableArray<MeterZone> DangerZones(decimal level) =>
        [MeterZone.Above((double)level, MeterLevel.Danger), MeterZone.Below(-(double)level, MeterLevel.Danger)];

    private Row TopBar()
    {
        var bar = new Row { Gap = 0, Height = 42 };
        if (_supply.Meter is SimulatedStage stage)
        {
            bar.Add(LoadChooser(stage));
        }
        else
        {
            bar.Add(
                new Label(_supply.Meter.Name)
                {
                    Role = TextRole.Title,
                    Margin = new(Gap, 0),
                    Grow = 1,
                }
            );
        }

        bar.Add(Link<TrendPage>("Trend", Icons.Chart));
        bar.Add(Link<PresetsPage>("Presets", Icons.Star, _supply.CanSet));
        bar.Add(Link<MenuPage>("Menu", Icons.Menu));
        return bar;
    }

    private static Dropdown<Load> LoadChooser(SimulatedStage stage)
    {
        var chooser = new Dropdown<Load>
        {
            Name = "Load",
            Title = "Simulated load",
            Items = Load.All,
            Value = stage.Load,
            Grow = 1,
        };
        chooser.ValueChanged += (_, load) => stage.Load = load!;
        return chooser;
    }

    private Button Link<TPage>(string name, IconShape icon, bool isVisible = true)
        where TPage : Page =>
        new(name, () => Navigator.Push<TPage>())
        {
            Icon = icon,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
            Width = 40,
            IsVisible = isVisible,
        };

    private Card Readings()
    {
        var meter = _supply.Meter;
        var volts = LargeReadout(_supply.Volts, "V", 2, 0, meter.MaxVolts, Brush.Success);
        var amps = LargeReadout(_supply.Amps, "A", 3, _supply.CanSet ? 0 : -meter.MaxAmps, meter.MaxAmps, Brush.Accent);
        volts.Bind(_settings, (readout, s) => readout.Zones = DangerZones(s.Value.Setup.TripVolts));
        amps.Bind(_settings, (readout, s) => readout.Zones = DangerZones(s.Value.Setup.TripAmps));
        var watts = new Readout
        {
            Feed = _supply.Watts,
            Unit = "W",
            Decimals = 2,
            Style = new(20),
            Width = 92,
        };
        var recent = new Sparkline(_supply.Amps)
        {
            Span = TimeSpan.FromSeconds(20),
            Axis = new(_supply.CanSet ? 0 : null) { LeastSpan = 0.05 },
            Height = 24,
            Grow = 1,
        };
        return new()
        {
            Gap = 0,
            Padding = new Insets(8, 2, 8, Gap),
            Children =
            {
                new Row
                {
                    Gap = 4,
                    Grow = 1,
                    Children = { ModeBadge("CV", Mode.ConstantVoltage, Brush.Success), volts },
                },
                new Row
                {
                    Gap = 4,
                    Grow = 1,
                    Children = { ModeBadge("CC", Mode.ConstantCurrent, Brush.Accent), amps },
                },
                new Row { recent, watts },
            },
        };
    }

    /// <summary>It keeps its room while it is hidden, so that the number beside it keeps its size.</summary>
    private Badge ModeBadge(string text, Mode mode, Brush color)
    {
        var sign = new Badge(text)
        {
            Fill = color,
            VerticalAlignment = Align.Center,
            IsVisible = _supply.CanSet,
        };
        sign.Bind(_supply, (badge, s) => badge.Opacity = s.Mode == mode ? 1 : 0);
        return sign;
    }

    private void AddControls(AlarmCenter alarms)
    {
        var volts = new SetPoint("Voltage") { Unit = "V", Step = Setup.VoltStep };
        volts.Bind(_settings, (point, s) => point.Value = s.Value.Setup.Volts);
        volts.Bind(_settings, (point, s) => point.Maximum = s.Value.Setup.HighestVolts);
        volts.Command = (value, _) => _supply.ChangeAsync(setup => setup with { Volts = value });

        var amps = new SetPoint("Current") { Unit = "A", Step = Setup.AmpStep };
        amps.Bind(_settings, (point, s) => point.Value = s.Value.Setup.Amps);
        amps.Bind(_settings, (point, s) => point.Maximum = s.Value.Setup.HighestAmps);
        amps.Command = (value, _) => _supply.ChangeAsync(setup => setup with { Amps = value });

        _output.Command = _supply.SwitchAsync;
        _output.Bind(_supply, (_, _) => ShowOutput());
        _output.Bind(alarms, (_, _) => ShowOutput());

        FirstFocus = volts;
        _body.Add(volts);
        _body.Add(amps);
        _body.Add(_output);
    }

    private void ShowOutput()
    {
        var isOn = _supply.IsOn;
        var isTripped = !isOn && _supply.Trip is not null;
        _output.Value = isOn;
        if (isTripped)
        {
            _output.Text = "Tripped";
        }
        else if (_isWide == true)
        {
            _output.Text = isOn ? "On" : "Off";
        }
        else
        {
            _output.Text = isOn ? "Output on" : "Output off";
        }

        _output.Icon = isTripped ? Icons.Lock : Icons.Power;
    }

    private static Card MeterNotice() =>
        new()
        {
            Gap = 2,
            Children =
            {
                new Label("Meter only") { Role = TextRole.Control },
                new Label("Nothing can be set or switched off from here. Limits only raise alarms.")
                {
                    Role = TextRole.Caption,
                },
            },
        };
}
