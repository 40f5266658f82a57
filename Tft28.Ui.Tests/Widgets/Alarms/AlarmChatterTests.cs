using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class AlarmChatterTests
{
    private readonly AlarmCenter _center = new(new FakeTimeProvider());

    [Theory]
    [InlineData(Severity.Critical, 250)]
    [InlineData(Severity.Critical, 100)]
    [InlineData(Severity.Warning, 250)]
    public void Two_taps_on_the_banner_acknowledge_a_latched_alarm_while_another_chatters(Severity severity, int period)
    {
        using var ui = UiHarness.Show(new Page());
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(_center)));
        var latched = Latch(severity);
        ui.Advance(Ms(1000));
        var button = ui.Find("Acknowledge").ScreenBounds.Center;
        Chatter(ui, period);

        for (var tap = 0; tap < 2; tap++)
        {
            ui.Advance(Ms(1000));
            ui.Tap(button);
        }

        Assert.Null(latched.State);
    }

    [Fact]
    public void An_alarm_that_chatters_sounds_once_and_does_not_shake_the_page()
    {
        var page = new Page();
        using var ui = UiHarness.Show(page);
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(_center)));
        var sounds = 0;
        ui.Screen.FeedbackWanted += (_, _) => sounds++;
        var chatter = Chatter(ui, 250);
        ui.Advance(Ms(300));
        HashSet<Rect> places = [];

        for (var look = 0; look < 20; look++)
        {
            ui.Advance(Ms(125));
            places.Add(page.ScreenBounds);
        }

        Assert.Equal((1, 1), (sounds, places.Count));
        ui.Run(chatter.Dispose);
        ui.Run(() =>
        {
            foreach (var state in _center.Standing.ToList())
            {
                state.Alarm.Clear();
            }
        });
        ui.Advance(Ms(3100));
        Assert.Equal(new Rect(ui.Screen.Size), page.ScreenBounds);
    }

    [Fact]
    public void A_critical_alarm_that_comes_back_long_after_it_was_acknowledged_outranks_a_warning_again()
    {
        using var ui = UiHarness.Show(new Page());
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(_center)));
        Latch(Severity.Warning);
        var arc = _center.Define("Arc", Severity.Critical);
        arc.Raise();
        ui.Advance(Ms(1000));
        ui.Tap("Acknowledge");

        arc.Clear();
        arc.Raise();
        ui.Advance(Ms(1000));
        Assert.Empty(ui.FindAll<Label>("Arc"));
        ui.Advance(Ms(10_000));

        Assert.Single(ui.FindAll<Label>("Arc"));
    }

    [Fact]
    public void The_rows_of_the_list_stay_put_and_take_taps_while_an_alarm_chatters()
    {
        using var ui = UiHarness.Show(new Page { Content = new AlarmList(_center) });
        var latched = Latch(Severity.Critical);
        Chatter(ui, 100);
        ui.Advance(Ms(150));
        var row = ui.Find("Door").ScreenBounds;

        for (var look = 0; look < 10; look++)
        {
            ui.Advance(Ms(50));
            Assert.Equal(row, ui.Find("Door").ScreenBounds);
        }

        ui.Press(row.Center);
        ui.Advance(Ms(150));
        ui.Release();
        ui.Tap("Seen");
        Assert.Null(latched.State);
    }

    private Alarm Latch(Severity severity)
    {
        var alarm = _center.Define("Door", severity, latches: true);
        alarm.Raise();
        alarm.Clear();
        return alarm;
    }

    private IDisposable Chatter(UiHarness ui, int period)
    {
        var alarm = _center.Define("Arc", Severity.Critical);
        return ui.Screen.Content.Every(Ms(period), () =>
        {
            if (alarm.State is null)
            {
                alarm.Raise();
            }
            else
            {
                alarm.Clear();
            }
        });
    }
}
