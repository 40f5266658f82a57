using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Testing;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Core;

public class AlarmEventTests
{
    [Fact]
    public void A_handler_that_throws_is_logged_and_stops_neither_the_raiser_nor_the_other_handlers()
    {
        using var services = Services(new FakeTimeProvider());
        var center = services.GetRequiredService<AlarmCenter>();
        List<string> heard = [];
        center.PropertyChanged += (_, _) => throw new IOException("standing");
        center.History.PropertyChanged += (_, _) => throw new IOException("history");
        center.Changed += (_, _) => throw new IOException("disk full");
        center.Changed += (_, entry) => heard.Add(entry.Text);

        center.Define("Hot", Severity.Critical).Raise();

        Assert.Equal(["Hot"], heard);
        Assert.Equal(["disk full", "history", "standing"], Errors(services).Order());
    }

    [Fact]
    public void An_async_handler_that_throws_late_is_logged_in_step_with_the_fake_clock()
    {
        var time = new FakeTimeProvider();
        using var services = Services(time);
        var center = services.GetRequiredService<AlarmCenter>();
        center.Changed += async (_, _) =>
        {
            await Task.Delay(Ms(100), time, TestEnds);
            throw new IOException("disk full");
        };

        center.Define("Hot", Severity.Critical).Raise();
        time.Advance(Ms(100));

        Assert.Equal(["disk full"], Errors(services));
    }

    [Fact]
    public void A_handler_of_a_log_that_throws_does_not_fail_the_writer()
    {
        var log = new LogBook(new FakeTimeProvider());
        var changes = 0;
        log.PropertyChanged += (_, _) => throw new IOException("A handler that this test expects to fail");
        log.PropertyChanged += (_, _) => changes++;

        log.Add(Severity.Info, "Started");

        Assert.Equal(1, changes);
    }

    [Fact]
    public async Task A_handler_that_blocks_holds_up_neither_the_raiser_nor_the_horn_nor_the_screen()
    {
        var center = new AlarmCenter(TimeProvider.System);
        var hot = center.Define("Hot", Severity.Critical);
        var disk = new TaskCompletionSource();
        var horn = Signal();
        var raiser = new Thread(() => hot.Raise());
        center.PropertyChanged += (_, _) => WaitOffThread(raiser, disk.Task);
        center.Changed += (_, _) => WaitOffThread(raiser, disk.Task);
        center.Changed += (_, _) => horn.SetResult(Thread.CurrentThread);
        using var ui = UiHarness.Show(new AlarmList(center));

        raiser.Start();
        raiser.Join();

        ui.Find("Hot");
        Assert.NotSame(raiser, await horn.Task);
        disk.SetResult();
    }

    [Fact]
    public async Task The_horn_hears_of_an_acknowledgement_before_the_raising_that_followed_it()
    {
        var center = new AlarmCenter(TimeProvider.System);
        var hot = center.Define("Hot", Severity.Critical, latches: true);
        hot.Raise();
        hot.Clear();
        var storing = Signal();
        var disk = Signal();
        var done = Signal();
        var heard = new ConcurrentQueue<AlarmChange?>();
        center.Changed += (_, entry) =>
        {
            if (entry.Change == AlarmChange.Acknowledged)
            {
                storing.SetResult(null);
                disk.Task.Wait(TestEnds);
            }
        };
        center.Changed += (_, entry) =>
        {
            heard.Enqueue(entry.Change);
            if (heard.Count == 2)
            {
                done.SetResult(null);
            }
        };

        new Thread(hot.Acknowledge).Start();
        await storing.Task;
        hot.Raise();
        disk.SetResult(null);
        await done.Task;

        Assert.Equal([AlarmChange.Acknowledged, AlarmChange.Raised], heard);
    }

    [Fact]
    public void A_change_that_a_handler_makes_reaches_every_handler_after_the_one_that_caused_it()
    {
        var center = new AlarmCenter(new FakeTimeProvider());
        var hot = center.Define("Hot", Severity.Critical);
        List<AlarmChange?> heard = [];
        center.Changed += (_, _) => hot.Acknowledge();
        center.Changed += (_, entry) => heard.Add(entry.Change);

        hot.Raise();

        Assert.Equal([AlarmChange.Raised, AlarmChange.Acknowledged], heard);
    }

