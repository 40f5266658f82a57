using System.Text.RegularExpressions;
using System.Xml.Linq;
using Kiosk;

namespace Tft28.Ui.Tests.Programs;

public sealed class KioskLookTests : IDisposable
{
    private readonly List<string> _faults = [];
    private readonly Dictionary<string, Snapshot> _wide = [];
    private readonly Dictionary<string, Snapshot> _upright = [];
    private KioskRig _kiosk;
    private Theme[] _themes;
    private string _allowed;

    private UiHarness Ui => _kiosk.Ui;

    public void Dispose() => _kiosk?.Dispose();

    [Fact]
    public void In_english_every_screen_passes_the_audit_in_every_theme()
    {
        _kiosk = new KioskRig();

        // Colours do not depend on the language or the panel, so the other walks keep the brand's.
        Walk("English", "Sample", Theme.Light, Theme.Grey, Theme.HighContrast);

        MatchSheet("en", _wide.Values, columns: 4);
        MatchSheet("upright", _upright.Values, columns: 6);
        string[] story = ["welcome", "code", "name", "looking", "open", "take"];
        MatchSheet("story", story.Select(screen => _wide[screen]), columns: 3);
        AssertNoFaults();
    }

    [Theory]
    [InlineData("Deutsch", "Muster", "de")]
    [InlineData("Ελληνικά", "Δειγμα", "el")]
    public void Every_screen_passes_the_audit_and_is_in_the_visitors_language(
        string language,
        string name,
        string sheet
    )
    {
        _kiosk = new KioskRig();

        Walk(language, name);

        MatchSheet(sheet, _wide.Values, columns: 4);
        AssertNoFaults();
    }

    [Theory]
    [InlineData("English", "Sample")]
    [InlineData("Deutsch", "Muster")]
    public void On_a_larger_panel_the_other_languages_pass_the_audit_too(string language, string name)
    {
        _kiosk = new KioskRig(module: PanelModels.St7796);

        Walk(language, name);

        AssertNoFaults();
    }

    /// <summary>Greek has the longest texts.</summary>
    [Fact]
    public void On_a_larger_panel_every_screen_grows_and_passes_the_audit()
    {
        _kiosk = new KioskRig(module: PanelModels.St7796);

        Walk("Ελληνικά", "Δειγμα");

        string[] screens = ["welcome", "code", "take"];
        Looks.Match(
            "large",
            [
                [.. screens.Select(name => _wide[name])],
                [.. screens.Select(name => _upright[name])],
            ]
        );
        AssertNoFaults();
    }

    [Theory]
    [InlineData("One spot was touched twice", 99, 99, 99, 99, 99, 99, 99, 99, 99, 99)]
    [InlineData("The touches lay in a line", 20, 20, 70, 60, 120, 100, 170, 140, 220, 180)]
    [InlineData("A touch missed its cross", 26, 26, 293, 26, 293, 213, 26, 213, 160, 140)]
    [InlineData("The last touch did not match", 293, 26, 26, 26, 26, 213, 293, 213, 160, 120, 240, 160)]
    public void A_refused_calibration_passes_the_audit_in_every_language(string reason, params int[] touches)
    {
        _kiosk = new KioskRig();
        Ui.Run(() => Ui.Screen.Navigator.Push<CalibrationPage>());
        foreach (var touch in touches.Chunk(2))
        {
            Ui.Tap(new Point(touch[0], touch[1]));
            Ui.Advance(Ms(350));
        }

        Ui.Across(
            variant =>
            {
                Ui.Find(variant.Culture.Name == "en" ? reason : Translations(variant.Culture.Name)[reason]);
                Ui.Audit();
            },
            new()
            {
                Rotations = [Ui.Screen.Rotation],
                Themes = [Ui.Theme],
                Cultures = [.. Strings.Languages.Select(language => language.Culture)],
            }
        );
    }

    [Fact]
    public void Turned_upright_the_code_page_puts_its_keys_below_and_keeps_what_was_typed()
    {
        _kiosk = new KioskRig();
        _kiosk.Tap("Collect a parcel", "4", "8");

        Ui.Run(() => Ui.Screen.Rotation = Rotation.None);

        Assert.Equal("48", Ui.Find<TextField>().Text);
        Assert.True(Ui.Find<Keyboard>().ScreenBounds.Y > Ui.Find<TextField>().ScreenBounds.Bottom);
    }

    [Fact]
    public void A_two_digit_locker_and_the_longest_name_pass_the_audit_in_every_language()
    {
        _kiosk = new KioskRig();
        Ui.Scan("771046");
        _kiosk.Answer();
        Ui.Type(new string('W', 30));
        _kiosk.Tap("Done");
        Ui.Find("11");

        var cultures = Strings.Languages.Select(language => language.Culture);
        Ui.Across(_ => Ui.Audit(), new() { Themes = [Brand.Theme], Cultures = [.. cultures] });
    }

