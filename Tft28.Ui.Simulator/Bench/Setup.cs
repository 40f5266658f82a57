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

    private static readonly (string Name, Theme Theme)[] BuiltInThemes =
    [
        ("Dark", Theme.Dark),
        ("Light", Theme.Light),
        ("High contrast", Theme.HighContrast),
    ];

    private static readonly (TouchController Controller, string Label)[] Sensors =
    [
        (TouchController.Ft6336, "Capacitive, FT6336"),
        (TouchController.Xpt2046, "Resistive, XPT2046"),
        (TouchController.Stmpe610, "Resistive, STMPE610"),
        (TouchController.Tsc2007, "Resistive, TSC2007"),
    ];

    private readonly Lock _lock = new();
    private readonly ViewerContext _context;
    private readonly EmulatedHardware _hardware;
    private readonly HardwareOptions _configured;
    private readonly PanelModel[] _modules;
    private readonly CultureChoice _language;
    private readonly CultureChoice _culture;
    private Task _choosing = Task.CompletedTask;
    private Theme? _ownTheme;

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
            _configured.Backlight.Kind != BacklightKind.Gpio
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

    /// <summary>Whether the panel's upkeep runs, which is what mends a silent fault.</summary>
    public bool Refreshes => _configured.Refresh is not null;

    private Screen Screen => _context.Screen;

    public Setting[] Settings()
    {
        var now = Hardware;
        return
        [
            Module(now),
            Bus(now),
            Clock(now),
            Touch(now),
            Backlight(now),
            Rotations(),
            Themes(),
            _language.ToSetting(),
            _culture.ToSetting(),
        ];
    }

    /// <summary>Choices are made in turn. One that another has made impossible meanwhile is dropped.</summary>
    public Task ChooseAsync(string name, string value)
    {
        lock (_lock)
        {
            return _choosing = ChooseAfterAsync(_choosing);
        }

        async Task ChooseAfterAsync(Task earlier)
        {
            await earlier.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (
                Array
                    .Find(Settings(), setting => setting.Name == name && setting.Value != value)
                    ?.Options.FirstOrDefault(option => option.Value == value) is
                { } chosen
            )
            {
                await chosen.ChooseAsync();
            }
        }
    }

    private static Setting.Option Only(string label) => new("", label, () => Task.CompletedTask);

    private static string LabelOf(BusKind bus) =>
        bus.Name()
        + bus switch
        {
            BusKind.Spi4 => ", with a D/C line",
            BusKind.Spi3 => ", in 9-bit words",
            _ => ", parallel",
        };

    private static string Megahertz(int hertz) => Invariant($"{hertz / 1e6:0.###} MHz");

    private Setting Module(HardwareChoice now) =>
        new(
            "module",
            now.Module.Name,
            [
                .. _modules.Select(model =>
                    Option(model.Name, $"{model.Name}, {model.Size.Width} × {model.Size.Height}", now.With(model))
                ),
            ]
        );

    private Setting Bus(HardwareChoice now) =>
        new(
            "bus",
            now.Bus.Name(),
            [.. now.Module.Buses.Select(bus => Option(bus.Name(), LabelOf(bus), now with { Bus = bus }))],
            now.Module.Buses.Count == 1 ? $"The {now.Module.Name} has no other bus." : ""
        );

    private Setting Clock(HardwareChoice now)
    {
        var cost = _hardware.Cost;
        var rated = now.Module.RatedClockHz;
        var frame = Invariant(
            $"A full frame takes {(cost.PerWindow + (cost.PerPixel * new Rect(now.Module.Size).Area)) / 1000:F0} ms."
        );
        var clocks = UsualClocksHz
            .Union([rated, now.ActualClockHz, _configured.Spi.ClockHz ?? rated])
            .Order()
            .Select(hertz =>
                Option(
                    Invariant($"{hertz}"),
                    Megahertz(hertz) + (hertz == rated ? ", rated" : ""),
                    now with
                    {
                        ClockHz = hertz == rated ? null : hertz,
                    }
                )
            );
        return now.Bus.IsSpi()
            ? new(
                "clock",
                Invariant($"{now.ActualClockHz}"),
                [.. clocks],
                now.ActualClockHz > rated ? $"{frame}\nThe chip is rated for {Megahertz(rated)}." : frame
            )
            : new("clock", "", [Only("None")], $"{frame}\nAn 8080 bus has no clock.");
    }

    private Setting Touch(HardwareChoice now) =>
        now.Touch == TouchController.None
            ? new(
                "touch",
                "",
                [Only("None")],
                "Tft28:Touch:Controller is none, and a running screen cannot gain a sensor."
            )
            : new(
                "touch",
                $"{now.Touch}",
                [
                    .. Sensors.Select(sensor =>
                        Option($"{sensor.Controller}", sensor.Label, now with { Touch = sensor.Controller })
                    ),
                ]
            );

    private Setting Backlight(HardwareChoice now) =>
        new(
            "backlight",
            now.CanDim ? "pwm" : "gpio",
            [
                Option("gpio", "On or off", now with { CanDim = false }),
                Option("pwm", "Dimmed by PWM", now with { CanDim = true }),
            ]
        );

    private Setting Rotations() =>
        new(
            "rotation",
            $"{Screen.Rotation:D}",
            [
                .. Enum.GetValues<Rotation>()
                    .Select(rotation => new Setting.Option($"{rotation:D}", $"{rotation:D}°", () =>
                        Screen.InvokeAsync(() => Screen.Rotation = rotation)
                    )),
            ]
        );

    private Setting Themes()
    {
        var now = Screen.Theme;
        _ownTheme = Array.Exists(BuiltInThemes, builtIn => builtIn.Theme == now) ? _ownTheme : now;
        (string Name, Theme Theme)[] themes = _ownTheme is { } own
            ? [("The application's", own), .. BuiltInThemes]
            : BuiltInThemes;
        return new(
            "theme",
            Array.Find(themes, theme => theme.Theme == now).Name,
            [
                .. themes.Select(theme => new Setting.Option(theme.Name, theme.Name, () =>
                    Screen.InvokeAsync(() => Screen.Theme = theme.Theme)
                )),
            ]
        );
    }

    private Setting.Option Option(string value, string label, HardwareChoice choice) => new(value, label, () =>
        {
            var moving = _hardware.ReplaceAsync(choice.ToOptions(_configured));
            Hardware = choice;
            _context.Module = _hardware.Module;
            return moving;
        });
}
