using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class HistoryLimitTests
{
    private static readonly DateTimeOffset Noon = TestHistory.Noon;
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    [Fact]
    public void Samples_and_roll_ups_go_once_they_are_older_than_the_limit()
    {
        using var test = Keeping(TimeSpan.FromHours(2));
        var version = test.Feed.Archive.Version;

        test.Write(9 * 3600, Second, index => index);

        var samples = test.Samples();
        var whole = test.Columns(Noon, Day, 1)[0].Value;
        Assert.InRange(test.Now - samples[0].At, TimeSpan.FromHours(2), TimeSpan.FromHours(6.2));
        Assert.Equal((samples.Count, samples[0].Value), (whole.Count, whole.Min));
        Assert.Equal(whole.FirstAt - Second, test.Feed.Archive.Oldest);
        Assert.NotEqual(version, test.Feed.Archive.Version);
    }

    [Theory]
    [InlineData(2099)]
    [InlineData(1970)]
    public void A_wrong_clock_deletes_nothing_and_neither_does_the_right_one_after_it(int year)
    {
        using var test = Keeping(Day);
        test.GetNetworkTime();
        test.Write(1000, Second, _ => 1);

        test.Restart(new DateTimeOffset(year, 1, 1, 0, 0, 0, TimeSpan.Zero));
        test.Write(1000, 10 * Second, _ => 2);
        test.Restart(Noon.AddHours(5));
        PassThreeHoursWithNetworkTime(test);

        Assert.Equal(2000, test.Samples().Count);
    }

    [Fact]
    public void A_wrong_setting_just_after_network_time_does_not_make_its_samples_old()
    {
        using var test = Keeping(Day);
        test.SetClock(Noon.AddMinutes(1));
        test.GetNetworkTime();
        test.Write(100, Second, _ => 1);
        test.SetClock(DateTimeOffset.UnixEpoch);

        test.Restart(Noon.AddHours(1));
        PassThreeHoursWithNetworkTime(test);

        Assert.Equal(100, test.Samples().Count);
    }

    [Fact]
    public async Task With_network_time_the_days_that_the_device_was_off_count_too()
    {
        using var test = Keeping(Day);
        test.GetNetworkTime();
        test.Record("Old").Write(1);
        test.Write(1000, Second, _ => 1);

        test.Restart(Noon.AddDays(2));
        test.Write(1, Second, _ => 2);
        PassThreeHoursWithNetworkTime(test);

        Assert.Equal([2], test.Samples().Select(sample => sample.Value));
        Assert.Equal([new("A", "")], await test.History.ListAsync(TestEnds));
    }

    [Fact]
    public async Task A_feed_that_is_no_longer_recorded_ages_out_over_many_short_boots()
    {
        using var test = Keeping(TimeSpan.FromHours(2));
        test.Record("Old").Write(1);

        for (var boot = 0; boot < 12; boot++)
        {
            Assert.True(boot > 4 || test.Samples("Old").Count == 1);
            test.Restart(DateTimeOffset.UnixEpoch);
            test.Write(30, 60 * Second, _ => boot);
        }

        Assert.Equal([new("A", "")], await test.History.ListAsync(TestEnds));
        Assert.InRange(test.Scalar("SELECT count(*) FROM history_runs"), 5, 7);
    }

    [Fact]
    public void At_the_size_limit_the_oldest_samples_go_and_their_roll_ups_stay()
    {
        const int Count = 400_000;
        using var test = Keeping(Day, maxBytes: 2_000_000);

        test.Write(Count, Ms(10), index => index == 20_800 ? -7 : index);

        var samples = test.Samples();
        var columns = test.Columns(Noon + Ms(10), Count * Ms(10), 240);
        Assert.InRange(test.Scalar("PRAGMA page_count") * 4096, 1_000_000, 2_000_000);
        Assert.InRange(samples.Count, 50_000, 200_000);
        Assert.Equal(Enumerable.Range(Count - samples.Count, samples.Count), samples.Select(s => (int)s.Value));
        Assert.Equal(Count, columns.Sum(column => column.Value.Count));
        Assert.Equal(-7, columns[20_800 * 240 / Count].Value.Min);
    }

    [Fact]
    public void A_lowered_limit_shrinks_the_file_in_steps_and_takes_the_oldest_roll_ups_too()
    {
        const int Count = 1_200_000;
        var maxBytes = 100_000_000;
        using var test = new TestHistory(storage => storage.KeepHistory(Day, maxBytes));
        for (var index = 0; index < Count; index++)
        {
            test.Feed.Write(index);
            if (index % 10_000 == 0)
            {
                test.Time.Advance(10 * Second);
                test.Save();
            }
        }

        maxBytes = 2_000_000;
        test.Restart();
        Assert.InRange(test.Scalar("PRAGMA page_count") * 4096, 5_000_000, 13_000_000);
        test.Write(100, Ms(200), index => Count + index);

        var whole = test.Columns(Noon, Day, 1)[0].Value;
        Assert.InRange(test.Scalar("PRAGMA page_count") * 4096, 1_000_000, 2_000_000);
        Assert.InRange(whole.Min, 100_000, Count - 300_000);
        Assert.Equal(Count + 100 - whole.Min, whole.Count);
        Assert.InRange(test.Samples().Count, 30_000, 100_000);
    }

    private static TestHistory Keeping(TimeSpan maxAge, long maxBytes = 100_000_000) =>
        new(storage => storage.KeepHistory(maxAge, maxBytes));

    private static void PassThreeHoursWithNetworkTime(TestHistory test)
    {
        for (var step = 0; step < 18; step++)
        {
            test.GetNetworkTime();
            test.Time.Advance(TimeSpan.FromMinutes(10));
        }
    }
}
