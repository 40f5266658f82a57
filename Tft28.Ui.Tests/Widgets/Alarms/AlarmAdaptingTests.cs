using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class AlarmAdaptingTests
{
    private readonly AlarmCenter _center = new(new FakeTimeProvider());

    public AlarmAdaptingTests()
    {
        _center.Define("Fan", Severity.Warning).Raise("slow");
        _center.Define("Heat", Severity.Critical).Raise("high");
    }

    [Fact]
    public void A_list_takes_a_filter_titles_rows_and_a_tap_action_while_it_is_shown()
    {
        var list = new AlarmList(_center);
        using var ui = UiHarness.Show(new Page { Content = list });
        Alarm tapped = null;

        ui.Run(() => list.Filter = alarm => alarm.Severity == Severity.Critical);
        Assert.Empty(ui.FindAll<Label>("Fan"));
        ui.Run(() => list.Display = alarm => $"E1 {alarm.Name}");
        ui.Find("E1 Heat");
        ui.Run(() => list.WithRows(() => new Label(), (row, alarm) => row.Text = alarm.State?.Detail ?? ""));
        list.TapAction = alarm => tapped = alarm;
        ui.Tap("high");

        Assert.Equal("Heat", tapped.Name);
        Assert.Single(ui.Screen.Navigator.Pages);
    }

    [Fact]
    public void A_log_takes_the_same_and_filters_the_entries_that_come_later()
    {
        var view = new LogView(_center.History);
        using var ui = UiHarness.Show(new Page { Content = view });
        LogEntry tapped = null;

        ui.Run(() => view.Filter = entry => entry.Severity == Severity.Warning);
        ui.Run(() => view.Display = entry => $"E1 {entry.Text}");
        ui.Find("E1 Fan");
        _center.History.Add(Severity.Warning, "Paper", "low");
        _center.History.Add(Severity.Info, "Door", "open");
        ui.Run(() => view.WithRows(() => new Label(), (row, entry) => row.Text = entry.Detail));
        view.TapAction = entry => tapped = entry;
        ui.Tap("slow");

        Assert.Equal("Fan", tapped.Text);
        Assert.Equal(["low", "slow"], ui.FindAll<Label>().Select(label => label.Text).Order());
    }

    [Fact]
    public void The_knob_reaches_the_banner_s_button_before_its_text()
    {
        using var ui = UiHarness.Show(new Page());
        Alarm tapped = null;
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(_center) { TapAction = alarm => tapped = alarm }));
        ui.Advance(Ms(500));

        ui.Turn(1);
        Assert.Equal("Acknowledge", ui.Screen.Focus.Name);
        ui.TurnTo("Details");
        ui.PressKey();

        Assert.Equal("Heat", tapped.Name);
        ui.Audit();
    }
}
