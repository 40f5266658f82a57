using BenchSupply;

namespace Tft28.Ui.Tests.Programs;

public class SupplyStoryTests : Bench
{
    [Fact]
    public void It_starts_off_and_the_output_is_pending_until_the_stage_reports_it()
    {
        Start();
        Ui.SetClock(Afternoon);
        Wait(0.5);
        Assert.Equal(["0.00 V", "0.000 A", "0.00 W"], Readings);
        Assert.Empty(Signs);

        Tap("Output");
        var output = Ui.Find<ToggleButton>();
        Assert.Equal((false, true), (output.Value, output.Pending));

        Wait(21);
        Assert.Equal((true, null, "12.00 V"), (output.Value, output.Pending, Readings[0]));
        Assert.Equal(["CV"], Signs);
        Ui.MatchSnapshot("home");

        Work("Load", "4.7 Ω");
        Wait(4);
        Tap("Trend");
        Ui.MatchSnapshot("trend");
        Tap("Span");
        Assert.Equal(TimeSpan.FromMinutes(5), Ui.Find<TrendChart>().Span);
    }

    [Fact]
    public void The_pad_sets_the_output_and_a_heavy_load_takes_it_into_constant_current()
    {
        Start();
        Work("Voltage", "5", "V");
        Work("Current", "2", "5", "0", "mA");
        Work("Load", "100 Ω", "Output");
        Assert.Equal(["5.00 V", "0.050 A", "0.25 W", "CV"], [.. Readings, .. Signs]);

        Work("Current", "2", "0", "mA");
        Assert.Equal(["2.00 V", "0.020 A", "0.04 W", "CC"], [.. Readings, .. Signs]);
        Assert.Equal([Brush.Text, Brush.Accent, Brush.Text], Ui.FindAll<Readout>().Select(one => one.Foreground));

        Work("Output");
        Assert.All(Ui.FindAll<Readout>(), readout => Assert.Equal(Brush.Muted, readout.Foreground));
    }

    [Fact]
    public void A_voltage_that_would_trip_is_refused()
    {
        Start();
        Work("Voltage", "2", "8", "V");

        Ui.Find("Only 0.00 to 25.99\u00A0V");
        Tap("Cancel");
        Assert.Equal(12, Ui.Find<SetPoint>("Voltage").Value);
    }

    [Fact]
    public void A_short_trips_the_output_which_stays_off_until_the_alarm_is_acknowledged()
    {
        Start();
        Work("Output");
        Work("Load", "Short");
        Assert.Equal(("Over-current", Mode.Off), (Supply.Trip.Name, Supply.Mode));
        Ui.MatchSnapshot("tripped");

        Work("Output");
        Assert.Equal("Over-current holds the output off", Ui.Find<Toast>().Text);
        Wait(5);
        Work("Acknowledge");
        Assert.False(Supply.IsOn);

        Work("Output");
        Assert.False(Supply.IsOn);
        Work("Load", "100 Ω", "Output");
        Assert.Equal(["12.00 V", "0.120 A", "1.44 W", "CV"], [.. Readings, .. Signs]);
    }

    [Fact]
    public void An_acknowledged_over_voltage_holds_the_output_off_while_its_cause_lasts()
    {
        Start();
        Work("Load", "Battery");
        Work("Acknowledge", "Output");
        Assert.Equal(("Over-voltage holds the output off", false), (Ui.Find<Toast>().Text, Supply.IsOn));

        Wait(5);
        Work("Load", "100 Ω");
        Work("Output");
        Assert.Equal(["12.00 V", "0.120 A", "1.44 W"], Readings);
    }

    [Fact]
    public void It_trips_while_the_screen_runs_no_frame()
    {
        var stage = new SimulatedStage();
        Start(meter: stage);
        Work("Output");

        stage.Load = Load.All.Single(load => load.Name == "Short");
        Ui.Time.Advance(stage.Period);

        Assert.Equal(Mode.Off, stage.Read().Value.Mode);
    }

    [Fact]
    public void A_stage_that_falls_silent_is_switched_off_and_stays_so()
    {
        var stage = new DeafStage();
        Start(meter: stage);
        Work("Output");

        stage.IsSilent = true;
        Wait(2.1);
        Assert.Equal(["Stale", "Stale", "Stale"], Readings);
        Assert.Equal((false, "No readings"), (stage.IsOn, Supply.Trip.Name));
        Assert.Empty(Signs);

        stage.IsSilent = false;
        Work("Output");
        Assert.False(stage.IsOn);
    }

    [Fact]
    public void An_output_that_never_comes_on_is_switched_off_again()
    {
        var stage = new DeafStage { IsStuck = true };
        Start(meter: stage);

        Tap("Output");
        Assert.True(stage.IsOn);
        Wait(5.1);

        Assert.Equal(("The device did not answer", false), (Ui.Find<Toast>().Text, stage.IsOn));
    }

