using Oven;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Programs;

public sealed class OvenFaultTests : Lab
{
    private const string Unmended = "Mend the fault, and acknowledge its alarm.";

    [Fact]
    public void A_stuck_relay_is_cut_off_while_the_UI_thread_hangs_and_the_disk_refuses()
    {
        SwitchOn(celsius: 105);
        var checkpoint = Path.Combine(Ui.StateDirectory, "oven.checkpoint.json");
        Directory.CreateDirectory(checkpoint);
        Begin("Dry glassware");
        Chamber.Fault = ChamberFault.RelayStuck;
        var frames = Ui.Screen.FrameCount;
        var hottestWithCurrent = 0.0;

        // The timers fire on another thread, while the screen's own does nothing but wait for it.
        var thread = new Thread(() =>
        {
            for (var second = 0; second < 180; second++)
            {
                Ui.Time.Advance(TimeSpan.FromSeconds(1));
                hottestWithCurrent = Chamber.IsContactorClosed ? Chamber.Celsius : hottestWithCurrent;
            }
        });
        thread.Start();
        thread.Join();

        Assert.Equal(frames, Ui.Screen.FrameCount);
        Assert.InRange(hottestWithCurrent, 119, 120.3);
        Assert.False(Chamber.IsContactorClosed);
        Assert.Equal(["Cannot save data", "Too hot"], Standing.Order());
    }

    [Fact]
    public void Only_a_supervisor_releases_the_cut_out_and_a_restart_does_not()
    {
        SwitchOn(celsius: 105);
        Begin("Dry glassware");
        Pass(0.1);
        Ui.Run(() => Get<Settings<Safety>>().Change(safety => safety with { CutOutCelsius = 100 }));
        Pass(1 / 60.0);
        Assert.False(Chamber.IsContactorClosed);
        Assert.Equal("Run aborted", Activity);

        Restart(offMinutes: 60, cooledBy: 70);
        Begin("Quick test");
        Ui.Find(Unmended);
        Acknowledge(AccessLevel.Operator);
        Assert.Equal(["Too hot"], Standing);
        Ui.LogIn(AccessLevel.Supervisor);
        Ui.Advance(TimeSpan.FromSeconds(4));

        Begin("Quick test");
        Assert.True(Status.IsActive);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(-200)]
    [InlineData(850)]
    [InlineData(double.PositiveInfinity)]
    public void A_broken_sensor_ends_the_run_at_the_next_pass(double reading)
    {
        SwitchOn();
        Begin("Sterilise");
        Pass(0.2);
        Assert.True(Chamber.IsContactorClosed);

        Wiring.FalseReading = reading;
        Pass(1 / 60.0);

        Assert.False(Chamber.IsContactorClosed);
        Assert.Equal(["Sensor fault"], Standing);
        Assert.Equal(MeterState.NoData, Ui.Find<Readout>().State);
        Acknowledge();
        Begin("Sterilise");
        Ui.Find(Unmended);

        Wiring.FalseReading = null;
        Pass(0.1);
        Assert.Empty(Standing);
        Assert.False(Chamber.IsContactorClosed);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_dead_heater_or_a_sensor_that_has_slipped_out_ends_the_run(bool isHeaterDead)
    {
        SwitchOn();
        Begin("Sterilise");
        Chamber.Fault = isHeaterDead ? ChamberFault.HeaterBroken : ChamberFault.None;
        Wiring.FalseReading = isHeaterDead ? null : 22;

        Pass(5, () => Assert.InRange(Chamber.Celsius, 20, 100));

        Assert.Equal(["Heater fault"], Standing);
        Assert.False(Chamber.IsContactorClosed);
    }

    [Fact]
    public void A_sensor_that_sticks_just_below_the_target_ends_the_run_too()
    {
        SwitchOn(celsius: 105);
        Begin("Dry glassware");
        Pass(3);

        Wiring.FalseReading = 104.7;
        Pass(6);

        Assert.Equal(["Sensor fault"], Standing);
        Assert.False(Chamber.IsContactorClosed);
    }

    [Fact]
    public void A_sensor_that_sticks_above_the_target_does_not_let_a_cold_run_finish()
    {
        SwitchOn(celsius: 105);
        Begin("Dry glassware");

        Wiring.FalseReading = 109;
        Pass(5.1);

        Assert.Equal(["Sensor fault"], Standing);
        Assert.Equal(Phase.Aborted, Status.Phase);
    }

    [Fact]
    public void Nothing_starts_a_run_once_the_controller_has_stopped()
    {
        SwitchOn();
        var controller = Get<Controller>();
        Ui.Run(() => controller.StopAsync(TestEnds));

        controller.Start("Late", new Programme());
        Restart(offMinutes: 0, cutPower: false);

        Assert.False(Status.IsActive);
    }

    [Fact]
    public void A_driver_that_throws_ends_the_run_and_the_watchdog_opens_the_contactor()
    {
        SwitchOn();
        Begin("Sterilise");
        Pass(0.2);

        Wiring.IsBusDead = true;
        Pass(3 / 60.0);

        Assert.False(Chamber.IsContactorClosed);
        Assert.Equal(["Control fault"], Standing);

        Wiring.IsBusDead = false;
        Pass(0.1);
        Acknowledge();
        Assert.Empty(Standing);
        Assert.Equal(Phase.Aborted, Status.Phase);
        Assert.False(Chamber.IsContactorClosed);
    }

    [Fact]
    public void The_hottest_and_fastest_programme_raises_no_false_alarm()
    {
        SwitchOn(celsius: 240);
        Get<Settings<Safety>>().Change(safety => safety with { CutOutCelsius = 305 });
        Get<Recipes<Programme>>().Add("Hottest", new() { Steps = [new(300, 10, 15)] });
        Begin("Hottest");

        Pass(32);

        Assert.Equal(Phase.Finished, Status.Phase);
        Assert.Empty(Get<AlarmCenter>().History.Entries);
    }
}
