using System.Buffers.Binary;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class HistoryFaultTests
{
    private const int Count = 11_000;

    private static readonly DateTimeOffset Noon = TestHistory.Noon;
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    [Fact]
    public void On_a_full_disk_samples_wait_can_be_read_and_are_saved_once_when_there_is_room()
    {
        using var test = new TestHistory();
        test.Scalar("PRAGMA max_page_count = 1");

        test.Write(5000, Ms(100), index => index);

        Assert.Equal(["Cannot save data: The disk is full. Free some space. (test.history.db)"], test.Standing);
        Assert.Equal(Enumerable.Range(0, 5000), Values(test));
        Assert.Equal(5000, test.Columns(Noon, Day, 1)[0].Value.Count);

        test.Scalar("PRAGMA max_page_count = 100000");
        test.Time.Advance(5 * Second);
        Assert.Empty(test.Standing);
        test.Restart(cutPower: true);
        Assert.Equal(Enumerable.Range(0, 5000), Values(test));
    }

    [Fact]
    public void Past_the_buffer_the_oldest_waiting_samples_are_lost_and_counted()
    {
        using var test = new TestHistory();

        test.Write(SampleBuffer.Capacity + 25, TimeSpan.Zero, index => index);
        test.Save();

        Assert.Matches("^Some data was lost: Samples are missing .*: 25 of 'A'", Assert.Single(test.Standing));
        Assert.Equal(Enumerable.Range(25, SampleBuffer.Capacity), Values(test));
    }

    [Fact]
    public void A_changed_bit_costs_its_block_of_samples_and_raises_the_alarm()
    {
        using var test = Filled();
        var lost = (int)test.Scalar("SELECT min(end_sample) FROM history_blocks WHERE level = 0");
        const string FirstBlock = "WHERE level = 0 AND first_sample = 0";
        Change(test, sql =>
        {
            var data = sql.Scalar<byte[]>($"SELECT data FROM history_blocks {FirstBlock}");
            data[^8] ^= 1;
            sql.Execute($"UPDATE history_blocks SET data = ?1 {FirstBlock}", data);
        });

        Assert.Equal(Enumerable.Range(lost, Count - lost), Values(test));
        Assert.StartsWith("Stored data damaged: Some samples", Assert.Single(test.Standing));
        Assert.Equal(Count, test.Columns(Noon, Day, 240).Sum(column => column?.Count));
    }

    [Theory]
    [InlineData("DELETE FROM history_blocks WHERE level = 1")]
    [InlineData("DELETE FROM history_blocks WHERE level = 2")]
    [InlineData("UPDATE history_blocks SET data = x'0102030405' WHERE level > 0")]
    [InlineData("UPDATE history_runs SET summary = x'00'")]
    public void Lost_roll_ups_are_made_up_from_the_level_below_and_recording_goes_on(string damage)
    {
        using var test = Filled();

        Change(test, sql => sql.Execute(damage));
        test.Write(Count, Second, index => Count + index);

        var whole = test.Columns(Noon, Day, 1)[0].Value;
        Assert.Equal((2 * Count, 0, (2 * Count) - 1), (whole.Count, whole.Min, whole.Max));
        Assert.Equal(2 * Count, test.Columns(Noon, Day, 240).Sum(column => column?.Count));
        Assert.Equal(Enumerable.Range(0, 2 * Count), Values(test));
    }

    [Fact]
    public void The_blocks_of_a_lost_run_are_not_taken_for_another_feed_s()
    {
        using var test = Filled();

        Change(test, sql => sql.Execute("DELETE FROM history_runs"));
        test.Write(5000, Second, index => -index);

        Assert.Equal(Enumerable.Range(0, 5000).Select(index => -index), Values(test));
    }

    [Theory]
    [InlineData("history_runs", "span sample_count kept_from first_time last_time verified_correction summary")]
    [InlineData("history_blocks", "run level first_sample end_sample last_time recorded data")]
    [InlineData("history_tail", "run recorded data")]
    [InlineData("clock_spans", "correction")]
    public void No_value_in_a_column_makes_a_read_or_a_save_crash_or_hang(string table, string columns)
    {
        object[] values = [-1L, 7L, 1L << 39, long.MaxValue, long.MinValue, "text"];
        foreach (var (column, value) in columns.Split(' ').SelectMany(column => values.Select(v => (column, v))))
        {
            using var test = new TestHistory();
            test.Write(700, 12 * Second, index => index);
            Change(test, sql => sql.Execute($"UPDATE {table} SET {column} = ?1", value));
            test.Restart();

            test.Write(1, Second, _ => -1);
            test.Save();

            Assert.Equal(-1, Values(test)[^1]);
            Assert.Equal(-1, test.Columns(Noon, Day, 240).Min(column => column?.Min));
            Assert.NotNull(test.Feed.Archive.Oldest);
        }
    }

    [Fact]
    public void Damaged_blobs_with_a_right_checksum_are_refused_or_give_times_in_order()
    {
        Sample[] samples = [.. Enumerable.Range(0, 20).Select(i => new Sample(1_800_000_000_000 + (i * 997), i))];

        FuzzFormat(SampleFormat.Instance, samples);
        FuzzFormat(RollupFormat.Instance, Array.ConvertAll(samples[..4], sample => Sample.SumUp([sample])));
    }

    private static void FuzzFormat<T>(BlockFormat<T> format, T[] valid) =>
        Fuzz.Run(5000, [format.Encode(valid, out _)[..^4]], body =>
        {
            byte[] data = [.. body, 0, 0, 0, 0];
            BinaryPrimitives.WriteUInt32LittleEndian(data.AsSpan(body.Length), BlockFormat<T>.Checksum(body));
            var items = new List<T>();
            var isAccepted = format.TryDecode(data, items);
            var times = items.ConvertAll(format.LastTimeOf);
            Assert.Equal(isAccepted, items.Count > 0);
            Assert.Equal(times.Order(), times);
            Assert.All(times, time => Assert.InRange(time, -HistoryTables.MaxTime, HistoryTables.MaxTime));
            return isAccepted;
        });

    private static TestHistory Filled()
    {
        var test = new TestHistory();
        test.Write(Count, Second, index => index);
        return test;
    }

    private static void Change(TestHistory test, Action<Sql> change)
    {
        test.Save();
        test.Database.Append(change);
        test.Save();
    }

    private static int[] Values(TestHistory test) => [.. test.Samples().Select(sample => (int)sample.Value)];
}
