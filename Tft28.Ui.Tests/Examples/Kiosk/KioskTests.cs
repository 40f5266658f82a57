using System.Runtime.CompilerServices;
using Kiosk;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Programs;

public sealed class KioskTests : IDisposable
{
    private readonly KioskRig _kiosk = new();

    private UiHarness Ui => _kiosk.Ui;

    public void Dispose() => _kiosk.Dispose();

    [Fact]
    public void A_double_tap_on_open_opens_once_and_the_code_is_then_spent()
    {
        _kiosk.GoToOpen();

        Ui.DoubleTap(Ui.Find<Button>("Open"));
        _kiosk.Answer();

        Assert.Equal((1, "#7"), (_kiosk.Signings, Assert.Single(_kiosk.OpenedDoors)));
        Assert.Equal(7, Ui.Find<CabinetMap>().Describe().Value);
        Ui.Tap("Your receipt");
        Assert.Equal("https://example.com/receipts/PL-20417", Ui.Find<QrCode>().Text);
        Ui.PressKey(Key.Back);
        Ui.PressKey(Key.Back);
        Assert.IsType<WelcomePage>(_kiosk.Current);
        Ui.Scan(KioskRig.Code);
        _kiosk.Answer();
        Ui.Find("No parcel is waiting for this code.");
    }

    [Fact]
    public void A_double_tap_on_the_names_Done_does_not_open_the_door_unread()
    {
        Ui.Scan(KioskRig.Code);
        _kiosk.Answer();
        _kiosk.Tap("A");

        Ui.DoubleTap(Ui.Find("Done"), Ms(400));

        Assert.IsType<OpenPage>(_kiosk.Current);
        Assert.Equal(0, _kiosk.Signings);
    }

    [Fact]
    public void A_back_end_that_fails_or_stays_silent_can_be_tried_again_and_the_door_opens_once()
    {
        _kiosk.GoToOpen();
        _kiosk.Tap("Open");
        _kiosk.Fail();
        _kiosk.Tap("Try again");
        Ui.Time.Advance(Ms(10_000));
        _kiosk.Tap("Try again");

        _kiosk.Answer();
        Assert.Empty(_kiosk.OpenedDoors);
        _kiosk.Answer();

        Assert.Equal((3, "#7"), (_kiosk.Signings, Assert.Single(_kiosk.OpenedDoors)));
        Assert.IsType<TakePage>(_kiosk.Current);
    }

    [Fact]
    public void A_late_answer_opens_no_door_and_shows_nothing_to_the_next_visitor()
    {
        _kiosk.GoToOpen();
        _kiosk.Tap("Open");
        Ui.Run(Ui.Screen.Visit.End);
        _kiosk.Tap("Collect a parcel");
        var next = _kiosk.Current;

        _kiosk.Answer();

        Assert.Same(next, _kiosk.Current);
        Assert.Empty(_kiosk.OpenedDoors);
        _kiosk.GoToOpen();
        Assert.IsType<OpenPage>(_kiosk.Current);
    }

    [Fact]
    public void Nothing_of_a_visit_that_timed_out_is_reachable_in_the_next()
    {
        var remains = VisitAndWalkAway();
        Ui.Tap("Collect a parcel");
        GC.Collect();

        Assert.Equal("", Ui.Find<TextField>().Text);
        Assert.All(remains, remain => Assert.Null(remain.Target));
    }

    [Fact]
    public void The_pin_the_code_and_the_name_reach_no_log()
    {
        _kiosk.GoToOpen("Sample");

        // As in a program that has not marked its data as verbatim.
        Ui.Run(() => Ui.Screen.Overlays.Add(new Label("Sample")));
        Ui.Run(Ui.Screen.Overlays.Clear);
        _kiosk.Tap("Open");
        _kiosk.Fail();
        _kiosk.Tap("Try again");
        _kiosk.Answer();
        _kiosk.Tap("Finish");
        _kiosk.HoldCorner();
        _kiosk.TapKeys("97531");
        _kiosk.TapKeys(KioskRig.Pin);

        var logged = string.Join(
            '\n',
            [
                .. _kiosk.Logs.GetSnapshot().Select(record => $"{record.Message} {record.Exception}"),
                .. _kiosk.Entries.Select(entry => $"{entry}"),
            ]
        );

        Assert.Contains("Service menu opened", logged);
        Assert.DoesNotMatch($"{KioskRig.Pin}|97531|{KioskRig.Code}|Sample", logged);
    }

    [Fact]
    public void With_no_pin_configured_there_is_no_service_menu()
    {
        using var kiosk = new KioskRig(pin: "");

        kiosk.HoldCorner();

        Assert.IsType<WelcomePage>(kiosk.Current);
    }

    [Fact]
    public void An_idle_kiosk_shows_its_saver_and_the_touch_that_ends_it_starts_no_visit()
    {
        var start = Ui.Find<Button>("Collect a parcel").ScreenBounds.Center;
        Ui.Time.Advance(TimeSpan.FromMinutes(10));
        Ui.MatchSnapshot("saver");

        Ui.Tap(start);
        Assert.IsType<WelcomePage>(_kiosk.Current);
        Ui.Tap(start);
        Assert.IsType<CodePage>(_kiosk.Current);
    }

    [Theory]
    [InlineData("ServicePin=123")]
    [InlineData("ServicePin=12ab")]
    [InlineData("ServicePin=123456789")]
    [InlineData("FailureRate=2")]
    [InlineData("FailureRate=often")]
    [InlineData("ServicePn=1234")]
    public void A_wrong_setting_stops_the_start_and_is_named(string setting)
    {
        var settings = new ConfigurationBuilder().AddCommandLine([$"--Kiosk:{setting}"]).Build();

        var error = Assert.Throws<SetupException>(() => KioskOptions.From(settings));
        Assert.Contains(setting.Split('=')[0], error.Message);
    }

    [Fact]
    public async Task The_simulated_back_end_is_slow_and_fails_the_same_calls_for_the_same_seed()
    {
        var first = await OutcomesAsync();
        var second = await OutcomesAsync();

        Assert.Equal(first, second);
        Assert.InRange(first.Count(isAnswered => !isAnswered), 3, 20);

        static async Task<List<bool>> OutcomesAsync()
        {
            var time = new FakeTimeProvider();
            var outcomes = new List<bool>();
            var backEnd = new SimulatedBackEnd(new(), time);
            while (outcomes.Count < 40)
            {
                var call = backEnd.FindAsync(KioskRig.Code, TestEnds);
                time.Advance(Ms(990));
                Assert.False(call.IsCompleted);
                time.Advance(Ms(1010));
                outcomes.Add(await Record.ExceptionAsync(() => call) is not IOException);
            }

            return outcomes;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference[] VisitAndWalkAway()
    {
        Ui.Tap("Deutsch");
        _kiosk.GoToOpen();
        var pickup = Ui.Screen.Visit.Services.GetRequiredService<Pickup>();
        WeakReference[] remains =
        [
            new(pickup),
            new(pickup.Name),
            .. Ui.Screen.Navigator.Pages.Select(page => new WeakReference(page)),
        ];
        Ui.Time.Advance(Ms(30_000));
        Ui.Settle();
        Assert.IsType<CountdownDialog>(_kiosk.Current);
        Ui.Time.Advance(Ms(15_000));
        Ui.Settle();
        return remains;
    }
}