    [Fact]
    public void A_preset_never_reaches_a_live_load()
    {
        var stage = new DeafStage();
        Start(meter: stage);
        Work("Output", "Presets", "Preset 2", "Cancel");
        Assert.Equal((true, 12), (stage.IsOn, Store.Value.Setup.Volts));

        Work("Preset 2", "Recall");

        Assert.Equal(["off", "12 V", "on", "off", "5 V"], stage.Told);
        Assert.Equal((5, "Output off"), (Ui.Find<SetPoint>("Voltage").Value, Ui.Find<ToggleButton>().Text));
    }

    [Fact]
    public void Presets_and_settings_survive_a_restart_and_the_output_does_not()
    {
        Start();
        Work("Voltage", "9", "V");
        Work("Output");
        Tap("Presets");
        Ui.Tap(Ui.FindAll<Button>("More")[1]);
        Tap("Store present setup", "Store", "Back", "Menu", "Look", "Light");
        Ui.Tap(Ui.Find<Slider>());
        var brightness = Ui.Screen.Brightness;

        Restart();
        Wait(0.5);

        Assert.InRange(brightness, 0.4, 0.7);
        Assert.Equal((brightness, Theme.Light, Mode.Off), (Ui.Screen.Brightness, Ui.Theme, Supply.Mode));
        Assert.Equal(9, Ui.Find<SetPoint>("Voltage").Value);
        Tap("Presets");
        Ui.Find("9.0\u00A0V · 1.0\u00A0A\nTrips at 26 V, 3.1 A");
        Assert.Equal(new Setup(9, 1, 26, 3.1m), Presets.Find("Preset 2").Value);
    }

    [Fact]
    public void The_touch_is_calibrated_from_the_menu()
    {
        Start(With(TouchController.Xpt2046));
        Tap("Menu");
        Ui.ScrollTo(Ui.Find("Calibrate touch"));
        Tap("Calibrate touch");
        var page = Ui.Find<CalibrationPage>();
        var cross = default(Point?);
        page.TargetShown += (_, target) => cross = target.Position;
        Ui.Run(() => Ui.Screen.Rotation = Rotation.Clockwise180);
        Ui.Run(() => Ui.Screen.Rotation = Rotation.None);

        for (var touches = 0; touches < 6; touches++)
        {
            Wait(0.5);
            Ui.Press(cross.Value);
            Wait(0.2);
            Ui.Release();
        }

        Wait(4);
        Assert.Equal(CalibrationOutcome.Calibrated, page.Result.Outcome);
        Assert.IsType<MenuPage>(Ui.Screen.Navigator.Current);
    }

    [Fact]
    public void It_can_be_worked_with_the_encoder_alone()
    {
        Start();
        Ui.Turn(1);
        Choose("Voltage");
        Ui.PressKey();
        Ui.Turn(3, Ms(200));
        Ui.MatchSnapshot("knob");
        Ui.PressKey();
        Ui.Turn(4, Ms(200));
        Ui.PressKey();
        Choose("Output");
        Wait(1);
        Assert.Equal("15.00 V", Readings[0]);

        Choose("Load", "Short");
        Wait(1);
        Assert.False(Supply.IsOn);
        Choose("Acknowledge");
        Assert.Empty(Alarms.Standing);

        Choose("Presets", "Preset 2", "Trend");
        Ui.PressKey(hold: Ms(800));
        Choose("Menu", "Look", "Contrast", "Alarms", "History");
        Assert.Equal((5, Theme.HighContrast), (Store.Value.Setup.Volts, Ui.Theme));
        Assert.NotEmpty(Ui.FindAll<LogView>());
    }

    private void Choose(params string[] names)
    {
        foreach (var name in names)
        {
            Ui.TurnTo(name);
            Ui.PressKey();
        }
    }

    private sealed class DeafStage : IPowerStage
    {
        public List<string> Told { get; } = [];

        public bool IsOn { get; private set; }

        public bool IsSilent { get; set; }

        public bool IsStuck { get; init; }

        public bool IsShorted => false;

        public string Name => "Stage";

        public TimeSpan Period => Ms(50);

        public double MaxVolts => 40;

        public double MaxAmps => 9;

        public Measurement? Read()
        {
            if (IsSilent)
            {
                throw new IOException("No answer");
            }

            return new(0, 0, IsOn && !IsStuck ? Mode.ConstantVoltage : Mode.Off);
        }

        public void Set(decimal volts, decimal amps) => Told.Add($"{volts} V");

        public void Switch(bool isOn)
        {
            IsOn = isOn;
            Told.Add(isOn ? "on" : "off");
        }
    }
}
