using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Tests.Hosting;

[Collection<WholeProcess>]
public class ShutdownTests
{
    [Fact]
    public async Task A_dead_ui_loop_is_logged_releases_the_display_and_ends_the_host_with_a_failure()
    {
        using var plant = new Plant();
        await plant.StartHealthyAsync();
        try
        {
            plant.BreakUiLoop();
            await plant.UntilAsync(() => plant.IsStopping);

            Assert.Equal(
                (1, false, 1),
                (Environment.ExitCode, plant.Display.Glass.IsOpen, plant.Logged(LogLevel.Critical, "has died"))
            );
            Assert.Equal(
                (HealthStatus.Unhealthy, "The screen has died: broken loop"),
                (plant.Health.Status, plant.Health.Description)
            );
        }
        finally
        {
            Environment.ExitCode = 0;
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_bug_in_the_flush_or_touch_step_is_logged_with_its_stack_and_ends_the_host(bool isInFlush)
    {
        using var plant = new Plant();
        var bug = new FormatException("a bug");
        await plant.StartHealthyAsync();
        try
        {
            if (isInFlush)
            {
                plant.Display.Glass.BeforeWrite = () => throw bug;
            }
            else
            {
                plant.Finger.BeforeRead = () => throw bug;
            }

            plant.Screen.Post(() => plant.Reading.Color = Blue);
            await plant.UntilAsync(() => plant.IsStopping || plant.Logged(LogLevel.Warning, "failed") > 0);

            var entry = Assert.Single(plant.Host.Services.GetFakeLogCollector().GetSnapshot(), entry =>
                entry.Level >= LogLevel.Warning
            );
            Assert.Equal((LogLevel.Critical, bug, 1), (entry.Level, entry.Exception, Environment.ExitCode));
            Assert.False(plant.Display.Glass.IsOpen);
        }
        finally
        {
            Environment.ExitCode = 0;
        }
    }

    [Fact]
    public async Task A_dead_ui_loop_leaves_no_readings_on_a_lit_glass()
    {
        var options = new HarnessOptions();
        var module = new EmulatedModule(options, new Clock());
        var screen = new Screen(Hardware.CreateDisplay(options, module.Ports, options.Logger))
        {
            Content = new Label("12.00 V"),
        };
        await using var runner = await ScreenRunner.StartAsync(screen);
        await screen.WhenShownAsync();
        Assert.True(module.IsLit);

        screen.Post(() => screen.Loop.AfterFrame(_ => throw new FormatException()));
        await Assert.ThrowsAsync<FormatException>(() => runner.Completion);

        Assert.Equal((false, false, 0), (module.IsLit, module.IsAwake, module.Wires.OpenPorts));
    }

    [Fact]
    public async Task A_stop_in_mid_flush_cancels_the_held_press_without_waiting_for_the_bus()
    {
        using var plant = new Plant();
        using var bus = new ManualResetEventSlim();
        var isWriting = false;
        var wasCancelled = (bool?)null;
        plant.Reading.TouchDown += (_, _) => plant.Reading.Color = Blue;
        plant.Reading.TouchEnd += (_, e) => wasCancelled = e.IsCancelled;
        await plant.StartHealthyAsync();
        await plant.UntilAsync(() => plant.Screen.Glass.Frame > 0);
        plant.Display.Glass.BeforeWrite = () =>
        {
            isWriting = true;
            bus.Wait();
        };
        plant.Finger.IsDown = true;
        await plant.UntilAsync(() => isWriting);

        var stopping = plant.Host.StopAsync(TestEnds);
        await plant.UntilAsync(() => wasCancelled is not null, stepMs: 0);
        bus.Set();
        await stopping;

        Assert.Equal((true, false, 0), (wasCancelled, plant.Display.Glass.IsOpen, Environment.ExitCode));
    }

    [Fact]
    public async Task A_stop_on_a_slow_bus_waits_for_a_quarter_second_stripe_and_not_for_the_frame()
    {
        using var plant = new Plant();
        using var bus = new ManualResetEventSlim();
        var writes = 0;
        plant.Display.Cost = new(PerPixel: 1000, 0, 0);
        await plant.StartHealthyAsync();
        plant.Display.Glass.BeforeWrite = () =>
        {
            writes++;
            bus.Wait();
        };
        plant.Screen.Post(() => plant.Reading.Color = Blue);
        await plant.UntilAsync(() => writes > 0);
        var sent = plant.Screen.Status.BytesSent;
        var presents = plant.Display.Glass.Presents;

        // It is cancelled once the pages have closed and the display has been told to stop.
        var shown = plant.Screen.WhenShownAsync();
        var stopping = plant.Host.StopAsync(TestEnds);
        await plant.UntilAsync(() => shown.IsCanceled, stepMs: 0);
        bus.Set();
        await stopping;

        // Three rows of 64 pixels take 192 ms, and four would take 256.
        Assert.Equal(
            (3 * 64 * 2, presents, false),
            (plant.Screen.Status.BytesSent - sent, plant.Display.Glass.Presents, plant.Display.Glass.IsOpen)
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("Required=false")]
    public async Task A_stop_during_the_start_ends_the_run_without_an_exception(string settings)
    {
        using var plant = new Plant(settings, ui =>
            ui.OnStart((_, services) => services.GetRequiredService<IHostApplicationLifetime>().StopApplication())
        );

        await plant.Host.RunAsync(TestEnds);

        Assert.Equal((false, 0), (plant.Display.Glass.IsOpen, Environment.ExitCode));
    }
}
