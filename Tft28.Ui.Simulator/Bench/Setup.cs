using Tft28.Ui.Hal;
using static System.FormattableString;

namespace Tft28.Ui.Simulator;

/// <summary>
/// The module, its wiring and the screen's looks: what they are, and what else they could be. Only what can work is
/// offered.
/// </summary>
internal sealed class Setup
{
    private static readonly int[] UsualClocksHz =
    [
        1_000_000,
        4_000_000,
        8_000_000,
        16_000_000,
        24_000_000,
        32_000_000,
        40_000_000,
        62_500_000,
    ];

    private readonly Lock _lock = new();
    private readonly ViewerContext _context;
    private readonly EmulatedHardware _hardware;
    private readonly HardwareOptions _configured;
    private readonly PanelModel[] _modules;
    private readonly CultureChoice _language;
    private readonly CultureChoice _culture;
    private Task _lastChoice = Task.CompletedTask;
    private Theme _ownTheme = Theme.Dark;

    public Setup(ViewerContext context, EmulatedHardware hardware)
    {
        _context = context;
        _hardware = hardware;
        _configured = hardware.Options;

        // The configured module keeps its corrections, such as a size or a start-up of its own.
        var own = hardware.Module.Model;
        _modules =
        [
            .. PanelModels
                .All.Append(own)
                .Select(model => model.Name == own.Name ? own : model)
                .DistinctBy(model => model.Name),
        ];
        Hardware = new(
            own,
            _configured.ActualBus,
            _configured.Spi.ClockHz,
            _configured.ActualTouchController,
            _configured.Backlight.Kind is not (BacklightKind.Gpio or BacklightKind.Stmpe610)
        );
        _language = new(
            "language",
            "Of translated texts.",
            () => Screen.Language,
            language => Screen.InvokeAsync(() => Screen.Language = language)
        );
        _culture = new(
            "culture",
            "Of numbers and dates.",
            () => Screen.Culture,
            culture => Screen.InvokeAsync(() => Screen.Culture = culture!)
        );
    }

    public HardwareChoice Hardware
    {
        get => Volatile.Read(ref field);
        private set => Volatile.Write(ref field, value);
    }

    /// <summary>Whether the panel's periodic refresh runs, which is what repairs a silent fault.</summary>
    public bool Refreshes => _configured.Refresh is not null;

    private Screen Screen => _context.Screen;

    public Setting[] Settings()
    {
        var current = Hardware;
        return
        [
            ModuleSetting(current),
            BusSetting(current),
            ClockSetting(current),
            TouchSetting(current),
            BacklightSetting(current),
            RotationSetting(),
            ThemeSetting(),
            _language.ToSetting(),
            _culture.ToSetting(),
        ];
    }

    /// <summary>Choices are made in turn. One that another has made impossible meanwhile is dropped.</summary>
    public Task ChooseAsync(string name, string value)
    {
        lock (_lock)
        {
            _lastChoice = ChooseAfterAsync(_lastChoice);
            return _lastChoice;
        }

        async Task ChooseAfterAsync(Task earlier)
        {
            await earlier.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            var setting = Array.Find(Settings(), setting => setting.Name == name && setting.Value != value);
            var chosen = setting?.Options.FirstOrDefault(option => option.Value == value);
            if (chosen is not null)
            {
                await chosen.ChooseAsync();
            }
        }
    }

    /// <summary>A setting that cannot be chosen, for the reason in its hint.</summary>
    private static Setting Unavailable(string name, string hint) =>
        new(name, "", [new Setting.Option("", "None", () => Task.CompletedTask)], hint);

    private static string LabelOf(BusKind bus) =>
        bus.Name()
        + bus switch
        {
            BusKind.Spi4 => ", with a D/C line",
            BusKind.Spi3 => ", in 9-bit words",
            _ => ", parallel",
        };

    private static string Megahertz(int hertz) => Invariant($"{hertz / 1e6:0.###} MHz");

    private Setting ModuleSetting(HardwareChoice current)
    {
        var options = _modules.Select(model =>
            HardwareOption(model.Name, $"{model.Name}, {model.Size.Width} × {model.Size.Height}", current.With(model))
        );
        return new("module", current.Module.Name, [.. options]);
    }

