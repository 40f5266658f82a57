using Oven;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Programs;

public sealed class OvenStoryTests : Lab
{
    private Recipes<Programme> Programmes => Get<Recipes<Programme>>();

    [Fact]
    public void An_operator_runs_a_programme_of_ramps_and_holds_to_its_end()
    {
        SwitchOn();
        Assert.Equal("Ready", Activity);
        Assert.False(Chamber.IsContactorClosed);
        Ui.LogIn(AccessLevel.Operator, "Ada");
        Tap("Programmes", "Epoxy cure", "Start");
        var worst = 0.0;

        (double Minutes, string Activity, string Left)[] story =
        [
            (5, "Heating to 80 °C", "2:10 h left"),
            (20, "Holding 80 °C", "1:50 h left"),
            (50, "Holding 150 °C", "1:00 h left"),
            (35, "Cooling to 110 °C", "25 min left"),
        ];
        foreach (var (minutes, activity, left) in story)
        {
            Pass(minutes, () => worst = Math.Max(worst, Math.Abs(Chamber.Celsius - Status.TargetCelsius)));
            Assert.Equal(activity, Activity);
            Assert.Equal(left, Ui.Find<Label>("Time").Text);
        }

        Pass(25);

        Assert.InRange(worst, 0, 2);
        Assert.Equal("Finished, still hot", Activity);
        Assert.False(Chamber.IsContactorClosed);
        Assert.Empty(Standing);
        Assert.Equal(["Run started", "Run finished"], ReadRunEvents());
        var start = ReadTrail().Single(entry => entry.Subject == "Run started");
        Assert.Equal(("Ada", "Epoxy cure"), (start.User, start.Detail));
    }

    [Fact]
    public void An_open_door_cuts_the_heater_and_the_hold_is_made_up_for()
    {
        SwitchOn(celsius: 105);
        Begin("Dry glassware");
        Pass(2);
        var held = Status.Elapsed;

        Chamber.IsDoorOpen = true;
        Pass(5.1, () => Assert.False(Chamber.IsContactorClosed));
        Assert.Equal("Door open", Activity);
        Assert.Equal(["Run held up"], Standing);

        Chamber.IsDoorOpen = false;
        Pass(1);
        Assert.Equal("Waiting for 105 °C", Activity);
        Assert.Equal(held, Status.Elapsed);

        Pass(8);
        Assert.Equal("Holding 105 °C", Activity);
        Assert.Empty(Standing);
    }

    [Fact]
    public void Starting_needs_a_log_in_for_which_there_is_no_default_but_anyone_can_stop()
    {
        SwitchOn();
        Ui.Tap(Ui.Find("Start").ScreenBounds.Center);
        Ui.Find("No users yet");
        Assert.Empty(Get<Users>().All);
        Assert.False(Status.IsActive);
        Ui.PressKey(Key.Back);

        Begin("Quick test");
        Pass(0.5);
        Ui.Tap("Hold to stop");
        Assert.True(Chamber.IsContactorClosed);
        HoldStop();

        Assert.False(Chamber.IsContactorClosed);
        Assert.Equal("Ready", Activity);
        Assert.Equal(["Run started", "Run stopped"], ReadRunEvents());
    }

    [Fact]
    public void Only_a_supervisor_changes_the_cut_out_which_then_refuses_a_hotter_programme()
    {
        SwitchOn();
        Ui.LogIn(AccessLevel.Operator);
        Tap("Menu", "Safety");
        Assert.True(Ui.Find("Cut-out").NeedsLogIn);

        Ui.LogIn(AccessLevel.Supervisor, "Grace");
        Tap("Cut-out", "1", "8", "0", "OK", "Back", "Back");
        Begin("Sterilise");

        Ui.Find("This programme is too hot for the cut-out.");
        Assert.False(Status.IsActive);
        var entry = ReadTrail().Single(entry => entry.Subject == "Cut-out");
        Assert.Equal(("260", "180", "Grace"), (entry.From, entry.To, entry.User));
    }

    [Fact]
    public void A_supervisor_edits_a_programme_and_the_run_under_way_keeps_its_own()
    {
        SwitchOn();
        Begin("Dry glassware");
        Ui.LogIn(AccessLevel.Operator);
        Tap("Menu", "Programmes");
        Ui.Tap(Ui.FindAll<Button>("More")[0]);
        Ui.Find("No users yet");
        Ui.LogIn(AccessLevel.Supervisor);

        Tap("Edit", "Add a step", "Temperature", "6", "0", "OK", "Hold time", "5", "OK", "Back");
        Tap("Step 1", "Remove", "Back", "Cancel", "Save");

        Assert.Equal([new ProgrammeStep(60, 8, 5)], Programmes.Find("Dry glassware").Value.Steps);
        Assert.Equal(105, Status.Course.PeakCelsius);
    }

    [Fact]
    public void In_Fahrenheit_the_user_reads_and_types_that_unit_and_the_oven_works_in_Celsius()
    {
        SwitchOn(celsius: 100);
        UseFahrenheit();
        Ui.LogIn(AccessLevel.Supervisor);
        Assert.Matches(@"^21[12]\.\d °F$", Ui.Find<Readout>().Text);

        Ui.Tap("Programmes");
        Ui.Tap(Ui.FindAll<Button>("More")[0]);
        Tap("Edit", "Step 1", "Temperature", "3", "0", "2", "OK", "Back", "Save", "Dry glassware", "Start");
        Pass(0.1);

        Assert.Equal("Heating to 302 °F", Activity);
        Assert.Equal(150, Status.Leg.ToCelsius);
    }

    [Fact]
    public void A_run_is_exported_with_its_target_and_the_heaters_power()
    {
        SwitchOn();
        Begin("Quick test");
        Pass(6);
        var stick = PlugStick();
        Ui.LogIn(AccessLevel.Operator);

        Tap("Menu", "Export", "Export", "History", "Export");

        Ui.Find("Exported");
        var rows = File.ReadAllLines(Assert.Single(Directory.GetFiles(stick.Folder)));
        Assert.Matches("Heater.*Target.*Temperature|Temperature.*Target.*Heater", rows[0]);
        Assert.Contains(rows, row => row.Contains(",40,", StringComparison.Ordinal));
        Assert.Contains(rows, row => row.Contains(",50,", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(120, "Imported")]
    [InlineData(900, "Not imported")]
    public void Programmes_go_to_a_stick_and_come_back_edited_unless_they_are_impossible(int celsius, string verdict)
    {
        SwitchOn();
        var stick = PlugStick();
        Ui.LogIn(AccessLevel.Supervisor);
        Tap("Menu", "Export", "Export", "Recipes", "OK", "Back");
        var file = Assert.Single(Directory.GetFiles(stick.Folder));
        var edited = File.ReadAllText(file).Replace("Sterilise", "Anneal").Replace("180", $"{celsius}");
        File.WriteAllText(file, edited);

        Tap("Import", "Recipes", Path.GetFileName(file), "Import");

        Ui.Find(verdict);
        Assert.Equal(verdict == "Imported" ? celsius : null, Programmes.Find("Anneal")?.Value.FindPeak());
    }
}