    [Fact]
    public void The_audit_trail_passes_the_audit_in_every_language()
    {
        _kiosk = new KioskRig();
        _kiosk.HoldCorner();
        _kiosk.TapKeys(KioskRig.Pin);
        _kiosk.Tap("Audit trail");

        var cultures = Strings.Languages.Select(language => language.Culture);
        Ui.Across(_ => Ui.Audit(), new() { Themes = [Brand.Theme], Cultures = [.. cultures] });
    }

    [Fact]
    public void Both_translations_have_the_same_keys() =>
        Assert.Equal(Translations("de").Keys, Translations("el").Keys);

    private static Dictionary<string, string> Translations(string culture) =>
        XDocument
            .Load(Path.Combine(RepositoryRoot, $"examples/Kiosk/Strings.{culture}.resx"))
            .Descendants("data")
            .ToDictionary(data => data.Attribute("name").Value, data => data.Value);

    /// <summary>Matches those texts with numbers in their gaps, a single key, or anything without a letter.</summary>
    private static string PatternOf(string[] texts) =>
        $@"^(.|\P{{L}}*|{string.Join('|', texts.Select(text => Regex.Escape(text).Replace(@"\{0}", @"[\d:]+")))})$";

    private static void MatchSheet(string name, IEnumerable<Snapshot> pictures, int columns) =>
        Looks.Match(name, [.. pictures.Chunk(columns)]);

    /// <summary>Goes through every screen, and audits and captures each both ways up.</summary>
    private void Walk(string language, string name, params Theme[] otherThemes)
    {
        _themes = [Ui.Screen.Theme, .. otherThemes.Select(theme => theme with { Motion = TimeSpan.Zero })];
        var culture = Strings.Languages.Single(each => each.Name == language).Culture.Name;
        _allowed =
            culture == "en"
                ? ""
                : PatternOf([
                    .. Translations(culture).Values,
                    .. Strings.Languages.Select(each => each.Name),
                    name,
                    "Service",
                    "{0} · Service",
                    "{0} · Service · #11",
                    "PL-{0}",
                    "abc",
                    "αβγ",
                    "άέ",
                    "àé",
                ]);
        Ui.Tap(language);
        Look("welcome");
        Collect(name);
        Ui.Tap(language);
        Serve();
    }

    private void AssertNoFaults() => Assert.True(_faults.Count == 0, string.Join('\n', _faults.Distinct()));

    private void Collect(string name)
    {
        _kiosk.Tap("Collect a parcel");
        Look("code");
        _kiosk.TapKeys("111");
        Look("code-short");
        _kiosk.TapKeys("222");
        Look("looking");
        _kiosk.Answer();
        Look("code-unknown");
        Ui.Scan(KioskRig.Code);
        _kiosk.Answer();
        _kiosk.Tap("Done");
        Look("name-missing");
        _kiosk.Tap([.. name.Select(letter => $"{letter}")]);
        Look("name");
        _kiosk.Tap("Done");
        Look("open");
        _kiosk.Tap("Open");
        Look("opening");
        _kiosk.Fail();
        Look("failed");
        _kiosk.Tap("Try again");
        _kiosk.Answer();
        Look("take");
        _kiosk.Tap("Your receipt");
        Look("receipt");
        Ui.PressKey(Key.Back);
        Ui.Time.Advance(Ms(30_000));
        Look("countdown");
        Ui.Tap(Ui.FindAll<Button>().First(button => button.IsWithin(_kiosk.Current)));
    }

    private void Serve()
    {
        _kiosk.HoldCorner();
        _kiosk.TapKeys("1");
        Look("pin");
        _kiosk.TapKeys(KioskRig.Pin);
        Look("service");
        _kiosk.Tap("Lockers", "11");
        Look("empty");
        _kiosk.Tap("Open");
        Look("lockers");
        Assert.Equal(["#11", "#7"], _kiosk.OpenedDoors);
        Ui.PressKey(Key.Back);
        _kiosk.Tap("Log");
        Look("log");
        Ui.PressKey(Key.Back);
        _kiosk.Tap("Calibrate touch");
        Look("calibrate");
        Ui.PressKey(Key.Back);
        Ui.Advance(Ms(1600));
        Assert.IsType<ServicePage>(_kiosk.Current);
    }

    private void Look(string screen)
    {
        Ui.Settle();
        foreach (var widget in Ui.Screen.Descendants().Where(widget => widget.IsShown))
        {
            var text = widget is QrCode or TextField ? "" : widget.Describe().Text ?? "";
            if (!Regex.IsMatch(text, _allowed))
            {
                _faults.Add($"{screen}: '{text}' in {widget.GetType().Name} is not translated");
            }
        }

        _wide[screen] = Ui.Capture();
        var variants = new ScreenVariants { Rotations = [Rotation.None, Rotation.Clockwise90], Themes = _themes };
        var failure = Record.Exception(() => Ui.Across(Check, variants));
        if (failure is not null)
        {
            _faults.Add($"{screen}: {failure.Message}");
        }

        void Check(ScreenVariant variant)
        {
            if (variant.Rotation == Rotation.None && variant.Theme == _themes[0])
            {
                _upright[screen] = Ui.Capture();
            }

            Ui.Audit();
        }
    }
}
