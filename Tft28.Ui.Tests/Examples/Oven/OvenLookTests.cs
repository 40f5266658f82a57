using Oven;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Programs;

/// <summary>The audits cover every theme that the display page offers, both orientations and both languages.</summary>
public sealed class OvenLookTests : Lab
{
    private readonly List<Snapshot> _pictures = [];
    private readonly List<string> _faults = [];

    /// <summary>Null for all. A case that only repeats a page in another size needs just one.</summary>
    private Theme[] _themes;

    [Theory]
    [InlineData("portrait")]
    [InlineData("landscape")]
    [InlineData("large")]
    public void A_day_at_the_oven_looks_right_and_passes_the_audit(string name)
    {
        SwitchOn(OptionsFor(name));
        Tour(page =>
        {
            TakePicture();
            if (page == "running" && name == "portrait")
            {
                Ui.MatchSnapshot("home");
            }

            // The audit of the portrait screen has turned it too.
            if (name != "landscape")
            {
                Audit(page);
            }
        });

        Looks.Match(name, [.. _pictures.Chunk(name == "portrait" ? 6 : 4)]);
        AssertNoFaults();
    }

    [Theory]
    [InlineData("portrait")]
    [InlineData("large")]
    public void The_home_page_passes_the_audit_in_its_rarer_states_in_Fahrenheit(string panel)
    {
        SwitchOn(OptionsFor(panel), celsius: 240);
        _themes = panel == "large" ? [Ui.Screen.Theme] : null;
        UseFahrenheit();
        Audit("hot");
        Get<Recipes<Programme>>().Add("Anneal borosilicate, thick-walled", new() { Steps = [new(250, 10, 2880)] });
        Begin("Anneal borosilicate, thick-walled");
        Pass(0.6);

        IsClockTrusted = false;
        Restart(offMinutes: 1, cooledBy: 12);
        UseFahrenheit();
        Audit("checking the clock");
        IsClockTrusted = true;
        Pass(0.1);
        Audit("interrupted");
        Tap("Menu");
        Audit("menu, below the banner and the stop button");
        Tap("Back");
        Resume();
        Pass(0.1);
        Audit("resumed, and waiting");

        Chamber.Fault = ChamberFault.SensorBroken;
        Pass(0.1);
        Audit("no reading");
        Tap("Start");
        Audit("refused");

        AssertNoFaults();
    }

    [Theory]
    [InlineData("portrait", false)]
    [InlineData("portrait", true)]
    [InlineData("large", false)]
    public void Every_alarm_and_the_system_pages_pass_the_audit(string panel, bool isRunning)
    {
        SwitchOn(OptionsFor(panel));
        _themes = panel == "large" || isRunning ? [Ui.Screen.Theme] : null;
        PlugStick();
        if (isRunning)
        {
            Begin("Sterilise");
        }

        Ui.LogIn(AccessLevel.Administrator);
        Tap("Menu", "Settings");
        Audit("settings");
        foreach (
            var page in (string[])["Display", "Network", "Date and time", "USB drives", "Account", "About", "Power"]
        )
        {
            Ui.ScrollTo(Ui.Find(page));
            Tap(page);
            Audit(page);
            Tap("Back");
        }

        Tap("Back", "Alarms", "Alarm log");
        var alarms = Get<OvenAlarms>();
        foreach (var property in typeof(OvenAlarms).GetProperties().Where(each => each.PropertyType == typeof(Alarm)))
        {
            var alarm = (Alarm)property.GetValue(alarms);
            Ui.Run(() => OvenAlarms.Announce(alarm));
            Ui.Run(alarm.Acknowledge);
        }

        Ui.Advance(TimeSpan.FromSeconds(4));
        Audit("alarm log");
        AssertNoFaults();
    }

    [Fact]
    public void The_first_log_in_the_dialogs_and_the_exports_pass_the_audit()
    {
        SwitchOn();
        PlugStick();
        Ui.Tap(Ui.Find("Start").ScreenBounds.Center);
        Audit("set-up");
        Ui.LogIn(AccessLevel.Supervisor);
        Tap("Programmes");
        Ui.Tap(Ui.FindAll<Button>("More")[0]);
        Audit("actions");
        Tap("Edit", "Step 1", "Ramp");
        Audit("ramp");
        Tap("2", "OK", "Back", "Back");
        Audit("discard");
        Tap("Discard", "Back", "Menu", "Export", "Export");
        Audit("exports");
        Tap("History");
        Audit("history");

        AssertNoFaults();
    }

