using Oven;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Programs;

public sealed class OvenPowerCutTests : Lab
{
    public OvenPowerCutTests()
    {
        SwitchOn(celsius: 105);
        Begin("Dry glassware");
        Pass(1.2);
    }

    [Fact]
    public void After_a_short_cut_a_warm_oven_goes_on_and_the_cut_does_not_count_as_holding()
    {
        var elapsed = Status.Elapsed;

        Restart(offMinutes: 9, cooledBy: 17);
        Pass(0.1);

        Assert.Equal(["Run resumed"], Standing);
        Assert.Equal("Waiting for 105 °C", Activity);
        Assert.True(Chamber.IsContactorClosed);
        Assert.InRange(Status.Elapsed, elapsed - TimeSpan.FromSeconds(30), elapsed);
        Assert.Equal(["Run started", "Run resumed"], ReadRunEvents());
    }

    [Theory]
    [InlineData(10, 0, "Long power cut")]
    [InlineData(1, 22, "Cooled in power cut")]
    [InlineData(1, -17, "Too hot")]
    public void Otherwise_the_run_ends_for_good(double offMinutes, double cooledBy, string alarm)
    {
        Restart(offMinutes, cooledBy: cooledBy);
        AssertEnded(alarm);

        Restart(offMinutes: 0);

        Assert.False(Status.IsActive);
        Assert.Equal([alarm], Standing);
    }

    [Fact]
    public void The_heater_stays_off_until_network_time_shows_that_the_cut_was_short()
    {
        IsClockTrusted = false;
        Restart(offMinutes: 1);
        Pass(1, () => Assert.False(Chamber.IsContactorClosed));
        Assert.Equal("Checking clock", Activity);

        IsClockTrusted = true;
        Pass(0.1);

        Assert.Equal(["Run resumed"], Standing);
        Assert.True(Chamber.IsContactorClosed);
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void A_clock_that_is_unsure_before_or_after_the_cut_ends_the_run(bool wasTrusted, bool isTrusted)
    {
        IsClockTrusted = wasTrusted;
        Pass(0.6);
        IsClockTrusted = isTrusted;

        Restart(offMinutes: 0);
        Pass(2, () => Assert.False(Chamber.IsContactorClosed));

        AssertEnded("Power cut, no clock");
    }

    [Fact]
    public void A_supervisor_can_forbid_resuming()
    {
        Get<Settings<Safety>>().Change(safety => safety with { ResumeMinutes = 0 });
        Pass(0.1);

        Restart(offMinutes: 0);

        AssertEnded("Long power cut");
    }

    [Fact]
    public void A_shutdown_switches_the_heater_off_and_ends_the_run()
    {
        var chamber = Chamber;
        Assert.True(chamber.IsContactorClosed);

        Restart(offMinutes: 0, cutPower: false);

        Assert.False(chamber.IsContactorClosed);
        AssertEnded("Shut down in a run");
    }

    [Fact]
    public void A_run_that_was_stopped_just_before_the_cut_stays_stopped()
    {
        Get<Controller>().Stop();

        Restart(offMinutes: 0);
        Pass(0.1);

        Assert.Equal(Phase.Idle, Status.Phase);
        Assert.Empty(Standing);
    }

    [Fact]
    public void A_stop_that_a_failed_disk_could_not_save_is_not_undone_by_a_restart()
    {
        Directory.CreateDirectory(Path.Combine(Ui.StateDirectory, "oven.checkpoint.json.new"));
        HoldStop();
        Assert.Contains("Stop not saved", Standing);

        Restart(offMinutes: 1);
        Pass(0.2, () => Assert.False(Chamber.IsContactorClosed));

        Assert.False(Status.IsActive);
        Assert.Equal(["Cannot save data", "Power cut, no disk", "Stop not saved"], Standing.Order());
    }

    [Fact]
    public void The_default_limits_never_stand_in_for_a_supervisors_that_are_lost()
    {
        File.WriteAllText(Path.Combine(Ui.StateDirectory, "oven.settings.json"), "{ \"Kind\": \"oven.se");

        Restart(offMinutes: 1);
        Pass(0.2, () => Assert.False(Chamber.IsContactorClosed));
        Get<OvenAlarms>().LimitsLost.Acknowledge();
        Assert.NotNull(Get<Controller>().Start("Next", new Programme()));

        Get<Settings<Safety>>().Change(safety => safety with { CutOutCelsius = 120 });
        Pass(0.1);
        Assert.Null(Get<Controller>().Start("Next", new Programme()));
    }

    private void AssertEnded(string alarm)
    {
        Pass(0.1, () => Assert.False(Chamber.IsContactorClosed));
        Assert.False(Status.IsActive);
        Assert.Equal([alarm], Standing);
        Assert.Equal(["Run started", "Run aborted"], ReadRunEvents());
    }
}
