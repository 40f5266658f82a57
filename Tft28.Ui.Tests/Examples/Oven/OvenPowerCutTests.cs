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
    public void After_a_short_cut_an_operator_resumes_a_warm_oven_and_the_cut_does_not_count_as_holding()
    {
        var elapsed = Status.Elapsed;

        Restart(offMinutes: 9, cooledBy: 17);
        Pass(0.2, () => Assert.False(Chamber.IsContactorClosed));
        Assert.Equal(["Run interrupted"], Standing);
        Assert.Equal("Power was cut", Activity);
        Assert.True(Ui.Find("Resume").NeedsLogIn);

        Resume();
        Pass(0.1);

        Assert.Empty(Standing);
        Assert.Equal("Waiting for 105 °C", Activity);
        Assert.True(Chamber.IsContactorClosed);
        Assert.InRange(Status.Elapsed, elapsed - TimeSpan.FromSeconds(30), elapsed);
        Assert.Equal(["Run started", "Run resumed"], ReadRunEvents());
        Assert.Equal("Ada", ReadTrail().Single(entry => entry.Subject == "Run resumed").User);
    }

    [Theory]
    [InlineData(9, 0, "Long power cut")]
    [InlineData(1, 17, "Cooled in power cut")]
    public void A_run_that_nobody_resumes_in_time_ends(double offMinutes, double cooledBy, string alarm)
    {
        Restart(offMinutes, cooledBy: cooledBy);
        Assert.Equal(Phase.Interrupted, Status.Phase);

        Pass(1, () => Assert.False(Chamber.IsContactorClosed));

        Assert.Equal("No run to resume.", Get<Controller>().Resume());
        AssertEnded(alarm);
    }

    [Fact]
    public void A_second_cut_does_not_make_the_first_count_less()
    {
        Restart(offMinutes: 6);
        Pass(0.6);

        Restart(offMinutes: 6);

        AssertEnded("Long power cut");
    }

    [Fact]
    public void Anyone_can_end_an_interrupted_run_and_nobody_can_resume_it_with_the_door_open()
    {
        Restart(offMinutes: 1);
        Chamber.IsDoorOpen = true;
        Pass(0.1);
        Assert.Equal("Shut the door.", Get<Controller>().Resume());

        Tap("End");

        Assert.Equal(Phase.Idle, Status.Phase);
        Assert.Empty(Standing);
        Assert.Equal(["Run started", "Run stopped"], ReadRunEvents());
    }

    [Fact]
    public void Files_of_the_first_version_still_open()
    {
        File.WriteAllText(
            Path.Combine(Ui.StateDirectory, "oven.checkpoint.json"),
            """
            { "Kind": "oven.checkpoint", "Version": 1, "Values": {
              "Time": "2027-05-04T09:31:00.1166664+00:00",
              "State": {
                "Name": "Stored",
                "Programme": { "Steps": [{ "Celsius": 105, "DegreesPerMinute": 8, "HoldMinutes": 45 }] },
                "StartCelsius": 104.99,
                "Elapsed": "00:20:00" } } }
            """
        );
        File.WriteAllText(
            Path.Combine(Ui.StateDirectory, "oven.settings.json"),
            """
            { "Kind": "oven.settings", "Version": 1,
              "Values": { "CutOutCelsius": 260, "ResumeMinutes": 12, "ResumeDropCelsius": 20 } }
            """
        );

        // An alarm that the oven no longer has.
        OvenAlarms.Announce(Get<AlarmCenter>().Define("Stop not saved", Severity.Warning, latches: true));
        Restart(offMinutes: 11);

        Assert.Equal(["Run interrupted"], Standing);
        Assert.Equal(("Stored", TimeSpan.FromMinutes(20)), (Status.Run.Name, Status.Elapsed));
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
    public void A_run_cannot_be_resumed_until_network_time_shows_that_the_cut_was_short()
    {
        IsClockTrusted = false;
        Restart(offMinutes: 1);
        Pass(1, () => Assert.False(Chamber.IsContactorClosed));
        Assert.Equal("Checking clock", Activity);
        Assert.Equal("No run to resume.", Get<Controller>().Resume());

        IsClockTrusted = true;
        Pass(0.1);
        Resume();
        Pass(0.1);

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

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void After_a_stop_that_the_disk_could_not_save_a_restart_never_heats(bool isDiskCured)
    {
        var obstacle = Directory.CreateDirectory(Path.Combine(Ui.StateDirectory, "oven.checkpoint.json.new"));
        HoldStop();
        Assert.Equal(["Cannot save data"], Standing);
        if (isDiskCured)
        {
            obstacle.Delete();
        }

        Restart(offMinutes: 9);
        Assert.True(Status.IsActive, "The disk should still have held the run.");
        Pass(1, () => Assert.False(Chamber.IsContactorClosed));

        Assert.Equal(Phase.Aborted, Status.Phase);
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
