using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Core;

public class ScreenCareTests
{
    private static readonly Point OnStart = new(120, 160);

    private readonly Journal _journal = [];

    [Fact]
    public void An_idle_screen_dims_then_saves_then_sleeps_as_configured_and_then_the_loop_sleeps_too()
    {
        var settings = new ConfigurationBuilder()
            .AddCommandLine([
                "--Tft28:Screen:DimAfter=00:00:02",
                "--tft28:screen:saverafter=0:00:04",
                "--Tft28:Screen:SleepAfter=00:00:12",
            ])
            .Build();
        using var ui = UiHarness.Host(services =>
            services.AddSingleton<IConfiguration>(settings).AddTft28Ui().UseHomePage(_ => Start())
        );
        var page = ui.Capture();

        ui.Advance(Ms(1900));
        Assert.Equal(1, Duty(ui));
        ui.Advance(Ms(1200));
        Assert.Equal((0.11, 1), (Math.Round(Duty(ui), 2), ui.Screen.Brightness));
        ui.Advance(Ms(1000));
        var saver = ui.Capture();
        ui.MatchSnapshot("saver");
        Assert.InRange(ui.Advance(Ms(5000)).Pixels, 1, 2 * 56 * 56);
        Assert.NotEqual(saver, ui.Capture());
        ui.Advance(Ms(3500));
        Assert.Equal((true, Clock.Never), (ui.Screen.IsAsleep, ui.Screen.Loop.Step()));

        ui.Screen.Wake();
        Assert.Equal((page, 1), (ui.Capture(), Duty(ui)));
    }

    [Theory]
    [InlineData(TouchController.Ft6336, 50, true)]
    [InlineData(TouchController.Ft6336, 2000, true)]
    [InlineData(TouchController.Xpt2046, 50, true)]
    [InlineData(TouchController.Xpt2046, 2000, true)]
    [InlineData(TouchController.Ft6336, 50, false)]
    [InlineData(TouchController.Xpt2046, 2000, false)]
    public void The_touch_that_wakes_the_screen_or_ends_the_saver_does_nothing_else_and_the_next_clicks_once(
        TouchController touch,
        int heldMs,
        bool sleeps
    )
    {
        using var ui = UiHarness.Show(Start(), With(touch));
        ui.Run(() => ui.Screen.Care = sleeps ? new() { SleepAfter = Ms(3000) } : new() { SaverAfter = Ms(3000) });
        var page = ui.Capture();
        ui.Advance(Ms(3200));
        Assert.NotEqual(page, ui.Capture());

        ui.Press(OnStart);
        ui.Advance(Ms(heldMs));
        ui.Release();
        _journal.Expect();
        Assert.Equal(page, ui.Capture());

        ui.Tap(OnStart);
        _journal.Expect("down", "click", "up");
    }

