using Tft28.Ui.Hal;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>A first page, and the two changes that bring something in and take it out again.</summary>
/// <param name="Page">The first page.</param>
/// <param name="Enter">Brings it in.</param>
/// <param name="Leave">Takes it out.</param>
internal sealed record TransitionScene(Page Page, Action<Screen> Enter, Action<Screen> Leave)
{
    public static IReadOnlyDictionary<string, Func<bool, TransitionScene>> All { get; } =
        new OrderedDictionary<string, Func<bool, TransitionScene>>(StringComparer.OrdinalIgnoreCase)
        {
            ["page"] = isLandscape => Pushing(Dashboard(isLandscape), SettingsPage),
            ["worst"] = _ => Pushing(new StripedPage(phase: 0), () => new StripedPage(phase: 1)),
            ["dialog"] = isLandscape => Pushing(Dashboard(isLandscape), Dialog),
            ["sheet"] = isLandscape => Pushing(Dashboard(isLandscape), Sheet),
            ["keyboard"] = _ => Editing(form => form.HostName),
            ["pad"] = _ => Editing(form => form.Voltage),
            ["tabs"] = _ => Switching(new Tabs { new Tab("Output", Readings()), new Tab("Display", Settings()) }),
            ["pager"] = _ => Switching(new Pager { Padded(Readings()), Padded(Settings()) }),
            ["toast"] = Toasting,
        };

    private static TransitionScene Pushing(Page first, Func<Page> second) =>
        new(first, screen => screen.Navigator.Push(second()), GoHome);

    private static TransitionScene Editing(Func<Form, Widget> field)
    {
        var form = new Form();
        return new TransitionScene(form, screen => Tap(screen, field(form)), GoHome);
    }

    private static TransitionScene Switching<T>(T widget)
        where T : Widget, IValueInput<int> =>
        new(new Page { Padding = 0, Content = widget }, _ => widget.Value = 1, _ => widget.Value = 0);

    private static TransitionScene Toasting(bool isLandscape)
    {
        var toast = new Toast("Preset 2 saved") { Icon = Icons.Check };
        return new TransitionScene(
            Dashboard(isLandscape),
            screen => toast.Show(screen, TimeSpan.FromMinutes(1)),
            screen => Tap(screen, toast)
        );
    }

    private static void GoHome(Screen screen) => screen.Navigator.GoHome();

    private static void Tap(Screen screen, Widget widget)
    {
        var remote = new ScreenRemote(screen) { FrameSeen = screen.FrameCount };
        remote.Touch(finger: 0, TouchPhase.Down, widget.ScreenBounds.Center);
        remote.Touch(finger: 0, TouchPhase.Up, widget.ScreenBounds.Center);
    }

    /// <summary>It takes the screen's theme, as the other pages do, so that their background does not change.</summary>
    private static DashboardScene Dashboard(bool isLandscape) =>
        new(isLandscape, isFrozen: true) { ThemeOverride = null };

    private static Page SettingsPage() => new() { Header = new TitleBar("Settings"), Content = Settings() };

    private static Menu Settings() =>
        new()
        {
            new SettingRow("Night mode", new Switch { Value = true }),
            new SettingRow("Brightness", new Slider { Value = 70 }) { Icon = Icons.Brightness },
            new MenuItem("Network") { Icon = Icons.Wifi, Detail = "Lab" },
            new MenuItem("Calibrate") { Icon = Icons.Target, Hint = "Five targets" },
        };

    private static Column Readings() => [Reading("Voltage", "12.50 V", 42), Reading("Current", "0.250 A", 15)];

    private static Card Reading(string caption, string value, double percent) =>
        [
            new Label(caption) { Foreground = Brush.Muted },
            new Label(value) { Role = TextRole.Value },
            new ProgressBar { Value = percent },
        ];

    private static Stack Padded(Widget content) => new() { Padding = 8, Children = { content } };

    private static MessageDialog Dialog() =>
        new("Erase the log?", "Its 214 entries cannot be brought back.", confirm: "Erase") { IsDangerous = true };

    private static Page Sheet() =>
        new()
        {
            Kind = PageKind.Sheet,
            Header = new TitleBar("Export to"),
            Content = new Column
            {
                new Button("USB stick") { Icon = Icons.Usb },
                new Button("Printer") { Icon = Icons.Print },
            },
        };

    private sealed class Form : Page
    {
        public Form()
        {
            Header = new TitleBar("Supply");
            Content = new Column { HostName, Voltage };
        }

        public TextField HostName { get; } = new("Host name") { Value = "bench-2" };

        public SetPoint Voltage { get; } =
            new("Voltage")
            {
                Value = 12.5m,
                Maximum = 30,
                Step = 0.01m,
                Unit = "V",
            };
    }

    /// <summary>No pixel of one phase equals any of the other, or any other in its row.</summary>
    private sealed class StripedPage(int phase) : Page
    {
        protected override void Paint(Painter painter)
        {
            for (var x = 0; x < Bounds.Width; x++)
            {
                var color = new Color((byte)(x % 32 * 8), (byte)(x / 32 * 16), (byte)(phase * 255));
                painter.FillRect(new Rect(x, 0, 1, Bounds.Height), color);
            }
        }
    }
}
