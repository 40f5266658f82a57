using Oven;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Programs;

public sealed class OvenOperationTests : Lab
{
    [Fact]
    public void A_buyer_sets_up_a_new_oven_and_runs_and_stops_it_with_keys_alone()
    {
        SwitchOn();
        Press("Start");
        Press("Choose a PIN");
        EnterPin();
        EnterPin();
        Ui.WaitUntil(() => Ui.Screen.Navigator.Pages.Count == 1);
        Assert.False(Status.IsActive);

        Press("Start");
        Pass(0.1);
        Assert.True(Chamber.IsContactorClosed);

        // Start takes the place of the button while the knob is still down.
        Ui.TurnTo("Hold to stop");
        Ui.PressKey(hold: TimeSpan.FromSeconds(4));
        Pass(0.1);

        Assert.Equal(["Run started", "Run stopped"], ReadRunEvents());

        void Press(string name)
        {
            Ui.TurnTo(name);
            Ui.PressKey();
        }

        void EnterPin()
        {
            Ui.Type("7315");
            Ui.PressKey();
            Ui.Advance(Ms(400));
        }
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void Neither_a_banner_nor_a_log_out_spoils_a_stop_that_is_being_held(Rotation rotation)
    {
        SwitchOn(new() { Rotation = rotation });
        Begin("Sterilise");
        Ui.LogIn(AccessLevel.Operator);
        Ui.Press("Hold to stop");
        Ui.Advance(Ms(300));

        Get<OvenAlarms>().Disturbed.Raise();
        Ui.Screen.Access.LogOut();
        Ui.Advance(Ms(900));

        Assert.False(Status.IsActive);
    }

    [Fact]
    public void A_finger_that_stays_down_after_a_stop_does_not_start_the_oven_again()
    {
        SwitchOn();
        Begin("Sterilise");
        Ui.LogIn(AccessLevel.Operator);

        HoldStop();

        Assert.Equal(["Run started", "Run stopped"], ReadRunEvents());
    }

    [Theory]
    [InlineData("Trend")]
    [InlineData("Menu", "Safety")]
    [InlineData("Menu", "Settings", "About")]
    public void Anyone_can_stop_a_run_from_another_page(params string[] path)
    {
        SwitchOn();
        Begin("Sterilise");
        Pass(0.1);
        foreach (var name in path)
        {
            Ui.ScrollTo(Ui.Find(name));
            Ui.Tap(name);
        }

        Assert.True(Chamber.IsContactorClosed);
        HoldStop();

        Assert.False(Chamber.IsContactorClosed);
        Assert.Equal(path.Length + 1, Ui.Screen.Navigator.Pages.Count);
        Assert.Empty(Ui.FindAll<HoldButton>());
        Ui.Find<StatusBar>();
    }

    [Fact]
    public void A_long_press_of_the_knob_goes_back_and_stops_a_run_only_once_it_is_turned_to_Stop()
    {
        SwitchOn();
        Begin("Sterilise");
        Ui.TurnTo("Menu");
        Ui.PressKey();

        Ui.PressKey(hold: TimeSpan.FromSeconds(2));
        Assert.IsType<HomePage>(Ui.Screen.Navigator.Current);
        Assert.True(Status.IsActive);

        Ui.PressKey();
        Ui.TurnTo("Hold to stop");
        Ui.PressKey(hold: TimeSpan.FromSeconds(2));
        Assert.IsType<MenuPage>(Ui.Screen.Navigator.Current);
        Assert.False(Status.IsActive);
    }

    [Theory]
    [InlineData("°C", 20, "45", 45)]
    [InlineData("°F", 36, "45", 25)]
    [InlineData("°F", 36, "90", 50)]
    [InlineData("°F", 36, "2", 1.1)]
    [InlineData("K", 20, "45", 45)]
    public void The_cooling_limit_is_a_difference_in_the_users_unit(string unit, int shown, string typed, double stored)
    {
        SwitchOn();
        Ui.Run(() => Ui.Screen.Units = Ui.Screen.Units.With(MeasuredQuantity.Temperature, unit));
        Ui.LogIn(AccessLevel.Supervisor);
        Tap("Menu", "Safety");
        var drop = Ui.Find<SetPoint>("Cooled by at most");
        var digits = drop.Descendants().OfType<SetPointDigits>().Single();
        Assert.Contains($"{shown}", Ui.PaintedTexts(digits));

        Ui.Tap(drop);
        Ui.Type(typed);
        Tap("OK");

        Assert.Equal((decimal)stored, Get<Settings<Safety>>().Value.ResumeDropCelsius);
        Assert.Contains(typed, Ui.PaintedTexts(digits));
    }

    [Fact]
    public void An_operator_cannot_import_limits_or_programmes()
    {
        SwitchOn();
        PlugStick();
        Ui.LogIn(AccessLevel.Operator);

        Tap("Menu", "Export", "Import");

        Ui.Find("No users yet");
    }

    [Theory]
    [InlineData("Temperature", "572", 300, 8)]
    [InlineData("Temperature", "104", 40, 8)]
    [InlineData("Ramp", "18", 105, 10)]
    public void The_limits_can_be_typed_in_Fahrenheit(string field, string typed, int celsius, int rate)
    {
        SwitchOn();
        UseFahrenheit();
        Ui.LogIn(AccessLevel.Supervisor);
        Tap("Programmes");
        Ui.Tap(Ui.FindAll<Button>("More")[0]);

        Tap("Edit", "Step 1", field);
        Ui.Type(typed);
        Tap("OK", "Back", "Save");

        Assert.Equal([new(celsius, rate, 45)], Get<Recipes<Programme>>().Find("Dry glassware").Value.Steps);
    }

    [Fact]
    public void Once_a_stop_has_returned_no_pass_on_another_thread_heats_again()
    {
        SwitchOn();
        var controller = Get<Controller>();
        var passes = new Thread(() =>
        {
            for (var second = 0; second < 300; second++)
            {
                Ui.Time.Advance(TimeSpan.FromSeconds(1));
            }
        });
        var heatedAfterStop = 0;

        passes.Start();
        for (var round = 0; round < 40; round++)
        {
            controller.Start("Race", new Programme());
            SpinWait.SpinUntil(() => Chamber.IsContactorClosed || !passes.IsAlive);
            controller.Stop();
            Thread.Yield();
            heatedAfterStop += Chamber.IsContactorClosed ? 1 : 0;
        }

        passes.Join();
        Assert.Equal(0, heatedAfterStop);
        Assert.Equal(Phase.Idle, Status.Phase);
    }
}
