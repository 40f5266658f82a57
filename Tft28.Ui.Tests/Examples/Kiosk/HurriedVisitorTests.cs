using Kiosk;

namespace Tft28.Ui.Tests.Programs;

public sealed class HurriedVisitorTests : IDisposable
{
    private const string OtherCode = "640592";

    private readonly KioskRig _kiosk = new();

    private UiHarness Ui => _kiosk.Ui;

    public void Dispose() => _kiosk.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_next_visitors_card_opens_their_own_locker_and_shows_nothing_of_the_last(bool countsDown)
    {
        Ui.Scan(KioskRig.Code);
        _kiosk.Answer();
        Ui.Type("Ada");
        _kiosk.Tap("Done");
        Ui.Time.Advance(Ms(countsDown ? 35_000 : 10_000));

        Ui.Scan(OtherCode);

        Assert.IsType<WaitPage>(_kiosk.Current);
        Assert.DoesNotContain(Ui.Screen.Descendants(), widget => widget.Describe().Text == "Ada");
        _kiosk.Answer();
        Ui.Type("Grace");
        _kiosk.Tap("Done", "Open");
        _kiosk.Answer();
        Assert.Equal(["#1"], _kiosk.OpenedDoors);
    }

    [Fact]
    public void The_next_visitors_card_does_not_try_the_last_ones_failed_call_again()
    {
        Ui.Scan(KioskRig.Code);
        _kiosk.Fail();
        var old = Ui.Screen.Visit;

        Ui.Scan(OtherCode);

        Assert.True(old.Ending.IsCancellationRequested);
        _kiosk.Answer();
        Assert.IsType<NamePage>(_kiosk.Current);
    }

    [Fact]
    public void A_card_works_on_the_saver()
    {
        Ui.Time.Advance(TimeSpan.FromMinutes(10));

        Ui.Scan(KioskRig.Code);

        Assert.IsType<WaitPage>(_kiosk.Current);
    }

    [Fact]
    public void A_remote_viewer_gets_no_picture_and_no_description_of_a_code()
    {
        using var viewer = new ScreenRemote(Ui.Screen);
        _kiosk.Tap("Collect a parcel", "6", "4", "0", "5");

        var picture = viewer.CaptureAsync();
        Ui.WaitUntil(() => picture.IsCompleted);

        Assert.True(picture is { Result: null });
        Assert.DoesNotContain(Ui.Screen.Descendants(), widget => $"{widget.Describe()} {widget.Path}".Contains("6405"));
        Assert.Empty(Ui.Find<TextField>().ListProperties());
    }

    [Fact]
    public void The_code_field_takes_every_digit_of_a_keyboard_and_nothing_else()
    {
        _kiosk.Tap("Collect a parcel");

        Ui.Type("64a05#92");

        Assert.Equal(OtherCode, Ui.Find<TextField>().Text);
    }

    [Fact]
    public void An_unknown_cards_refusal_does_not_stand_under_a_typed_code()
    {
        _kiosk.Tap("Collect a parcel", "6", "4", "0", "5", "9", "2");

        Ui.Scan("000000");
        _kiosk.Answer();

        Ui.Find("No parcel is waiting for this code.");
        Assert.Equal("", Ui.Find<TextField>().Text);
    }

    [Fact]
    public void Going_back_to_the_start_gives_the_next_visitor_the_first_language()
    {
        Ui.Tap("Deutsch");
        _kiosk.Tap("Collect a parcel");

        Ui.PressKey(Key.Back);

        Ui.Find("Collect a parcel");
        Assert.Equal("English", Ui.Find<Segments<Language>>().Value.Name);
    }

    [Theory]
    [InlineData("de", "Deutsch")]
    [InlineData("fr", "English")]
    public void The_language_buttons_follow_a_language_that_is_set_from_outside(string culture, string chosen)
    {
        Ui.Run(() => Ui.Screen.Language = new(culture));

        Assert.Equal(chosen, Ui.Find<Segments<Language>>().Value.Name);
        Ui.Tap("English");
        Ui.Find("Collect a parcel");
    }

    [Fact]
    public void Each_part_of_a_name_starts_with_a_capital()
    {
        Ui.Scan(KioskRig.Code);
        _kiosk.Answer();

        _kiosk.Tap("A", "l", "Space", "B", "o");

        Assert.Equal("Al Bo", Ui.Find<TextField>().Text);
    }

    [Fact]
    public void No_countdown_covers_the_calibration_and_one_that_is_left_locks_the_service_menu()
    {
        _kiosk.HoldCorner();
        _kiosk.TapKeys(KioskRig.Pin);
        _kiosk.Tap("Calibrate touch");

        Ui.Time.Advance(Ms(30_100));
        Ui.Settle();
        Assert.IsType<CalibrationPage>(_kiosk.Current);

        Ui.Advance(Ms(1600));
        Assert.IsType<WelcomePage>(_kiosk.Current);
    }
}
