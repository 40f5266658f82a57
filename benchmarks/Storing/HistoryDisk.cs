using System.Globalization;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Benchmarks;

/// <summary>Measures the size of the history, and how much is written to keep it.</summary>
internal static class HistoryDisk
{
    private const int Feeds = 8;

    /// <summary>What a sync adds to ext4's journal: a descriptor, the inode's block and a commit.</summary>
    private const int JournalBytesPerSync = 3 * 4096;

    public static async Task<Figure[]> MeasureAsync() => [await MeasureSizeAsync(), .. MeasureWrites()];

    private static async Task<Figure> MeasureSizeAsync()
    {
        using var rig = new HistoryRig(new TimerlessClock(), Feeds);
        await rig.FillAsync(TimeSpan.FromDays(30));
        await rig.VerifyAsync();
        return new("on disk for 30 days at 1 Hz, bytes a sample", (double)rig.Bytes / rig.Samples, Limit: 12);
    }

    /// <summary>The store is at its limit, so that trimming counts too.</summary>
    private static Figure[] MeasureWrites()
    {
        var second = TimeSpan.FromSeconds(1);
        using var rig = new HistoryRig(new FakeTimeProvider(), Feeds, maxBytes: 20_000_000);
        rig.Play(TimeSpan.FromMinutes(3), TimeSpan.FromMicroseconds(625));
        rig.Play(TimeSpan.FromHours(2), second);

        using var writes = new SqliteWrites();
        var before = ReadBytesWritten();
        rig.Play(TimeSpan.FromDays(1), second);
        var files = ReadBytesWritten() - before;

        // A folder in memory reports nothing, which must not pass for a good figure.
        var measured = files > 0 && writes.Syncs > 0 ? files / 1e6 : double.NaN;
        var journal = writes.Syncs * JournalBytesPerSync / 1e6;
        return
        [
            new("written for eight feeds at 1 Hz, MB a day", measured + journal, Limit: 300),
            new("  to the files, as Linux counted it", measured),
            new($"  to ext4's journal, calculated for {writes.Syncs} syncs", journal),
        ];
    }

    private static long ReadBytesWritten()
    {
        const string Key = "write_bytes:";
        var line = File.ReadLines("/proc/self/io").Single(line => line.StartsWith(Key, StringComparison.Ordinal));
        return long.Parse(line[Key.Length..], CultureInfo.InvariantCulture);
    }
}
