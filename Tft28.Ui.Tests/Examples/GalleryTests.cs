using Gallery;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Tests.Core;

namespace Tft28.Ui.Tests.Programs;

public class GalleryTests
{
    /// <summary>Pages and overlays, which a sample's button or another guide opens.</summary>
    private static readonly Type[] Opened =
    [
        typeof(MessageDialog),
        typeof(Toast),
        typeof(CountdownDialog),
        typeof(CalibrationPage),
    ];

    public static TheoryData<string> Sections => [.. Catalogue.Sections.Select(section => section.Name)];

    private static IEnumerable<Type> StockWidgets =>
        typeof(Button).Assembly.ExportedTypes.Where(type => type.IsAssignableTo(typeof(Widget)) && !type.IsAbstract);

    [Fact]
    public void Every_widget_is_in_the_gallery()
    {
        var shown = Catalogue
            .Sections.SelectMany(section => section.Exhibits)
            .SelectMany(exhibit => new Column { exhibit.Create() }.Descendants());

        Assert.Empty(StockWidgets.Except(shown.Select(widget => Plain(widget.GetType()))).Except(Opened));
    }

    [Fact]
    public void Every_widget_is_in_the_reference()
    {
        var index = File.ReadAllText(Path.Combine(RepositoryRoot, "docs/widgets/README.md"));

        Assert.All(StockWidgets, type => Assert.Contains($"[{type.Name.Split('`')[0]}](", index));
    }

    [Fact]
    public void Every_widget_takes_part_in_the_random_screens()
    {
        var dice = new Dice(new Random(1), () => new Box());
        var made = RandomKind
            .All.Where(kind => kind.Create is not null)
            .SelectMany(kind => new Column { kind.Create(dice) }.Descendants());

        // The changes of a menu's rows open these two.
        Assert.Empty(
            StockWidgets
                .Except(made.Select(widget => Plain(widget.GetType())))
                .Except([typeof(MessageDialog), typeof(Toast)])
        );
    }

    [Theory]
    [MemberData(nameof(Sections))]
    public void The_knob_alone_opens_every_sample_and_a_long_press_comes_back_in_portrait_and_landscape(string name)
    {
        using var ui = UiHarness.Show<HomePage>(new() { Theme = Theme.Dark with { Motion = TimeSpan.Zero } });
        ui.TurnTo(name);
        ui.PressKey();

        foreach (var exhibit in Catalogue.Sections.Single(section => section.Name == name).Exhibits)
        {
            ui.TurnTo(ui.Find<MenuItem>(exhibit.Name));
            ui.PressKey();
            foreach (var rotation in new[] { Rotation.Clockwise90, Rotation.None })
            {
                ui.Run(() => ui.Screen.Rotation = rotation);
                Assert.All(ui.FindAll<Widget>(), widget =>
                    Assert.True(widget.Overflow == 0, $"{widget.Path} sticks out by {widget.Overflow} at {rotation}")
                );
            }

            Assert.Equal(3, ui.Screen.Navigator.Pages.Count);
            if (ui.Screen.Focus is RepeatButton or MomentaryButton or HoldButton)
            {
                ui.TurnTo("Back");
            }

            ui.PressKey(hold: Ms(750));
            Assert.Equal(2, ui.Screen.Navigator.Pages.Count);
        }
    }

    [Fact]
    public void The_settings_change_the_theme_and_the_rotation()
    {
        Screen screen = null;
        using var services = new ServiceCollection().AddSingleton(_ => screen).BuildServiceProvider();
        using var ui = UiHarness.Show<HomePage>(new() { Services = services });
        screen = ui.Screen;
        ui.MatchSnapshot("home");

        ui.Tap("Settings");
        ui.Tap(ui.Find<Dropdown<Theme>>());
        ui.Tap("Light");
        ui.Tap(ui.Find<Dropdown<Rotation>>());
        ui.Tap("90°");

        Assert.Equal((Theme.Light, Rotation.Clockwise90), (ui.Theme, screen.Rotation));
        ui.MatchSnapshot("settings");
    }

    [Fact]
    public void The_settings_follow_a_change_from_elsewhere()
    {
        using var ui = UiHarness.Show(new Label());
        ui.Run(() => ui.Screen.Content = new SettingsPage(ui.Screen));

        ui.Run(() => ui.Screen.Theme = Theme.Light);
        ui.Run(() => ui.Screen.Rotation = Rotation.Clockwise90);
        ui.Run(() => ui.Screen.Culture = new("de-DE"));
        ui.Advance(Ms(300));

        Assert.Equal(Theme.Light, ui.Find<Dropdown<Theme>>().Value);
        Assert.Equal(Rotation.Clockwise90, ui.Find<Dropdown<Rotation>>().Value);
        Assert.Equal("de-DE", ui.Find<Dropdown<string>>().Value);
    }

    [Theory]
    [InlineData("192.168.0.1", true)]
    [InlineData("fe80::1", true)]
    [InlineData("1", false)]
    [InlineData("192.168.1", false)]
    [InlineData("192.168.0.010", false)]
    public void The_time_server_takes_only_a_whole_address(string text, bool isTaken)
    {
        using var ui = UiHarness.Show(Sample("TextField"));

        Assert.Equal(isTaken, ui.FindAll<TextField>()[^1].Validate(text) is null);
    }

    [Fact]
    public void The_compass_grows_with_the_theme()
    {
        var compass = Sample("Painter");
        using var ui = UiHarness.Show(new Column { compass });

        ui.Run(() => ui.Screen.Theme = Theme.Dark.Scaled(2));

        var box = compass.ScreenBounds;
        var picture = ui.Capture();
        Assert.Equal(new Size(192, 192), box.Size);
        Assert.NotEqual(picture[box.Origin], picture[box.Center]);
        Assert.NotEqual(picture[box.Origin], picture[new Point(box.Center.X, box.Bottom - 8)]);
    }

    [Fact]
    public void The_pin_pad_tells_its_pin()
    {
        using var ui = UiHarness.Show<HomePage>();

        ui.ScrollTo(ui.Find<MenuItem>("Set and unlock"));
        ui.Tap("Set and unlock");
        ui.Tap("PinPad");

        Assert.Contains("The PIN is 2468", ui.PaintedTexts());
    }

    [Theory]
    [InlineData(0, 60)]
    [InlineData(0, 200)]
    [InlineData(0, 400)]
    [InlineData(2, 200)]
    public void A_double_tap_on_clear_removes_one_alarm_and_a_later_tap_the_next(int row, int pause)
    {
        using var ui = UiHarness.Show<HomePage>();
        var home = ui.Find<HomePage>();
        ui.Run(() => home.Open(ExhibitNamed("Own rows")));
        var alarms = ui.Find<ListView<string>>().Items;
        var expected = alarms.Where((_, index) => index != row).ToList();
        var clear = ui.FindAll<Button>("Clear")[row];
        var place = clear.ScreenBounds.Center;

        ui.DoubleTap(clear, Ms(pause));
        Assert.Equal(expected, alarms);

        ui.Advance(Ms(500));
        ui.Press(place);
        ui.Release();
        expected.RemoveAt(row);
        Assert.Equal(expected, alarms);
    }

    private static Widget Sample(string name) => ExhibitNamed(name).Create();

    private static Exhibit ExhibitNamed(string name) =>
        Catalogue.Sections.SelectMany(section => section.Exhibits).Single(exhibit => exhibit.Name == name);

    private static Type Plain(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;
}
