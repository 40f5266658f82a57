using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Testing;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Hosting;

public class BlockedUiTests
{
    [Theory]
    [InlineData("", 3000, HealthStatus.Unhealthy)]
    [InlineData("Required=false BlockedAfter=00:00:10", 10_000, HealthStatus.Degraded)]
    public async Task A_blocked_ui_thread_is_logged_reported_and_marked_until_it_runs_again(
        string settings,
        int limitMs,
        HealthStatus health
    )
    {
        using var plant = new Plant(settings);
        await plant.StartHealthyAsync();
        await plant.BlockUiAsync();

        plant.Time.Advance(Ms(limitMs - 500));
        Assert.Equal((false, HealthStatus.Healthy), (plant.Screen.IsMarkedFrozen, plant.Health.Status));
        plant.Time.Advance(Ms(500));
        Assert.Equal(
            (true, health, "The UI thread is blocked."),
            (plant.Screen.IsMarkedFrozen, plant.Health.Status, plant.Health.Description)
        );
        plant.Time.Advance(TimeSpan.FromHours(1));
        plant.ReleaseUi();
        await plant.UntilAsync(() =>
            plant.Logged(LogLevel.Warning, "runs again") == 1 && plant.Health.Status == HealthStatus.Healthy
        );

        Assert.Equal((false, 1), (plant.Screen.IsMarkedFrozen, plant.Logged(LogLevel.Error, "has been blocked")));
    }

    [Fact]
    public void A_thread_that_blocks_again_and_again_does_not_flood_the_log()
    {
        var time = new FakeTimeProvider();
        var log = new FakeLogger();
        var screen = new Screen(new MemoryDisplay(new(8, 8)), clock: new Clock(time), logger: log);
        using var watch = screen.CreateUiWatchdog();
        watch.Step();

        for (var stall = 0; stall < 100; stall++)
        {
            screen.Post(() => time.Advance(Ms(4000)));
            watch.Step();
        }

        Assert.Equal(
            2 * 7,
            log.Collector.GetSnapshot().Count(entry => entry.Message.Contains("UI thread", StringComparison.Ordinal))
        );
        screen.Loop.Dispose();
    }

    [Fact]
    public void A_step_of_an_optional_screen_that_fails_by_turns_does_not_flood_the_log()
    {
        var time = new FakeTimeProvider();
        var log = new FakeLogger();
        var calls = 0;
        var screen = new Screen(new MemoryDisplay(new(8, 8)), clock: new Clock(time), logger: log);
        var step = new RetriedStep(screen.Clock, log, "part", FailEveryOtherTime, () => { });

        while (calls < 200)
        {
            step.Step();
            time.Advance(Ms(50));
        }

        Assert.Equal(2 * 7, log.Collector.Count);
        screen.Loop.Dispose();

        TimeSpan FailEveryOtherTime()
        {
            calls++;
            if (calls % 2 == 1)
            {
                throw new IOException();
            }

            return Clock.Never;
        }
    }

    [Fact]
    public void An_idle_screen_is_not_blocked_and_its_watch_allocates_nothing()
    {
        var time = new FakeTimeProvider();
        var screen = new Screen(new MemoryDisplay(new(8, 8)), clock: new Clock(time));
        using var watch = screen.CreateUiWatchdog();
        watch.Step();
        watch.Step();

        var before = GC.GetAllocatedBytesForCurrentThread();
        watch.Step();
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        time.Advance(TimeSpan.FromDays(1));

        Assert.Equal((0, false, false), (allocated, screen.IsBlocked, screen.IsMarkedFrozen));
        screen.Loop.Dispose();
    }

    [Fact]
    public async Task A_blocked_ui_thread_does_not_hold_up_the_shutdown()
    {
        using var plant = new Plant();
        await plant.StartHealthyAsync();
        await plant.BlockUiAsync();

        var stopping = plant.Host.StopAsync(TestEnds);
        plant.Time.Advance(Ms(500));
        await plant.UntilAsync(() => !plant.Display.Glass.IsOpen, stepMs: 0);
        await plant.UntilAsync(() => stopping.IsCompleted, stepMs: 100);
        await stopping;

        Assert.Equal(1, plant.Logged(LogLevel.Warning, "stops without"));
    }

    [Theory]
    [InlineData("off")]
    [InlineData("2.00:00:00")]
    public async Task A_limit_for_blocking_that_cannot_work_is_refused(string limit)
    {
        using var plant = new Plant($"BlockedAfter={limit}");

        Assert.Contains(
            "Tft28:BlockedAfter must be",
            (await Assert.ThrowsAsync<SetupException>(() => plant.Host.StartAsync(TestEnds))).Message
        );
    }
}
