using System.Globalization;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class DisplayPageTests
{
    private static readonly Theme Brand = Theme.Dark with { Accent = Color.FromRgb(0xFFC940) };

    [Fact]
    public void The_choices_apply_at_once_and_outlive_a_power_cut()
    {
        using var ui = SystemDevice.Start();
        ui.TapRow("Display");
        ui.MatchSnapshot("page");

        ui.Tap(ui.Find<Slider>());
        ui.ChooseIn("Sleep after", "5 min");
        ui.ChooseIn("Theme", "Light");
        ui.TapRow("Units");
        ui.ChooseIn("Temperature", "°F");
        ui.MatchSnapshot("units");
        ui.PressKey(Key.Back);
        ui.ChooseIn("Language", "Deutsch");
        AssertChosen(ui.Screen);
        ui.Advance(TimeSpan.FromSeconds(1));

        using var next = ui.Restart(cutPower: true);
        AssertChosen(next.Screen);

        static void AssertChosen(Screen screen)
        {
            Assert.Equal(0.55, screen.Brightness);
            Assert.Equal(TimeSpan.FromMinutes(5), screen.Care.SleepAfter);
            Assert.Equal(Theme.Light, screen.Theme);
            Assert.Equal("°F", screen.Units.ChoiceOf(MeasuredQuantity.Temperature));
            Assert.Equal("de", screen.Culture.TwoLetterISOLanguageName);
        }
    }

    [Fact]
    public void What_the_user_has_not_chosen_stays_the_program_s_and_a_reset_brings_that_back()
    {
        using var ui = SystemDevice.Start(extend: storage =>
            storage
                .Services.AddTft28Ui()
                .UseTheme(Brand)
                .Configure(options => options.Screen = new() { SleepAfter = TimeSpan.FromMinutes(45) })
        );
        ui.TapRow("Display");
        Assert.Equal("Standard", ui.Find<SettingRow>("Theme").Editor.Describe().Text);
        Assert.Equal("45 min", ui.Find<SettingRow>("Sleep after").Editor.Describe().Text);

        ui.ChooseIn("Sleep after", "Never");
        Assert.Null(ui.Screen.Care.SleepAfter);
        Assert.Equal(Brand, ui.Screen.Theme);

        ui.ChooseIn("Theme", "Light");
        ui.Run(ui.Service<Settings<DisplaySettings>>().Reset);

        Assert.Equal(Brand, ui.Screen.Theme);
        Assert.Equal(TimeSpan.FromMinutes(45), ui.Screen.Care.SleepAfter);
        Assert.Equal("Standard", ui.Find<SettingRow>("Theme").Editor.Describe().Text);
    }

    [Fact]
    public void A_stored_theme_or_language_that_is_no_longer_offered_has_no_effect()
    {
        using var ui = SystemDevice.Start();
        var culture = ui.Screen.Culture;

        ui.Run(() => ui.Service<Settings<DisplaySettings>>().Change(s => s with { Theme = "Pink", Language = "xx" }));
        ui.TapRow("Display");

        Assert.Equal(Theme.Dark, ui.Screen.Theme);
        Assert.Equal(culture, ui.Screen.Culture);
        Assert.Equal("English", ui.Find<SettingRow>("Language").Editor.Describe().Text);
    }

    [Fact]
    public void A_device_gets_its_regions_formats_back_with_their_language()
    {
        using var ui = ClockRig.Open<DisplayPage>();

        ui.ChooseIn("Language", "Deutsch");
        ui.ChooseIn("Language", "English");

        Assert.Equal("en-GB", ui.Screen.Culture.Name);
    }

    [Fact]
    public void Without_icu_a_language_of_the_programs_own_is_named_by_its_translations()
    {
        using var ui = SystemDevice.Start(new() { Languages = [new("en"), new NamelessCulture("sv")] });
        ui.Run(() => ui.Screen.Localizer = new Phrases(("sv", "Svenska")));
        ui.Run(() => ui.Screen.Language = Phrases.German);
        ui.TapRow("Display");

        ui.ChooseIn("Language", "Svenska");

        Assert.Equal("sv", ui.Screen.Culture.Name);
    }

    [Fact]
    public void A_program_keeps_its_brand_and_sizes_in_the_theme_that_the_user_chooses()
    {
        var brand = Color.FromRgb(0x00897B);
        var own = Theme.FromBrand(brand) with { CornerRadius = 2 };
        using var ui = SystemDevice.Start(extend: storage => storage.Services.AddTft28Ui().UseTheme(own));
        ui.TapRow("Display");
        var choice = (Dropdown<string>)ui.Find<SettingRow>("Theme").Editor;
        Assert.Equal(["Dark", "Light", "Grey", "High contrast"], choice.Items);
        Assert.Equal("Dark", choice.Value);

        ui.ChooseIn("Theme", "Light");

        Assert.Equal(Theme.FromBrand(brand, isLight: true) with { CornerRadius = 2 }, ui.Screen.Theme);

        ui.ChooseIn("Theme", "Grey");

        Assert.Equal(Theme.Grey.Accent, ui.Screen.Theme.Accent);
    }

    [Fact]
    public void A_brightness_too_dark_to_read_by_is_refused()
    {
        using var ui = SystemDevice.Start();
        var settings = ui.Service<Settings<DisplaySettings>>();

        Assert.Throws<ChangeRefusedException>(() => settings.Change(s => s with { Brightness = 0 }));
    }

    private sealed class NamelessCulture(string name) : CultureInfo(name)
    {
        public override string NativeName => InvariantCulture.NativeName;
    }
}
