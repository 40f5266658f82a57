using Gallery;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class AlarmWidgetTests
{
    private readonly AlarmCenter _center = new(new FakeTimeProvider());
    private readonly Alarm _hot;
    private readonly Alarm _fan;

    public AlarmWidgetTests()
    {
        _hot = _center.Define("Too hot", Severity.Critical, latches: true);
        _fan = _center.Define("Fan slow", Severity.Warning);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_sample_looks_as_the_reference_shows_it(int index) =>
        Looks.MatchExhibit(AlarmExhibits.All[index], (ui, _) => ui.Advance(Ms(500)));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_glass_stays_right(int seed) =>
        Core.GlassPromise.CheckAmongLayouts(seed, Core.AlarmKinds.RandomKinds);

    [Fact]
    public void An_alarm_that_comes_back_before_the_next_frame_sounds_again_and_outlasts_a_double_tap()
    {
        var center = new AlarmCenter(new FakeTimeProvider());
        var alarm = center.Define("Arc", Severity.Critical, latches: true);
        var sounds = 0;
        using var ui = UiHarness.Show(new Page());
        ui.Screen.FeedbackWanted += (_, kind) => sounds += kind == Feedback.Alarm ? 1 : 0;
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(center)));
        alarm.Raise();
        alarm.Clear();
        center.Changed += (_, _) => alarm.Raise();
        ui.Advance(Ms(500));
        var button = ui.Find("Acknowledge").ScreenBounds.Center;

        ui.Tap(button);
        ui.Tap(button);

        Assert.Equal((2, false), (sounds, alarm.State.IsAcknowledged));
    }

    [Fact]
    public void The_banner_the_list_and_the_history_in_every_theme()
    {
        _fan.Raise("820 rpm");
        _fan.Acknowledge();
        _hot.Raise("92 °C");

        Looks.MatchInThemes(
            "states",
            () => new Page { Header = new TitleBar("Alarms") },
            [
                (ui, page) =>
                {
                    page.Content = new AlarmList(_center);
                    ui.Screen.Overlays.Add(new AlarmBanner(_center));
                    ui.Advance(Ms(500));
                },
                (ui, page) =>
                {
                    _hot.Acknowledge();
                    page.Content = new LogView(_center.History);
                    ui.Screen.Overlays.Add(new AlarmBanner(_center));
                    ui.Turn(1);
                },
            ]
        );
    }

    [Fact]
    public void An_alarm_from_another_thread_wakes_the_screen_sounds_once_and_keeps_it_awake_until_it_is_acknowledged()
    {
        using var ui = Show();
        List<Feedback> sounds = [];
        ui.Screen.FeedbackWanted += (_, kind) => sounds.Add(kind);
        ui.Run(() => ui.Screen.Care = new() { SleepAfter = Ms(1000) });
        ui.Advance(Ms(1500));
        Assert.True(ui.Screen.IsAsleep);

        var thread = new Thread(() => _hot.Raise());
        thread.Start();
        thread.Join();
        ui.Advance(Ms(3000));
        Assert.False(ui.Screen.IsAsleep);
        ui.Tap("Acknowledge");
        ui.Find("Alarm standing");
        ui.Advance(Ms(1500));

        Assert.True(ui.Screen.IsAsleep);
        Assert.Equal([Feedback.Alarm, Feedback.Click], sounds);
    }

    [Fact]
    public void The_banner_lies_over_a_dialog_and_the_knob_reaches_it()
    {
        using var ui = Show();
        ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("Busy")));
        _fan.Raise();
        ui.Advance(Ms(500));

        ui.TurnTo("Acknowledge");
        ui.PressKey();

        Assert.True(_fan.State.IsAcknowledged);
    }

    [Fact]
    public void A_double_tap_acknowledges_one_alarm_and_a_press_does_not_carry_over_to_one_that_came_meanwhile()
    {
        using var ui = Show();
        _fan.Raise();
        ui.Advance(Ms(500));
        var button = ui.Find("Acknowledge").ScreenBounds.Center;

        ui.Press(button);
        _hot.Raise();
        ui.Advance(Ms(600));
        ui.Release();
        Assert.DoesNotContain(_center.Standing, state => state.IsAcknowledged);

        ui.Tap(button);
        ui.Tap(button);
        Assert.Equal((true, false), (_hot.State.IsAcknowledged, _fan.State.IsAcknowledged));
    }

    [Fact]
    public void The_list_acknowledges_through_a_dialog_by_finger_and_by_knob()
    {
        using var ui = UiHarness.Show(new Page { Content = new AlarmList(_center) });
        ui.Find("No alarms");
        _fan.Raise();
        _hot.Raise();
        _hot.Clear();

        ui.Tap("Fan slow");
        ui.Tap("Seen");
        ui.TurnTo("Too hot");
        ui.PressKey();
        ui.Turn(1);
        ui.PressKey();

        Assert.Equal((true, null), (_fan.State.IsAcknowledged, _hot.State));
    }

    [Fact]
    public void A_log_that_is_being_read_stays_put_while_entries_come_and_go_and_shows_its_text_untranslated()
    {
        var log = new LogBook(new FakeTimeProvider(), capacity: 50);
        for (var i = 0; i < 50; i++)
        {
            log.Add(Severity.Info, $"Entry {i} {{0}}");
        }

        using var ui = UiHarness.Show(new Page { Content = new LogView(log) }, new() { Localizer = new Phrases() });
        ui.Drag(new(120, 300), new(120, 60));
        var place = ui.Find("Entry 42 {0}").ScreenBounds;

        for (var i = 50; i < 60; i++)
        {
            log.Add(Severity.Info, $"Entry {i}");
        }

        Assert.Equal(place, ui.Find("Entry 42 {0}").ScreenBounds);
        ui.Tap("Entry 42 {0}");
        Assert.IsType<MessageDialog>(ui.Screen.Navigator.Current);
        log.Clear();
        ui.Find("No items");
    }

    private UiHarness Show()
    {
        var ui = UiHarness.Show(new Page());
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(_center)));
        return ui;
    }
}
