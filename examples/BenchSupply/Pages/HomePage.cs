namespace BenchSupply;

/// <summary>The readings, the set-points and the output. An alarm's banner covers only the bar at the top.</summary>
internal sealed class HomePage : Page
{
    private const int Gap = 6;

    private readonly Supply _supply;
    private readonly SettingsStore _store;

    public HomePage(Supply supply, SettingsStore store, AlarmCenter alarms, Screen screen)
    {
        (_supply, _store, Padding) = (supply, store, Gap);
        var isWide = screen.Size.Width > screen.Size.Height;
        Widget controls = supply.CanSet ? Controls(alarms, isWide) : MeterNotice();
        controls.Width = isWide ? 112 : null;
        Content = new Column { Gap = Gap, Children = { TopBar(), Line(isWide, grow: 1, Readings(), controls) } };
    }

    private static Panel Line(bool isRow, int grow, Widget first, Widget second) => isRow
        ? new Row { Gap = Gap, Grow = grow, Children = { first, second } }
        : new Column { Gap = Gap, Grow = grow, Children = { first, second } };

    private static Readout Big(Feed feed, string unit, int decimals, double least, double most, Brush color) => new()
    {
        Feed = feed,
        Unit = unit,
        Decimals = decimals,
        Minimum = least,
        Maximum = most,
        Foreground = color,
        Style = new(44, FontWeight.SemiBold),
        Grow = 1,
    };

    private Row TopBar() => new()
    {
        Gap = 0,
        Height = 42,
        Children =
        {
            _supply.Meter is SimulatedStage stage ? LoadChooser(stage) : new Label(_supply.Meter.Name) { Role = TextRole.Title, Margin = new(Gap, 0), Grow = 1 },
            Link<TrendPage>("Trend", Icons.Chart),
            Link<PresetsPage>("Presets", Icons.Star, _supply.CanSet),
            Link<MenuPage>("Menu", Icons.Menu),
        },
    };

    private static Dropdown<Load> LoadChooser(SimulatedStage stage)
    {
        var chooser = new Dropdown<Load> { Name = "Load", Title = "Simulated load", Items = Load.All, Value = stage.Load, Grow = 1 };
        chooser.ValueChanged += (_, load) => stage.Load = load!;
        return chooser;
    }

    private Button Link<TPage>(string name, IconShape icon, bool isVisible = true)
        where TPage : Page =>
        new(name, () => Navigator.Push<TPage>()) { Icon = icon, IsIconOnly = true, Kind = ButtonKind.Plain, Width = 40, IsVisible = isVisible };

    private Card Readings()
    {
        var meter = _supply.Meter;
        var volts = Big(_supply.Volts, "V", 2, 0, meter.MostVolts, Brush.Success);
        var amps = Big(_supply.Amps, "A", 3, _supply.CanSet ? 0 : -meter.MostAmps, meter.MostAmps, Brush.Accent);
        var watts = new Readout { Feed = _supply.Watts, Unit = "W", Decimals = 2, Style = new(20), Width = 92 };
        var recent = new Sparkline(_supply.Amps) { Span = TimeSpan.FromSeconds(20), Axis = new(_supply.CanSet ? 0 : null) { LeastSpan = 0.05 }, Height = 24, Grow = 1 };
        return new()
        {
            Gap = 0,
            Grow = 1,
            Padding = new Insets(8, 2, 8, Gap),
            Children =
            {
                new Row { Gap = 4, Grow = 1, Children = { Sign("CV", Mode.ConstantVoltage, Brush.Success), volts } },
                new Row { Gap = 4, Grow = 1, Children = { Sign("CC", Mode.ConstantCurrent, Brush.Accent), amps } },
                new Row { recent, watts },
            },
        };
    }

    /// <summary>It keeps its room while it is out, so that the number beside it keeps its size.</summary>
    private Badge Sign(string text, Mode mode, Brush color) =>
        new Badge(text) { Fill = color, VerticalAlignment = Align.Center, IsVisible = _supply.CanSet }.Bind(_supply, (badge, s) => badge.Opacity = s.Mode == mode ? 1 : 0);

    private Column Controls(AlarmCenter alarms, bool isWide)
    {
        var volts = new SetPoint("Voltage") { Unit = "V", Maximum = Setup.MostVolts, Step = Setup.VoltStep, Grow = 1 }
            .Bind(_store, (point, s) => point.Value = s.Current.Setup.Volts);
        var amps = new SetPoint("Current") { Unit = "A", Maximum = Setup.MostAmps, Step = Setup.AmpStep, Grow = 1 }
            .Bind(_store, (point, s) => point.Value = s.Current.Setup.Amps);
        volts.Command = (value, _) => _supply.ChangeAsync(setup => setup with { Volts = value });
        amps.Command = (value, _) => _supply.ChangeAsync(setup => setup with { Amps = value });

        var output = new ToggleButton("Output") { Name = "Output", Command = _supply.SwitchAsync, ThemeOverride = theme => theme with { Accent = theme.Success } };
        output.Bind(_supply, (_, _) => ShowOutput()).Bind(alarms, (_, _) => ShowOutput());
        FirstFocus = volts;
        return new Column { Gap = Gap, Children = { Line(!isWide, grow: isWide ? 1 : 0, volts, amps), output } };

        void ShowOutput() => (output.Value, output.Text, output.Icon) = _supply switch
        {
            { IsOn: true } => (true, isWide ? "On" : "Output on", Icons.Power),
            { Trip: not null } => (false, "Tripped", Icons.Lock),
            _ => (false, isWide ? "Off" : "Output off", Icons.Power),
        };
    }

    private static Card MeterNotice() => new()
    {
        Gap = 2,
        Children =
        {
            new Label("Meter only") { Role = TextRole.Control },
            new Label("Nothing can be set or switched off from here. Limits only raise alarms.") { Role = TextRole.Caption },
        },
    };
}