    [Fact]
    public void After_a_power_cut_the_home_page_offers_to_resume()
    {
        SwitchOn(celsius: 105);
        Begin("Dry glassware");
        PassUntil(minute: 1);
        Restart(offMinutes: 1, cooledBy: 3);

        PassUntil(minute: 3);

        Ui.MatchSnapshot("interrupted");
    }

    [Fact]
    public void The_display_pages_choices_change_the_home_page()
    {
        SwitchOn();
        PassUntil(minute: 1);
        Begin("Quick test");
        PassUntil(minute: 4.3);

        foreach (var theme in Get<SystemPageOptions>().Themes.Keys)
        {
            var isGerman = _pictures.Count % 2 == 1;
            var choices = new DisplaySettings { Theme = theme, Language = isGerman ? "de" : "en" };
            choices = choices with { Units = choices.Units.Add("Temperature", _pictures.Count == 2 ? "°F" : "°C") };
            Ui.Run(() => Get<Settings<DisplaySettings>>().Change(_ => choices));
            PassUntil(minute: 4.35 + (0.05 * _pictures.Count));
            TakePicture();
        }

        Looks.Match(
            "choices",
            [
                [.. _pictures],
            ]
        );
    }

    private static HarnessOptions OptionsFor(string name) =>
        name switch
        {
            "landscape" => new() { Rotation = Rotation.Clockwise90 },
            "large" => new() { Module = PanelModels.St7796 },
            _ => new(),
        };

    private void TakePicture()
    {
        Ui.VerifyGlass();
        _pictures.Add(Ui.Capture());
    }

    private void Audit(string page)
    {
        try
        {
            Ui.Across(_ => AuditVariant(), new() { Themes = _themes, Cultures = [new("en"), new("de")] });
        }
        catch (UiTestException error)
        {
            _faults.Add($"{page}: {error.Message}");
        }
    }

    private void AuditVariant()
    {
        Ui.Audit();

        // A page that does not fit below the banner is scaled down, which blurs it.
        if (Ui.Screen.Navigator.Current is HomePage or MenuPage)
        {
            Assert.Equal(Ui.Screen.Size.Width, Ui.Screen.Navigator.Current.ScreenBounds.Width);
        }
    }

    private void AssertNoFaults() => Assert.True(_faults.Count == 0, string.Join('\n', _faults));

    private void Tour(Action<string> look)
    {
        PassUntil(minute: 1);
        Ui.Run(() => Get<Recipes<Programme>>().Choose("Dry glassware"));
        Ui.LogIn(AccessLevel.Supervisor, "Grace");
        Tap("Programmes");
        look("programmes");
        Ui.Tap(Ui.FindAll<Button>("More")[1]);
        Tap("Edit");
        look("steps");
        Tap("Step 1");
        look("step");
        PassUntil(minute: 2);
        Tap("Back", "Back", "Epoxy cure");
        look("ready");
        PassUntil(minute: 3);
        Tap("Start");
        PassUntil(minute: 77);
        look("running");

        PassUntil(minute: 78);
        Chamber.IsDoorOpen = true;
        PassUntil(minute: 81);
        look("door");

        PassUntil(minute: 82);
        Chamber.IsDoorOpen = false;
        PassUntil(minute: 93);
        Tap("Trend");
        PassUntil(minute: 94);
        look("trend");

        PassUntil(minute: 95);
        Ui.LogIn(AccessLevel.Operator, "Ada");
        Tap("Back", "Menu");
        look("menu");
        Tap("Safety");
        look("safety");
        Tap("Back", "Audit trail");
        look("audit");
        Tap("Back", "Back");

        PassUntil(minute: 96);
        Chamber.Fault = ChamberFault.RelayStuck;
        PassUntil(minute: 99);
        look("tripped");
        Ui.Advance(Ms(1000));
        Tap("Menu", "Alarms");
        look("alarms");
    }
}
