using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class LogViewTests
{
    private static readonly DateTimeOffset Noon = new(2026, 3, 9, 12, 0, 0, TimeSpan.Zero);

    private readonly FakeTimeProvider _time = new(Noon);

    [Fact]
    public void Entries_of_other_days_show_their_date_and_all_are_in_the_local_zone()
    {
        _time.SetLocalTimeZone(TimeZoneInfo.CreateCustomTimeZone("Berlin", TimeSpan.FromHours(1), "", ""));
        var log = new LogBook(_time);
        log.Add(Severity.Info, "Live");
        log.Load([new(Noon.AddDays(-1), Severity.Info, "Old"), new(Noon.AddDays(-30), Severity.Info, "Older")]);
        using var ui = UiHarness.Show(new LogView(log), new() { Time = _time });

        Assert.Equal(["13:00:00", "03/08/2026 13:00", "02/07/2026 13:00"], Notes(ui));

        ui.Time.Advance(TimeSpan.FromHours(11));
        Assert.Equal("03/09/2026 13:00", Notes(ui).First());
        ui.Tap("Old");
        ui.Find("03/08/2026 13:00:00");
    }

    [Fact]
    public void Long_texts_in_the_log_the_list_and_the_banner_pass_the_audit()
    {
        var words = string.Concat(Enumerable.Repeat("The disk is full. ", 10));
        var center = new AlarmCenter(_time);
        center.Define("Not saved", Severity.Warning).Raise(words);
        center.History.Add(Severity.Info, words, words);
        var views = new Column
        {
            new LogView(center.History) { Grow = 1 },
            new AlarmList(center) { Grow = 1 },
        };
        using var ui = UiHarness.Show(new Page { Content = views });
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(center)));

        Assert.Empty(ui.AuditFindings());
    }

    private static IEnumerable<string> Notes(UiHarness ui) =>
        ui.FindAll<Label>()
            .Where(label => label.Role == TextRole.Caption)
            .OrderBy(label => label.ScreenBounds.Y)
            .Select(label => label.Text);
}