    private Setting BusSetting(HardwareChoice current)
    {
        var buses = current.Module.Buses;
        var options = buses.Select(bus => HardwareOption(bus.Name(), LabelOf(bus), current with { Bus = bus }));
        var hint = buses.Count == 1 ? $"The {current.Module.Name} has no other bus." : "";
        return new("bus", current.Bus.Name(), [.. options], hint);
    }

    private Setting ClockSetting(HardwareChoice current)
    {
        var cost = _hardware.Cost;
        var frameMicroseconds = cost.PerWindow + (cost.PerPixel * new Rect(current.Module.Size).Area);
        var hint = Invariant($"A full frame takes {frameMicroseconds / 1000:F0} ms.");
        if (!current.Bus.IsSpi())
        {
            return Unavailable("clock", $"{hint}\nAn 8080 bus has no clock.");
        }

        var rated = current.Module.RatedClockHz;
        if (current.ActualClockHz > rated)
        {
            hint += $"\nThe chip is rated for {Megahertz(rated)}.";
        }

        var clocks = UsualClocksHz.Union([rated, current.ActualClockHz, _configured.Spi.ClockHz ?? rated]).Order();
        return new("clock", Invariant($"{current.ActualClockHz}"), [.. clocks.Select(OptionFor)], hint);

        Setting.Option OptionFor(int hertz)
        {
            var label = hertz == rated ? $"{Megahertz(hertz)}, rated" : Megahertz(hertz);
            var choice = current with { ClockHz = hertz == rated ? null : hertz };
            return HardwareOption(Invariant($"{hertz}"), label, choice);
        }
    }

    private Setting TouchSetting(HardwareChoice current)
    {
        if (current.Touch == TouchController.None)
        {
            var setting = _configured.NameOf("Touch.Controller");
            return Unavailable("touch", $"{setting} is none, and a running screen cannot gain a sensor.");
        }

        var options = TouchModel.All.Select(sensor =>
            HardwareOption(
                $"{sensor.Controller}",
                $"{sensor.Kind}, {sensor.Name}",
                current with
                {
                    Touch = sensor.Controller,
                }
            )
        );
        return new("touch", $"{current.Touch}", [.. options]);
    }

    private Setting BacklightSetting(HardwareChoice current)
    {
        var switched = HardwareOption("gpio", "On or off", current with { CanDim = false });
        var dimmed = HardwareOption("pwm", "Dimmed by PWM", current with { CanDim = true });
        return new("backlight", current.CanDim ? dimmed.Value : switched.Value, [switched, dimmed]);
    }

    private Setting RotationSetting()
    {
        var options = Enum.GetValues<Rotation>()
            .Select(rotation => ScreenOption($"{rotation:D}", $"{rotation:D}°", () => Screen.Rotation = rotation));
        return new("rotation", $"{Screen.Rotation:D}", [.. options]);
    }

    private Setting ThemeSetting()
    {
        var current = Screen.Theme;
        if (!ThemeChoices().Exists(choice => choice.Theme == current))
        {
            _ownTheme = current;
        }

        var themes = ThemeChoices();
        var options = themes.Select(theme => ScreenOption(theme.Name, theme.Name, () => Screen.Theme = theme.Theme));
        return new("theme", themes.Find(theme => theme.Theme == current).Name, [.. options]);
    }

    /// <summary>The application's theme in each built-in one's colours, and first as it is, if that differs.</summary>
    private List<(string Name, Theme Theme)> ThemeChoices()
    {
        var choices = Theme
            .BuiltIn.Select(pair => (Name: pair.Key, Theme: _ownTheme.WithColorsOf(pair.Value)))
            .ToList();
        if (!choices.Exists(choice => choice.Theme == _ownTheme))
        {
            choices.Insert(0, ("The application's", _ownTheme));
        }

        return choices;
    }

    /// <summary>An option that changes the screen, on the UI thread.</summary>
    private Setting.Option ScreenOption(string value, string label, Action apply) =>
        new(value, label, () => Screen.InvokeAsync(apply));

    private Setting.Option HardwareOption(string value, string label, HardwareChoice choice) =>
        new(value, label, () => ReplaceHardwareAsync(choice));

    private Task ReplaceHardwareAsync(HardwareChoice choice)
    {
        var replacement = _hardware.ReplaceAsync(choice.ToOptions(_configured));
        Hardware = choice;
        _context.Module = _hardware.Module;
        return replacement;
    }
}
