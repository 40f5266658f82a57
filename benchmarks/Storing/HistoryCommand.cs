using System.CommandLine;

namespace Tft28.Ui.Benchmarks;

/// <summary>A measured value, which must stay within its limit if it has one.</summary>
internal sealed record Figure(string Name, double Value, double? Limit = null)
{
    /// <summary>A value that could not be measured is NaN, and so does not hold.</summary>
    public bool Holds => Limit is null || Value <= Limit;
}

/// <summary>Measures the history's use of time, disk and memory.</summary>
internal static class HistoryCommand
{
    private static readonly Dictionary<string, Func<Task<Figure[]>>> Parts = new()
    {
        ["windows"] = HistoryWindows.MeasureAsync,
        ["disk"] = HistoryDisk.MeasureAsync,
        ["export"] = HistoryExportMemory.MeasureAsync,
        ["live"] = HistoryLive.MeasureAsync,
    };

    public static Command Create()
    {
        var only = new Argument<string[]>("parts") { Description = "What to measure. The default is everything." };
        only.AcceptOnlyFromAmong([.. Parts.Keys]);
        var command = new Command(
            "history",
            "Measures the history's use of time, disk and memory. It needs Linux, and 600 MB in a temporary folder on "
                + "a real disk. Fails if a figure is over its limit."
        )
        {
            only,
        };
        command.SetAction(result => RunAsync(result.GetValue(only) is [_, ..] chosen ? chosen : Parts.Keys));
        return command;
    }

    private static async Task<int> RunAsync(IEnumerable<string> parts)
    {
        if (!OperatingSystem.IsLinux())
        {
            await Console.Error.WriteLineAsync("Only Linux tells a thread's CPU time and disk writes. Run it there.");
            return 1;
        }

        Console.WriteLine($"{"", -68}{"measured", 10}{"limit", 8}");
        var allHold = true;
        foreach (var part in parts)
        {
            foreach (var figure in await Parts[part]())
            {
                var line = FormattableString.Invariant($"{figure.Name, -68}{figure.Value, 10:F2}{figure.Limit, 8}");
                Console.WriteLine(figure.Holds ? line : $"{line}  MISSED");
                allHold &= figure.Holds;
            }
        }

        Timing.WarnOfDebugBuild();
        return allHold ? 0 : 1;
    }
}
