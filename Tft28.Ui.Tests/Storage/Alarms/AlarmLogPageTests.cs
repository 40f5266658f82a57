using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class AlarmLogPageTests
{
    private static readonly DateTimeOffset Noon = new(2031, 5, 4, 12, 0, 0, TimeSpan.Zero);

    [Fact]
    public void The_page_and_its_filter_pass_the_audit_and_look_as_the_reference_shows_them()
    {
        List<Snapshot> pictures = [];
        foreach (var rotation in new[] { Rotation.None, Rotation.Clockwise90 })
        {
            foreach (var theme in Looks.Themes)
            {
                using var rig = Open(new() { Theme = theme, Rotation = rotation });
                Look(rig.Ui, theme == Theme.Dark);
                rig.Ui.Tap("Filter");
                Look(rig.Ui, theme == Theme.Dark);
            }
        }

        Looks.Match(
            "pages",
            [
                [.. pictures[..2]],
            ]
        );
        Looks.Match(
            "landscape",
            [
                [.. pictures[2..]],
            ]
        );

        void Look(UiHarness ui, bool isKept)
        {
            ui.Audit();
            if (isKept)
            {
                pictures.Add(ui.Capture());
            }
        }
    }

    [Fact]
    public void The_knob_filters_by_user_and_a_finger_shows_all_again()
    {
        using var rig = Open();
        var ui = rig.Ui;

        foreach (var name in new[] { "Filter", "User", "Ada", "Back" })
        {
            ui.TurnTo(name);
            ui.PressKey();
        }

        Assert.Single(ui.FindAll<Label>("Too hot"));
        ui.Tap("Too hot");
        Assert.Single(ui.FindAll<Label>(), label => label.Text.EndsWith("\nBy Ada", StringComparison.Ordinal));
        ui.Tap("OK");
        ui.Tap("Filter");
        ui.Tap("Show all");
        Assert.Equal(3, ui.FindAll<Label>("Too hot").Count);
    }

    [Fact]
    public void The_calendar_reaches_an_old_entry_without_reading_those_between()
    {
        using var rig = Open();
        var ui = rig.Ui;
        ui.Advance(TimeSpan.FromMinutes(11));
        ui.SetClock(Noon.AddDays(3));
        for (var i = 0; i < 1000; i++)
        {
            rig.Center.History.Add(Severity.Info, "Later");
        }

        rig.Save();
        Assert.Empty(ui.FindAll<Label>("Too hot"));
        ui.Tap("Go to date");
        ui.Find<DatePicker>().Value = new(2031, 5, 5);
        ui.Tap("OK");

        Assert.Equal(3, ui.FindAll<Label>("Too hot").Count);
        Assert.Empty(ui.FindAll<Label>("Later"));
    }

    private static AlarmRig Open(HarnessOptions options = null)
    {
        var rig = new AlarmRig(options: options);
        var ui = rig.Ui;
        ui.SetClock(Noon);
        ui.LogIn(AccessLevel.Operator, "Ada");
        Action[] steps =
        [
            () => rig.Fan.Raise("820 rpm"),
            () => rig.Fan.Shelve(TimeSpan.FromHours(1)),
            () => rig.Hot.Raise("251.3 °C > 250 °C"),
            rig.Hot.Clear,
            rig.Hot.Acknowledge,
        ];
        foreach (var step in steps)
        {
            ui.Run(step);
            ui.Advance(Ms(7000));
        }

        ui.Run(() => ui.Screen.Navigator.Push<AlarmLogPage>());
        return rig;
    }
}