    [Fact]
    public void The_host_waits_at_its_stop_for_the_handler_of_an_alarm_that_a_service_raised_while_stopping()
    {
        var ui = UiHarness.Host(services =>
            services.AddSingleton<AlarmCenter>().AddHostedService<Pump>().AddTft28Ui().UseHomePage<Page>()
        );
        List<string> stored = [];
        ui.Services.GetRequiredService<AlarmCenter>().Changed += async (_, entry) =>
        {
            await Task.Delay(Ms(1500), ui.Time, CancellationToken.None);
            stored.Add(entry.Text);
        };

        ui.Dispose();

        Assert.Equal(["Pump stuck"], stored);
    }

    [Fact]
    public async Task Flushing_gives_up_on_a_handler_that_never_ends_and_says_so()
    {
        var time = new FakeTimeProvider();
        var log = new FakeLogger<AlarmCenter>();
        var center = new AlarmCenter(time, logger: log);
        var disk = new TaskCompletionSource();
        center.Changed += async (_, _) => await disk.Task;
        center.Define("Hot", Severity.Critical).Raise();

        var flush = center.FlushAsync();
        Assert.False(flush.IsCompleted);
        time.Advance(Ms(2000));
        await flush;

        Assert.Contains("has not ended", log.LatestRecord.Message);
        disk.SetResult();
    }

    [Fact]
    public async Task Every_handler_gets_the_changes_of_racing_threads_in_the_order_of_the_history()
    {
        var center = new AlarmCenter(TimeProvider.System, LogBook.MaxCapacity);
        var hot = center.Define("Hot", Severity.Critical, latches: true);
        List<LogEntry>[] heard =
        [
            [],
            [],
        ];
        center.Changed += (_, entry) => heard[0].Add(entry);
        center.Changed += (_, entry) => heard[1].Add(entry);
        Action[] changes = [() => hot.Raise(), hot.Clear, hot.Acknowledge];

        Parallel.For(0, 9000, i => changes[i % 3]());
        await center.WhenHandled;

        Assert.All(heard, entries => Assert.Equal(center.History.Entries.Reverse(), entries));
    }

    [Fact]
    public async Task A_handler_that_is_far_behind_loses_its_oldest_events_and_that_is_logged()
    {
        var log = new FakeLogger<AlarmCenter>();
        var center = new AlarmCenter(TimeProvider.System, logger: log);
        var hot = center.Define("Hot", Severity.Critical);
        var storing = Signal();
        var disk = Signal();
        List<string> heard = [];
        center.Changed += (_, entry) =>
        {
            storing.TrySetResult(null);
            disk.Task.Wait(TestEnds);
            heard.Add(entry.Detail);
        };
        hot.Raise();
        await storing.Task;

        for (var i = 1; i <= 5001; i++)
        {
            hot.Clear();
            hot.Raise($"{i}");
        }

        disk.SetResult(null);
        await center.WhenHandled;
        Assert.Equal((10_001, "2", "5001"), (heard.Count, heard[2], heard[^1]));
        Assert.Contains("missed 2 events", Assert.Single(log.Collector.GetSnapshot()).Message);
    }

    private static TaskCompletionSource<Thread> Signal() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>On the raiser's own thread, waiting would hang the test and not fail it.</summary>
    private static void WaitOffThread(Thread raiser, Task task)
    {
        if (Thread.CurrentThread != raiser)
        {
            task.Wait();
        }
    }

    private static ServiceProvider Services(TimeProvider time) =>
        new ServiceCollection()
            .AddLogging(logging => logging.AddFakeLogging())
            .AddSingleton(time)
            .AddSingleton<AlarmCenter>()
            .BuildServiceProvider();

    private static IEnumerable<string> Errors(IServiceProvider services) =>
        services.GetFakeLogCollector().GetSnapshot().Select(record => record.Exception?.Message);

    private sealed class Pump(AlarmCenter alarms) : IHostedService
    {
        public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken)
        {
            alarms.Define("Pump stuck", Severity.Critical).Raise();
            return Task.CompletedTask;
        }
    }
}
