using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Docs;

public sealed class AlarmSampleTests
{
    [Fact]
    public void The_samples_of_limits_shelving_levels_and_the_stored_log_work_together()
    {
        using var ui = UiHarness.Host(services =>
        {
            services.AddTft28Ui().UseHomePage<MenuPage>();
            services.AddTft28Storage("kiosk").AddLog();
        });
        var alarms = ui.Services.GetRequiredService<AlarmCenter>();
        var log = ui.Services.GetRequiredService<AlarmLog>();
        var oven = new Feed(ui.Time);
        var fan = alarms.Define("Fan slow", Severity.Warning);
        List<string> lines = [];

        var tooHot = alarms.DefineLimit("Too hot", Severity.Critical, oven, new() { Above = 250, Deadband = 5 });
        tooHot.Limit = tooHot.Limit with { Above = 260, NoDataAfter = TimeSpan.FromSeconds(5) };
        fan.Shelve(TimeSpan.FromMinutes(30));
        alarms.RequiredLevel = AccessLevel.Operator;
        tooHot.RequiredLevel = AccessLevel.Supervisor;
        oven.Write(261);
        ui.LogIn(AccessLevel.Supervisor, "Ada");
        ui.Run(tooHot.Acknowledge);
        ui.Run(async () =>
        {
            var filter = new LogFilter { Change = AlarmChange.Acknowledged, User = "Ada" };
            await foreach (var entry in log.ReadAsync(filter))
            {
                lines.Add($"{entry.Time:u} {entry.Text}");
            }
        });
        ui.Tap("Alarm log");

        Assert.EndsWith("Z Too hot", Assert.Single(lines));
        ui.Find("Fan slow");
    }

    [Fact]
    public void The_adapted_banner_and_log_leave_out_what_their_filters_refuse()
    {
        var alarms = new AlarmCenter(new JumpingTime());
        string topic = null;
        Action<string> showHelp = name => topic = name;
        var views = new Column
        {
            new AlarmBanner(alarms)
            {
                Filter = alarm => alarm.Severity >= Severity.Warning,
                Display = alarm => $"Oven 2: {alarm.Name}",
                TapAction = alarm => showHelp(alarm.Name),
            },
            new LogView(alarms.History) { Filter = entry => entry.Change == AlarmChange.Raised, Grow = 1 },
        };
        using var ui = UiHarness.Show(new Page { Content = views });
        var done = alarms.Define("Done", Severity.Info);
        done.Raise();
        Assert.Empty(ui.FindAll<Label>("Oven 2: Done"));
        done.Clear();

        alarms.Define("Fan", Severity.Warning).Raise();
        ui.Advance(Ms(1000));
        ui.Tap(ui.Find("Oven 2: Fan").ScreenBounds.Center);

        Assert.Equal("Fan", topic);
        Assert.Single(ui.FindAll<Label>("Done"));
        ui.Audit();
    }

    private sealed class MenuPage : Page
    {
        public MenuPage() =>
            Content = new Menu
            {
                new MenuItem("Alarm log", () => Navigator.Push<AlarmLogPage>()),
                new MenuItem("Events, as far as they are stored", () => Navigator.Push<StoredLogPage>()),
            };
    }
}
