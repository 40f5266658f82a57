using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Benchmarks;

/// <summary>Watches the managed heap while a million samples go to a CSV file.</summary>
internal static class HistoryExportMemory
{
    private const int Samples = 1_000_000;

    public static async Task<Figure[]> MeasureAsync()
    {
        using var rig = new HistoryRig(new TimerlessClock(), feeds: 1);
        await rig.FillAsync(TimeSpan.FromSeconds(Samples));
        var exports = rig.Services.GetRequiredService<Exports>();
        var path = Path.Combine(rig.Folder, "history.csv");
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var watch = new HeapWatch();

        await using (var file = File.Create(path))
        {
            await exports.WriteHistoryAsync(file, new(DateTimeOffset.MinValue, DateTimeOffset.MaxValue), watch);
        }

        var lines = File.ReadLines(path).Count();
        if (lines != Samples + 1 || watch.Sizes.Count < 10)
        {
            throw new InvalidOperationException(
                $"The export has {lines} lines, and reported {watch.Sizes.Count} times."
            );
        }

        // The samples alone would take 16 MB.
        return
        [
            new("exporting a million samples, greatest growth of the heap, MB", (watch.Sizes.Max() - before) / 1e6, 2),
        ];
    }

    /// <summary>Collects the garbage at every fiftieth of the way, and notes what is left.</summary>
    private sealed class HeapWatch : IProgress<double>
    {
        public List<long> Sizes { get; } = [];

        public void Report(double value)
        {
            if (value * 50 >= Sizes.Count)
            {
                Sizes.Add(GC.GetTotalMemory(forceFullCollection: true));
            }
        }
    }
}
