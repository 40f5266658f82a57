using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Core;

public class ScalingTests
{
    [Fact]
    public void A_program_that_does_not_ask_keeps_its_sizes_on_a_large_panel()
    {
        var icon = new Icon(Icons.Check);
        using var ui = UiHarness.Show(new Row { icon }, OnLargePanel());

        Assert.Equal(24, icon.Bounds.Width);
        Assert.Equal(Theme.Dark, icon.Theme);
    }

    [Fact]
    public void The_scale_survives_a_change_of_theme_and_of_rotation_and_is_not_applied_twice()
    {
        var icon = new Icon(Icons.Check);
        using var ui = UiHarness.Host(
            services => services.AddTft28Ui().UseHomePage(_ => new Page { Content = new Row { icon } }).ScaleToPanel(),
            OnLargePanel()
        );

        ui.Run(() => ui.Screen.Theme = Theme.Light);
        ui.Run(() => ui.Screen.Theme = ui.Screen.Theme with { Accent = Blue });
        ui.Run(() => ui.Screen.Rotation = Rotation.Clockwise90);

        Assert.Equal(Theme.Light with { Accent = Blue }, ui.Screen.Theme);
        Assert.Equal(ui.Screen.Theme.Scaled(4.0 / 3), icon.Theme);
        Assert.Equal(32, icon.Bounds.Width);
        ui.VerifyGlass();

        ui.Run(() => ui.Screen.ScalesToPanel = false);

        Assert.Equal(24, icon.Bounds.Width);
    }

    [Fact]
    public void Nothing_shrinks_on_a_small_panel()
    {
        var small = PanelModels.All.MinBy(model => Math.Min(model.Size.Width, model.Size.Height));
        var label = new Label("Small");
        using var ui = UiHarness.Show(
            label,
            new()
            {
                Module = small,
                Pins = { Dc = 25 },
                ScalesToPanel = true,
            }
        );

        Assert.InRange(Math.Min(ui.Screen.Size.Width, ui.Screen.Size.Height), 1, 239);
        Assert.Equal(1, label.Theme.Scale);
    }

    [Fact]
    public void Every_size_that_a_program_gives_is_in_design_pixels()
    {
        var once = BoundsAt(1);
        var twice = BoundsAt(2);

        Assert.Equal(once.Select(box => new Rect(2 * box.X, 2 * box.Y, 2 * box.Width, 2 * box.Height)), twice);

        static List<Rect> BoundsAt(int scale)
        {
            var card = new Card
            {
                Width = 100,
                Position = new(3, 2),
                Padding = 5,
                Gap = 3,
                Children =
                {
                    new Row
                    {
                        Gap = 2,
                        Height = 20,
                        Children =
                        {
                            new Icon { Size = 10, Margin = 1 },
                            new Spinner { Size = 12 },
                            new Box { Grow = 1, MinWidth = 50 },
                            new Box { Grow = 1 },
                        },
                    },
                    new Grid
                    {
                        Columns = [20, Track.Star()],
                        Rows = [15],
                        Gap = 4,
                        Children =
                        {
                            new Box(),
                            new Box { MaxWidth = 30 },
                        },
                    },
                    new Wrap { Gap = 1, Children = { new Badge(), new Badge() } },
                    new ScrollView
                    {
                        Padding = 2,
                        Content = new Box { Height = 9 },
                    },
                },
            };
            var page = new Page
            {
                Padding = 1,
                Content = new Stack { card },
            };
            using var ui = UiHarness.Show(page, new() { Theme = Theme.Dark.Scaled(scale) });
            return [.. card.Subtree().Select(widget => widget.ScreenBounds)];
        }
    }

    [Fact]
    public void A_labels_own_sizes_scale_too()
    {
        Assert.Equal(PictureOf(Text(2), scale: 1).Pixels, PictureOf(Text(1), scale: 2).Pixels);

        static Label Text(int times) =>
            new()
            {
                Style = new(40 * times),
                MinFontSize = 30 * times,
                MaxLines = 1,
                Spans = [new("V ") { Size = 10 * times }, "1234567890"],
            };

        static Snapshot PictureOf(Label label, int scale)
        {
            using var ui = UiHarness.Show(label, new() { Theme = Theme.Dark.Scaled(scale) with { Spacing = 0 } });
            return ui.Capture();
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(5)]
    [InlineData(double.NaN)]
    public void An_impossible_scale_is_refused(double factor)
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>(() => Theme.Dark.Scaled(factor));

        Assert.Contains("Use 0.5 to 4.", error.Message);
    }

    [Fact]
    public void A_huge_reading_has_equal_digits_and_shrinks_to_fit()
    {
        var label = new Label("111.1") { Role = TextRole.Huge };
        var readout = new Readout
        {
            Role = TextRole.Huge,
            Value = 1234.5,
            Maximum = 9999,
            Decimals = 1,
            Unit = "rpm",
        };
        using var ui = UiHarness.Show(
            new Column
            {
                new Row { label },
                readout,
            }
        );
        var width = label.Bounds.Width;

        ui.Run(() => label.Text = "888.8");

        Assert.InRange(width, 200, 224);
        Assert.Equal(width, label.Bounds.Width);
        ui.Audit();
    }

    [Fact]
    public void Every_exhibit_passes_the_audit_when_it_is_scaled_to_320x480()
    {
        var options = OnLargePanel();
        options.ScalesToPanel = true;
        options.Theme = Theme.Dark with { Motion = TimeSpan.Zero };
        using var ui = UiHarness.Show<Gallery.HomePage>(options);
        var home = ui.Find<Gallery.HomePage>();

        Assert.All(Gallery.Catalogue.Sections.SelectMany(section => section.Exhibits), exhibit =>
        {
            ui.Run(ui.Screen.Navigator.GoHome);
            ui.Run(() => home.Open(exhibit));
            ui.Audit();
            ui.VerifyGlass();
        });
    }

    private static HarnessOptions OnLargePanel() => new() { Module = PanelModels.St7796, Pins = { Dc = 25 } };
}
