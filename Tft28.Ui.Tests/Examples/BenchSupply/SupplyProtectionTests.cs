using System.Text.Json.Nodes;
using BenchSupply;

namespace Tft28.Ui.Tests.Programs;

public class SupplyProtectionTests : Bench
{
    [Fact]
    public void It_does_not_switch_on_into_a_short()
    {
        Start();

        Work("Load", "Short");
        Work("Output");

        Assert.False(Supply.IsOn);
        Assert.Equal("The terminals are shorted", Ui.Find<Toast>().Text);
    }

    [Fact]
    public async Task A_current_limit_at_the_trip_level_is_refused_in_words_that_keep_each_unit_with_its_number()
    {
        Start();
        Supply.Recall(new(5, 0.5m, 5.5m, 0.6m));

        var amps = await Assert.ThrowsAsync<CommandRefusedException>(() =>
            Supply.ChangeAsync(setup => setup with { Amps = 0.6m })
        );
        var volts = await Assert.ThrowsAsync<CommandRefusedException>(() =>
            Supply.ChangeAsync(setup => setup with { TripVolts = 5 })
        );

        Assert.Equal("0.6\u00A0A would trip the 0.6\u00A0A protection", amps.Message);
        Assert.Equal("5\u00A0V would trip the 5\u00A0V protection", volts.Message);
    }

    [Fact]
    public void A_stored_setup_that_would_trip_twice_over_stays_off_and_can_be_mended_one_number_at_a_time()
    {
        Start();
        Supply.Recall(new(12, 1, 12, 1));
        Work("Output");
        Assert.False(Supply.IsOn);

        Work("Voltage", "5", "V");
        Work("Current", "5", "0", "0", "mA");
        Work("Output");

        Assert.True(Supply.IsOn);
    }

    [Fact]
    public void A_trip_shows_enough_digits_to_tell_the_reading_from_the_level()
    {
        Start(meter: new SteadyMeter(new(1, 3.10001, Mode.Unknown)));

        Assert.Equal("3.10001 A > 3.1 A", Assert.Single(Alarms.Standing).Detail);
    }

    [Fact]
    public void The_pads_offer_only_what_the_protection_allows_and_keep_a_number_beyond_that_to_be_corrected()
    {
        Start();

        Work("Voltage", "2", "8", "V");
        Ui.Find("Only 0.00 to 25.99\u00A0V");
        Tap("Cancel", "Menu", "Protection");

        Assert.Equal([12.01m, 1.001m], Ui.FindAll<SetPoint>().Select(point => point.Minimum));
    }

    [Fact]
    public void A_reading_above_its_trip_level_is_marked_as_dangerous()
    {
        Start();

        Work("Load", "Battery");

        Assert.Equal([MeterLevel.Danger, null, null], Ui.FindAll<Readout>().Select(readout => readout.Level));
    }

    [Fact]
    public void The_protection_page_shows_the_reading_that_has_tripped_the_output()
    {
        Start();

        Work("Load", "Battery");
        Work("Menu", "Protection");

        var tank = Ui.FindAll<Tank>()[0];
        Assert.Equal(("36.00 V", MeterLevel.Danger), (tank.Text, tank.Level));
    }

    [Theory]
    [InlineData("timeout")]
    [InlineData("nothing")]
    [InlineData("not a number")]
    public void Any_failure_to_read_a_live_output_switches_it_off(string failure)
    {
        var stage = new FailingStage();
        Start(meter: stage);
        Work("Output");
        Assert.True(stage.IsOn);

        stage.Failure = failure;
        Wait(0.3);

        Assert.False(stage.IsOn);
        Assert.Equal("No readings", Supply.Trip?.Name);
    }

    [Fact]
    public void The_brightness_setting_dims_the_backlight_of_the_launch_profile()
    {
        var path = Path.Combine(RepositoryRoot, "examples/BenchSupply/Properties/launchSettings.json");
        var variables = JsonNode.Parse(File.ReadAllText(path))["profiles"]["Simulator"]["environmentVariables"];
        var options = new HarnessOptions();
        options.Backlight.Kind = Enum.Parse<BacklightKind>(
            (string)variables["Tft28__Backlight__Kind"] ?? "gpio",
            ignoreCase: true
        );
        Start(options);

        Store.Change(settings => settings with { Brightness = 50 });
        Wait(1);

        Assert.InRange(Ui.Module.Backlight, 0.1, 0.3);
    }

    private sealed class FailingStage : IPowerStage
    {
        public string Failure { get; set; }

        public bool IsOn { get; private set; }

        public bool IsShorted => false;

        public string Name => "Stage";

        public TimeSpan Period => Ms(50);

        public double MaxVolts => 40;

        public double MaxAmps => 9;

        public Measurement? Read() =>
            Failure switch
            {
                "timeout" => throw new TimeoutException(),
                "nothing" => null,
                "not a number" => new(double.NaN, 0, Mode.ConstantVoltage),
                _ => new(0, 0, IsOn ? Mode.ConstantVoltage : Mode.Off),
            };

        public void Set(decimal volts, decimal amps) { }

        public void Switch(bool isOn) => IsOn = isOn;
    }

    private sealed class SteadyMeter(Measurement reading) : IMeter
    {
        public string Name => "Meter";

        public TimeSpan Period => Ms(50);

        public double MaxVolts => 40;

        public double MaxAmps => 9;

        public Measurement? Read() => reading;
    }
}
