namespace BenchSupply;

/// <summary>The readings, the set-points and the output.</summary>
internal sealed class HomePage : Page
{
    private const int Gap = 6;

    /// <summary>A tripped output is abnormal, and not merely off.</summary>
    private static readonly Func<Theme, Theme> TrippedLook = theme =>
        theme with
        {
            Control = Brush.Danger.Tint().ColorIn(theme),
        };

    private readonly Supply _supply;
    private readonly ReadingsPanel _readings;

    /// <summary>The set-points have small digits, so that nobody takes them for the readings.</summary>
    private readonly Grid _controls = new()
    {
        Gap = Gap,
        Margin = new(0, 4, 0, 0),
        ThemeOverride = theme => theme with { Value = theme.Value with { Size = theme.Px(22) } },
    };
    private readonly ToggleButton _output = new("Output") { Name = "Output" };
    private bool? _isWide;

    public HomePage(Supply supply, Settings<SupplySettings> settings, AlarmCenter alarms)
    {
        _supply = supply;
        _readings = new ReadingsPanel(supply, settings) { Grow = 1 };
        if (supply.CanSet)
        {
            AddControls(settings, alarms);
        }

        Padding = new Insets(Gap, 2, Gap, Gap);
        Content = new Column { Gap = 2, Children = { TopBar(), _readings, supply.CanSet ? _controls : MeterNotice() } };
    }

    /// <summary>When the screen turns, the same widgets move to other cells, so an edit or a command goes on.</summary>
    protected override Size Measure(Constraints limits)
    {
        var isWide = limits.MaxWidth > limits.MaxHeight;
        if (isWide != _isWide)
        {
            _isWide = isWide;
            _readings.LayOut(isWide);
            if (_supply.CanSet)
            {
                LayOutControls(isWide);
            }
        }

        return base.Measure(limits);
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

            // It belongs to the simulation, so it must not draw the eye from the instrument.
            ThemeOverride = theme => theme with { Control = theme.Background, OutlineWidth = 0 },
        };
        chooser.ValueChanged += (_, load) => stage.Load = load!;
        return chooser;
    }

    private static Label MeterNotice() =>
        new("Meter only: nothing can be set or switched off from here. Limits only raise alarms.")
        {
            Role = TextRole.Caption,
            Margin = new(2, Gap, 2, 0),
        };

    private Row TopBar()
    {
        var bar = new Row { Gap = 0, Height = 40 };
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
                    Margin = new(2, 0),
                    Grow = 1,
                }
            );
        }

        bar.Add(Link("Trend", Icons.Chart, () => Navigator.Push<TrendPage>()));
        bar.Add(Link("Presets", Icons.Star, () => Navigator.Push<PresetsPage>(), _supply.CanSet));
        bar.Add(Link("Menu", Icons.Menu, () => Navigator.Push<MenuPage>()));
        return bar;
    }

    private static Button Link(string name, IconShape icon, Action open, bool isVisible = true) =>
        new(name, open)
        {
            Icon = icon,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
            Width = 40,
            IsVisible = isVisible,
        };

    private void AddControls(Settings<SupplySettings> settings, AlarmCenter alarms)
    {
        var volts = new SetPoint("Voltage") { Unit = "V", Step = Setup.VoltStep };
        volts.Bind(settings, (point, s) => point.Value = s.Value.Setup.Volts);
        volts.Bind(settings, (point, s) => point.Maximum = s.Value.Setup.HighestVolts);
        volts.Command = (value, _) => _supply.ChangeAsync(setup => setup with { Volts = value });

        var amps = new SetPoint("Current") { Unit = "A", Step = Setup.AmpStep };
        amps.Bind(settings, (point, s) => point.Value = s.Value.Setup.Amps);
        amps.Bind(settings, (point, s) => point.Maximum = s.Value.Setup.HighestAmps);
        amps.Command = (value, _) => _supply.ChangeAsync(setup => setup with { Amps = value });

        _output.Command = _supply.SwitchAsync;
        _output.Bind(_supply, (_, _) => ShowOutput());
        _output.Bind(alarms, (_, _) => ShowOutput());

        FirstFocus = volts;
        _controls.Add(volts);
        _controls.Add(amps);
        _controls.Add(_output);
    }

    private void LayOutControls(bool isWide)
    {
        _controls.Columns = isWide ? [Track.Star(), Track.Star(), 100] : [Track.Star(), Track.Star()];
        _controls.Rows = isWide ? [48] : [48, 44];
        _controls.Place(_output, isWide ? new Cell(Column: 2, Row: 0) : new Cell(Column: 0, Row: 1, ColumnSpan: 2));
        ShowOutput();
    }

    private void ShowOutput()
    {
        var isOn = _supply.IsOn;
        var isTripped = !isOn && _supply.Trip is not null;
        var isWide = _isWide == true;
        _output.Value = isOn;
        _output.ThemeOverride = isTripped ? TrippedLook : null;
        _output.Icon = isTripped && !isWide ? Icons.Lock : null;
        if (isTripped)
        {
            _output.Text = "Tripped";
        }
        else if (isWide)
        {
            _output.Text = isOn ? "On" : "Off";
        }
        else
        {
            _output.Text = isOn ? "Output on" : "Output off";
        }
    }
}