    [Fact]
    public void A_screen_that_was_put_to_sleep_in_code_wakes_at_a_turn_or_press_which_does_nothing_else()
    {
        using var ui = UiHarness.Show(Start());
        ui.Turn(1);

        ui.Run(() => ui.Screen.IsAsleep = true);
        ui.PressKey(hold: Ms(1500));
        Assert.False(ui.Screen.IsAsleep);
        ui.Run(() => ui.Screen.IsAsleep = true);
        ui.Turn(1);
        _journal.Expect();

        ui.PressKey();
        _journal.Expect("click");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_stuck_key_or_something_that_trembles_on_the_glass_keeps_the_screen_awake_for_a_minute_only(bool isKey)
    {
        using var ui = UiHarness.Show(Start());
        ui.Run(() => ui.Screen.Care = new() { SleepAfter = Ms(3000) });
        ui.Screen.Keys.Receive(new(InputKind.KeyDown, Key.F1));

        var awakeFor = Enumerable
            .Range(0, 70)
            .Count(second =>
            {
                ui.Time.Advance(Ms(960));
                if (isKey)
                {
                    ui.Screen.Keys.Receive(new(InputKind.KeyRepeat, Key.F1));
                }
                else
                {
                    ui.Module.Touch(new(100 + (second % 2 * 20), 100));
                }

                ui.Advance(Ms(40));
                return !ui.Screen.IsAsleep;
            });

        Assert.InRange(awakeFor, 60, 64);
    }

    [Fact]
    public void A_touch_on_a_dimmed_screen_acts_and_brings_the_light_back()
    {
        using var ui = UiHarness.Show(Start());
        ui.Run(() => ui.Screen.Care = new() { DimAfter = Ms(1000) });
        ui.Advance(Ms(2500));

        ui.Tap(OnStart);

        _journal.Expect("down", "click", "up");
        Assert.Equal(1, Duty(ui));
    }

    [Fact]
    public void The_idle_times_begin_when_the_last_keeper_lets_go()
    {
        using var ui = UiHarness.Show(Start());
        ui.Run(() => ui.Screen.Care = new() { SleepAfter = Ms(1000) });
        var first = ui.Screen.KeepAwake();
        var second = ui.Screen.KeepAwake();

        first.Dispose();
        first.Dispose();
        ui.Advance(Ms(3000));
        second.Dispose();
        ui.Advance(Ms(900));
        Assert.False(ui.Screen.IsAsleep);

        ui.Advance(Ms(200));
        Assert.True(ui.Screen.IsAsleep);
    }

    [Fact]
    public void The_picture_shifts_a_pixel_at_a_time_with_its_targets_and_a_new_page_lies_exactly()
    {
        using var ui = UiHarness.Show(Start());
        ui.Run(() => ui.Screen.Care = new() { ShiftEvery = Ms(1000) });
        List<Point> places = [default];

        for (var step = 0; step < 16; step++)
        {
            ui.Advance(Ms(1001));
            ui.VerifyGlass();
            places.Add(ui.Screen.Content.ScreenBounds.Origin);
        }

        Assert.All(places.Zip(places.Skip(1)), step => Assert.InRange(step.First.DistanceTo(step.Second), 1, 1.5));
        Assert.Equal(
            (14, 2),
            (places.Distinct().Count(), places.Max(place => Math.Max(Math.Abs(place.X), Math.Abs(place.Y))))
        );
        ui.Tap("Start");
        _journal.Expect("down", "click", "up");
        ui.Run(() => ui.Screen.Content = new Page());
        Assert.Equal(default, ui.Screen.Content.ScreenBounds.Origin);
    }

    [Fact]
    public void The_same_widget_can_be_the_saver_time_after_time()
    {
        var logo = new Label("Logo");
        using var ui = UiHarness.Show(Start());
        ui.Run(() => ui.Screen.Care = new() { SaverAfter = Ms(1000), Saver = () => logo });

        ui.Advance(Ms(1100));
        ui.Tap(OnStart);
        ui.Advance(Ms(1100));

        Assert.True(logo.IsShown);
    }

    [Fact]
    public void A_saver_that_fails_is_reported_and_the_screen_still_goes_to_sleep()
    {
        using var ui = UiHarness.Show(Start());
        ui.Run(() =>
            ui.Screen.Care = new()
            {
                SaverAfter = Ms(1000),
                SleepAfter = Ms(2000),
                Saver = () => throw new IOException("No logo."),
            }
        );

        Assert.Contains("No logo.", Assert.Throws<UiTestException>(() => ui.Advance(Ms(1500))).Message);
        ui.Advance(Ms(1500));

        Assert.True(ui.Screen.IsAsleep);
    }

    private static double Duty(UiHarness ui) => ui.Screen.Requests.BacklightAt(ui.Screen.Clock.Now).Duty;

    private Page Start()
    {
        var button = new Button("Start", () => _journal.Add("click"));
        button.TouchDown += (_, _) => _journal.Add("down");
        button.TouchEnd += (_, _) => button.Screen?.Post(() => _journal.Add("up"));
        _journal.LongPress(button);
        return new Page { Content = button };
    }
}
