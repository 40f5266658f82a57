using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class AlarmAccessTests
{
    private readonly AlarmCenter _center = new(new FakeTimeProvider()) { RequiredLevel = AccessLevel.Supervisor };
    private readonly Alarm _hot;

    public AlarmAccessTests()
    {
        _hot = _center.Define("Too hot", Severity.Warning, latches: true);
        _hot.Raise();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Acknowledging_asks_for_the_log_in_and_the_log_shows_who_did_it(bool isBanner)
    {
        using var ui = Show(isBanner);
        ui.LogIn(AccessLevel.Operator);
        Acknowledge(ui, isBanner);
        ui.Tap("Back");
        Assert.False(_hot.State.IsAcknowledged);

        Acknowledge(ui, isBanner);
        ui.Tap("Log in");

        Assert.True(_hot.State.IsAcknowledged);
        ui.Run(() => ui.Screen.Content = new Page { Content = new LogView(_center.History) });
        Assert.Single(ui.FindAll<Label>(), label =>
            label.Text.EndsWith("Ada · Acknowledged", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_raising_that_comes_during_the_log_in_stays_unacknowledged(bool isBanner)
    {
        using var ui = Show(isBanner);
        Acknowledge(ui, isBanner);

        _hot.Clear();
        _hot.Raise();
        ui.Tap("Log in");

        Assert.False(_hot.State.IsAcknowledged);
        Assert.Equal(isBanner ? 0 : 1, ui.FindAll<Toast>().Count);
        Acknowledge(ui, isBanner);
        Assert.True(_hot.State.IsAcknowledged);
    }

    [Fact]
    public void An_alarm_s_own_level_goes_before_the_centre_s()
    {
        _hot.RequiredLevel = AccessLevel.Anyone;
        using var ui = Show(isBanner: true);

        Acknowledge(ui, isBanner: true);

        Assert.True(_hot.State.IsAcknowledged);
    }

    [Fact]
    public void Shelving_asks_for_the_level_too()
    {
        using var ui = Show(isBanner: false);
        ui.Find<AlarmList>().ShelveTimes = [TimeSpan.FromHours(1)];

        ui.Tap("Too hot");
        ui.Tap("Shelve");
        ui.Tap("Log in");
        ui.Tap("1 h");

        Assert.Equal(
            (AlarmChange.Shelved, "Ada"),
            (_center.History.Entries[0].Change, _center.History.Entries[0].User)
        );
    }

    private static void Acknowledge(UiHarness ui, bool isBanner)
    {
        ui.Advance(Ms(1000));
        ui.Tap(isBanner ? "Acknowledge" : "Too hot");
        if (!isBanner)
        {
            ui.Tap("Seen");
        }

        ui.Advance(Ms(1000));
    }

    private UiHarness Show(bool isBanner)
    {
        var ui = UiHarness.Show(new Page { Content = isBanner ? null : new AlarmList(_center) });
        ui.Run(() =>
        {
            var access = ui.Screen.Access;
            access.LogInPage = level => new Page
            {
                Header = new TitleBar("Who?"),
                Content = new Button("Log in", () => access.LogIn(new ScreenUser("Ada", level))),
            };
            if (isBanner)
            {
                ui.Screen.Overlays.Add(new AlarmBanner(_center));
            }
        });
        return ui;
    }
}
