using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class HistoryTests
{
    private static readonly DateTimeOffset Noon = TestHistory.Noon;
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    [Fact]
    public void Samples_from_before_the_clock_was_set_get_their_right_times()
    {
        using var test = new TestHistory();
        test.Restart(DateTimeOffset.UnixEpoch);
        test.Write(8003, Second, index => index);
        var version = test.Feed.Archive.Version;

        test.SetClock(Noon);

        var expected = Enumerable.Range(0, 8003).Select(i => new HistorySample(Noon.AddSeconds(i - 8002), i));
        Assert.NotEqual(version, test.Feed.Archive.Version);
        Assert.Equal(expected, test.Samples());
        Assert.Equal(test.Feed.Now - (8002 * Second), test.Feed.Archive.Oldest);
        test.Restart();
        Assert.Equal(expected, test.Samples());
        Assert.Equal(test.Feed.Now - (8002 * Second), test.Feed.Archive.Oldest);
    }

    [Fact]
    public void After_a_step_back_both_passes_over_the_same_time_are_kept()
    {
        using var test = new TestHistory();
        test.GetNetworkTime();
        var start = test.Now;
        test.Write(100, Second, _ => 1);
        test.Time.Advance(Ms(1));

        test.SetClock(start);
        test.Write(100, Second, _ => 3);
        test.Restart();

        Assert.Equal([.. Enumerable.Repeat(1.0, 100), .. Enumerable.Repeat(3.0, 100)], Values(test));
        Assert.Equal([new HistoryRollup(start, 1, 2, 3, 200)], test.Rollups(start, start.AddHours(1), 3600 * Second));
    }

    [Fact]
    public void A_power_cut_at_any_moment_loses_under_ten_seconds()
    {
        using var test = new TestHistory();
        for (var tenths = 100; tenths < 190; tenths += 3)
        {
            var start = test.Now;
            test.Write(tenths, Ms(100), index => index);

            test.Restart(cutPower: true);

            var kept = test.Samples(from: start + Ms(1)).Select(sample => (int)sample.Value).ToArray();
            Assert.Equal(Enumerable.Range(0, kept.Length), kept);
            Assert.InRange(tenths - kept.Length, 1, 88);
        }
    }

    [Theory]
    [InlineData(1, 70_000)]
    [InlineData(3_600_000, 600)]
    public void A_single_spike_shows_in_its_own_column_at_any_rate(int periodMs, int count)
    {
        using var test = new TestHistory();
        var spike = count * 2 / 3;
        test.Write(count, Ms(periodMs), index => index == spike ? 100 : 1);
        test.Restart();

        var columns = test.Columns(Noon + Ms(periodMs), Ms(periodMs) * count, 240);

        Assert.Equal(count, columns.Sum(column => column.Value.Count));
        Assert.Equal([spike * 240 / count], Enumerable.Range(0, 240).Where(index => columns[index].Value.Max == 100));
    }

    [Fact]
    public void Writing_to_a_recorded_feed_allocates_nothing()
    {
        using var test = new TestHistory();
        test.Feed.Write(0);

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var index = 0; index < 1000; index++)
        {
            test.Feed.Write(index);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(1001, test.Samples().Count);
    }

    [Fact]
    public void A_reading_gives_each_sample_once_though_they_move_into_blocks_meanwhile()
    {
        using var test = new TestHistory();
        test.Write(9000, Second, index => index);
        var values = new List<double>();

        foreach (
            var sample in test.History.ReadAsync("A", Noon, Noon.AddDays(1), TestEnds).ToBlockingEnumerable(TestEnds)
        )
        {
            values.Add(sample.Value);
            test.Write(values.Count == 1 ? 8000 : 0, Second, _ => -1);
        }

        Assert.Equal(Enumerable.Range(0, 9000).Select(index => (double)index), values);
    }

    [Fact]
    public async Task Columns_count_each_sample_once_though_the_run_grows_between_two_turns_of_the_read()
    {
        using var test = new TestHistory();
        test.Write(8000, Second, index => index);
        var noSpan = new ClockSpan("", 0, 0);
        var run = (
            await test.Database.ReadAsync(sql => Run.Between(sql, "A", noSpan, 0, long.MaxValue), TestEnds)
        ).Single();
        test.Write(8000, Second, _ => -1);
        var start = (Noon - DateTimeOffset.UnixEpoch).Ticks;
        var columns = new Columns(start, start + TimeSpan.TicksPerDay, TimeSpan.TicksPerDay, 240);

        await test.Database.ReadAsync(
            sql => new RunSummarizer(sql, run, columns, () => Assert.Fail()).Summarize(),
            TestEnds
        );

        Assert.Equal(run.Count, columns.Summaries.Sum(column => column?.Count));
    }

    [Fact]
    public void A_device_that_always_boots_at_the_same_time_keeps_every_boot()
    {
        using var test = new TestHistory();
        for (var boot = 0; boot < 80; boot++)
        {
            test.Write(6000, Ms(2), _ => boot);
            test.Restart(Noon);
        }

        var columns = test.Columns(Noon + Ms(2), 12 * Second, 240);

        Assert.All(columns, column => Assert.Equal((0, 79, 2000), (column?.Min, column?.Max, column?.Count)));
    }

    [Fact]
    public void A_feed_is_let_go_when_the_host_ends()
    {
        using var test = new TestHistory();
        var feed = test.Feed;

        test.Restart();

        Assert.Null(feed.Archive);
    }

    [Fact]
    public async Task Writers_and_readers_on_real_threads_lose_and_repeat_nothing()
    {
        const int Count = 30_000;
        using var test = new TestHistory(isInline: false);
        Feed[] feeds = [test.Feed, test.Record("B"), test.Record("C")];

        var writers = Task.WhenAll(feeds.Select(feed => Task.Run(() => Write(feed))));
        do
        {
            test.Time.Advance(TimeSpan.FromMinutes(20));
            test.Save();
            var values = Values(test);
            Assert.Equal(Enumerable.Range(0, values.Length).Select(index => (double)index), values);
        } while (!writers.IsCompleted);

        await writers;
        test.Restart();
        var expected = Enumerable.Range(0, Count).Select(index => (double)index);
        Assert.All("ABC", name => Assert.Equal(expected, Values(test, $"{name}")));

        static void Write(Feed feed)
        {
            for (var index = 0; index < Count; index++)
            {
                feed.Write(index);
                Thread.SpinWait(100);
            }
        }
    }

    [Fact]
    public async Task While_the_disk_hangs_no_call_waits_for_it()
    {
        using var test = new TestHistory(isInline: false);
        using var disk = new ManualResetEventSlim();
        var hung = test.Database.ReadAsync(_ => disk.Wait(Timeout.Infinite, TestEnds), TestEnds);

        test.Write(100, Second, index => index);
        test.Record("B").Write(1);
        var oldest = test.Feed.Archive.Oldest.Value;
        var columns = test.Feed.Archive.SummarizeAsync(oldest, 100 * Second, 1, TestEnds);

        Assert.False(columns.IsCompleted);
        disk.Set();
        await hung;
        Assert.Equal(100, (await columns)[0].Value.Count);
    }

    [Fact]
    public async Task The_list_has_the_feeds_of_this_run_and_of_earlier_ones_with_their_latest_units()
    {
        using var test = new TestHistory();
        test.Record("Old'; --", "°F").Write(1);
        test.Record("Oven", "°F").Write(1);
        test.Restart();
        test.Record("Oven", "°C").Write(2);
        test.Restart();

        Assert.Equal([new("A", ""), new("Old'; --", "°F"), new("Oven", "°C")], await test.History.ListAsync(TestEnds));
        Assert.Equal([1, 2], Values(test, "Oven"));
        Assert.Empty(test.Samples("Unknown"));
    }

    [Fact]
    public void A_roll_up_of_failed_readings_has_no_values_and_an_empty_interval_is_left_out()
    {
        using var test = new TestHistory();
        test.Write(1, Second, _ => double.NaN);
        test.Write(1, 600 * Second, _ => 5);

        Assert.Equal(
            [new(Noon.AddSeconds(1), double.NaN, double.NaN, double.NaN, 0), new(Noon.AddSeconds(601), 5, 5, 5, 1)],
            test.Rollups(Noon, Noon.AddHours(1), Second)
        );
        Assert.Equal(1, test.Rollups(DateTimeOffset.MinValue, DateTimeOffset.MaxValue, TimeSpan.MaxValue)[0].Count);
    }

    [Fact]
    public async Task A_cancelled_reading_ends()
    {
        using var test = new TestHistory();
        test.Write(10, Second, index => index);
        using var source = new CancellationTokenSource();
        await using var samples = test
            .History.ReadAsync("A", Noon, Noon.AddDays(1), source.Token)
            .GetAsyncEnumerator(source.Token);
        Assert.True(await samples.MoveNextAsync());

        await source.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () => await samples.MoveNextAsync());
    }

    [Fact]
    public void Mistakes_are_refused_with_their_cause()
    {
        using var test = new TestHistory();
        var storage = new ServiceCollection().AddTft28Storage("test");
        var otherClock = new Feed(new FakeTimeProvider(Noon));

        Refuses<InvalidOperationException>("already being recorded", () => test.Record("A"));
        Refuses<InvalidOperationException>("already being recorded", () => test.History.Record("B", test.Feed));
        Refuses<ArgumentException>("another clock", () => test.History.Record("B", otherClock));
        Refuses<ArgumentException>("name", () => test.Record(" "));
        Refuses<ArgumentException>("100", () => test.Record(new string('x', 101)));
        Refuses<ArgumentException>("20", () => test.Record("B", new string('x', 21)));
        Refuses<ArgumentException>("'to'", () => test.Samples("A", Noon, Noon.AddDays(-1)));
        Refuses<ArgumentException>("interval", () => test.Rollups(Noon, Noon, TimeSpan.Zero));
        Refuses<ArgumentException>("a million", () => test.Rollups(Noon, Noon.AddDays(12), Second));
        Refuses<ArgumentException>("an hour", () => storage.KeepHistory(TimeSpan.Zero, 10_000_000));
        Refuses<ArgumentException>("in bytes", () => storage.KeepHistory(TimeSpan.FromDays(1), 500));

        static void Refuses<T>(string text, Action action)
            where T : Exception => Assert.Contains(text, Assert.ThrowsAny<T>(action).Message);
    }

    private static double[] Values(TestHistory test, string name = "A") =>
        [.. test.Samples(name).Select(sample => sample.Value)];
}
