using System.Globalization;

namespace Tft28.Ui.Tests.Testing;

public sealed class AcrossTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_culture_that_is_only_a_name_as_without_icu_is_checked_with_its_formats()
    {
        var bare = new CultureInfo("de")
        {
            NumberFormat = (NumberFormatInfo)NumberFormatInfo.InvariantInfo.Clone(),
            DateTimeFormat = (DateTimeFormatInfo)DateTimeFormatInfo.InvariantInfo.Clone(),
            TextInfo = { ListSeparator = "," },
        };
        var label = new Label { Number = 1.5 };
        using var ui = UiHarness.Show(label);
        HashSet<string> seen = [];

        ui.Across(_ => seen.Add(label.Text), new() { Cultures = [bare] });

        Assert.Equal(["1,5"], seen);
    }

    [Fact]
    public void A_culture_that_the_application_takes_back_is_an_error()
    {
        var label = new Label().Localize(label => label.Screen.Post(() => label.Screen.Culture = Phrases.German));
        using var ui = UiHarness.Show(label);

        var error = Assert.Throws<UiTestException>(() => ui.Across(_ => { }, new() { Cultures = [new("fr")] }));

        Assert.Contains("back at once", error.Message);
    }

    [Fact]
    public void The_check_sees_every_combination_on_the_glass()
    {
        var label = new Label("Start").Localize();
        using var ui = UiHarness.Show(
            new Page { Content = label },
            new() { Localizer = new Phrases(("Start", "Los")) }
        );
        List<string> seen = [];

        ui.Across(
            variant =>
            {
                var picture = ui.Capture();
                var hasBackground = picture[default].ToRgb565() == variant.Theme.Background.ToRgb565();
                seen.Add($"{variant}: {picture.Size} {label.Text} {hasBackground}");
            },
            new() { Themes = [Theme.Dark, Theme.Light], Cultures = [CultureInfo.InvariantCulture, Phrases.German] }
        );

        Assert.Equal(
            [
                "0°, dark, invariant: 240x320 Start True",
                "0°, light, invariant: 240x320 Start True",
                "90°, dark, invariant: 320x240 Start True",
                "90°, light, invariant: 320x240 Start True",
                "0°, dark, de-DE: 240x320 Los True",
                "0°, light, de-DE: 240x320 Los True",
                "90°, dark, de-DE: 320x240 Los True",
                "90°, light, de-DE: 320x240 Los True",
            ],
            seen
        );
    }

    [Fact]
    public void By_default_an_applications_own_colours_come_first_and_its_font_stays()
    {
        var own = Theme.Dark with { Accent = Red, Font = Gallery.TextExhibits.WorldFont, Spacing = 4 };
        using var ui = UiHarness.Show(new Page(), new() { Theme = own, Rotation = Rotation.Clockwise270 });
        List<ScreenVariant> seen = [];

        ui.Across(seen.Add);

        Assert.Equal(
            ["270°, own theme", "270°, dark", "270°, light", "270°, grey", "270°, high contrast", "180°, own theme"],
            seen.Take(6).Select(variant => variant.Name)
        );
        Assert.Equal(Theme.HighContrast with { Font = own.Font, Spacing = 4 }, seen[^1].Theme);
    }

    [Fact]
    public void One_failure_names_every_failing_combination_and_says_a_shared_message_once()
    {
        using var ui = UiHarness.Show(new Page());

        var failure = Assert.Throws<UiTestException>(() =>
            ui.Across(variant =>
            {
                Assert.True(variant.Theme != Theme.Light, "Too bright");
                Assert.True(variant.Name != "90°, dark", "Too\nwide");
            })
        );

        Assert.Equal(
            "3 of 8 variants failed.\n[0°, light] [90°, light]\n  Too bright\n[90°, dark]\n  Too\n  wide",
            failure.Message
        );
        Assert.Equal("Too bright", failure.InnerException.Message);
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void The_screen_comes_back_with_its_focus_and_scrolling_even_after_a_failure(Rotation rotation)
    {
        var list = new ListView<int> { Items = [.. Enumerable.Range(0, 30)] };
        using var ui = UiHarness.Show(new Page { Content = list }, new() { Rotation = rotation, Theme = Theme.Light });
        ui.TurnTo("29");
        ui.Turn(-3);
        var before = State();

        Assert.Throws<UiTestException>(() =>
            ui.Across(_ => Assert.Fail(), new() { Themes = [Theme.Dark], Cultures = [Phrases.German] })
        );

        Assert.Equal(before, State());

        object State() =>
            (
                ui.Screen.Rotation,
                ui.Theme,
                ui.Screen.Culture,
                ui.Screen.Language,
                list.Offset,
                ui.Screen.Focus?.Describe().Text,
                ui.Capture()
            );
    }

    [Fact]
    public void A_snapshot_is_one_sheet_and_a_mismatch_names_the_combinations_that_differ()
    {
        Match(Red, update: true);
        Assert.Equal(["AcrossTests.box.png"], _folder.Files);
        Assert.Equal(new Size((4 * 324) - 4, 320 + 4 + 240), Snapshot.Load(_folder["AcrossTests.box.png"]).Size);
        Match(Red, update: false);

        var failure = Assert.Throws<UiTestException>(() => Match(Blue, update: false));

        Assert.StartsWith("2 of 8 variants failed.\n[0°, light] [90°, light]\n  The snapshot", failure.Message);

        void Match(Color onLight, bool update)
        {
            var box = new Box();
            using var ui = UiHarness.Show(box, new() { SnapshotDirectory = _folder.Path, UpdateSnapshots = update });
            ui.Across(variant =>
            {
                box.Color = variant.Theme == Theme.Light ? onLight : Green;
                ui.MatchSnapshot("box");
            });
        }
    }

    [Fact]
    public void A_sheet_with_a_gap_is_never_accepted()
    {
        using var ui = UiHarness.Show(new Page(), new() { SnapshotDirectory = _folder.Path, UpdateSnapshots = true });

        Assert.Throws<UiTestException>(() =>
            ui.Across(variant =>
            {
                Assert.NotEqual(Theme.Light, variant.Theme);
                ui.MatchSnapshot("page");
            })
        );

        Assert.Empty(_folder.Files);
    }

    [Fact]
    public void Misuse_is_refused_with_the_remedy()
    {
        using var ui = UiHarness.Show(new Page(), new() { SnapshotDirectory = _folder.Path, UpdateSnapshots = true });
        var one = new ScreenVariants { Rotations = [Rotation.None], Themes = [Theme.Dark] };

        Assert.Contains(
            "Themes is empty",
            Assert.Throws<ArgumentException>(() => ui.Across(_ => { }, new() { Themes = [] })).Message
        );
        Assert.Contains(
            "cannot run inside itself",
            Assert.Throws<UiTestException>(() => ui.Across(_ => ui.Across(_ => { }), one)).Message
        );
        Assert.Contains(
            "taken twice",
            Assert
                .Throws<UiTestException>(() =>
                    ui.Across(_ => Array.ForEach(["a", "a"], name => ui.MatchSnapshot(name)), one)
                )
                .Message
        );
        Assert.Contains(
            "Split the variants",
            Assert
                .Throws<UiTestException>(() =>
                    ui.Across(
                        _ => ui.MatchSnapshot("b"),
                        new() { Rotations = [.. Enumerable.Repeat(Rotation.None, 13)], Themes = [Theme.Dark] }
                    )
                )
                .Message
        );
    }

    [Fact]
    public void An_application_that_puts_its_own_theme_back_does_not_pass_unchecked()
    {
        var box = new Box();
        using var ui = UiHarness.Show(box);
        box.OnMeasure = () => ui.Screen.Post(() => ui.Screen.Theme = Theme.Dark);

        Assert.StartsWith("6 of 8 variants failed", Assert.Throws<UiTestException>(() => ui.Across(_ => { })).Message);
    }
}
