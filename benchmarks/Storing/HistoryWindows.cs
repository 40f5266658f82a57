namespace Tft28.Ui.Benchmarks;

/// <summary>Times the windows that a chart asks for, in a month of history and in ten.</summary>
internal static class HistoryWindows
{
    private const int Columns = 240;
    private const int Windows = 60;
    private const int Runs = 5;
    private const int Stretches = 2000;

    private static readonly TimeSpan Month = TimeSpan.FromDays(30);

    public static async Task<Figure[]> MeasureAsync()
    {
        using var month = await FillAsync(Month);
        using var tenMonths = await FillAsync(Month * 10);
        using var broken = await FillInStretchesAsync();
        (HistoryRig Rig, TimeSpan Length)[] stores = [(month, Month), (tenMonths, Month * 10), (broken, Month)];

        // The stores take turns, so that a busy machine slows all alike. The first run also warms the runtime up.
        var times = stores.Select(_ => Enumerable.Repeat(double.MaxValue, Windows).ToArray()).ToArray();
        for (var run = 0; run < Runs; run++)
        {
            for (var window = 0; window < Windows; window++)
            {
                for (var store = 0; store < stores.Length; store++)
                {
                    var time = await TimeAsync(stores[store].Rig, stores[store].Length, window);
                    times[store][window] = Math.Min(times[store][window], time);
                }
            }
        }

        return
        [
            new("slowest window of 30 days as 240 columns, ms", times[0].Max(), Limit: 20),
            new("slowest window of 300 days, ms", times[1].Max()),
            new("  against that of 30 days", times[1].Max() / times[0].Max(), Limit: 2),
            new($"slowest window of 30 days in {Stretches} stretches of the clock, ms", times[2].Max()),
        ];
    }

    /// <summary>It ends just before an upkeep, when the tail that every read goes through is at its longest.</summary>
    private static async Task<HistoryRig> FillAsync(TimeSpan length)
    {
        var rig = new HistoryRig(new TimerlessClock(), feeds: 1);
        await rig.FillAsync(length);

        // A step of the clock brings on an upkeep, so the tail starts empty.
        ((TimerlessClock)rig.Time).StepWallClock(TimeSpan.FromSeconds(5));
        await rig.FillAsync(TimeSpan.FromSeconds(1));
        await rig.FillAsync(TimeSpan.FromMinutes(119), saveEverySeconds: 8);
        await rig.VerifyAsync();
        return rig;
    }

    /// <summary>A step of the clock divides the history just as a reboot does.</summary>
    private static async Task<HistoryRig> FillInStretchesAsync()
    {
        var clock = new TimerlessClock();
        var rig = new HistoryRig(clock, feeds: 1);
        for (var stretch = 0; stretch < Stretches; stretch++)
        {
            clock.StepWallClock(TimeSpan.FromSeconds(stretch % 2 == 0 ? 5 : -5));
            await rig.FillAsync(Month / Stretches, saveEverySeconds: 1000);
        }

        await rig.VerifyAsync();
        return rig;
    }

    /// <summary>The windows grow from four minutes to the whole. Half end now, and half at a random place.</summary>
    private static async Task<double> TimeAsync(HistoryRig rig, TimeSpan length, int window)
    {
        var shortest = TimeSpan.FromMinutes(4);
        var span = shortest * Math.Pow(length / shortest, window / (Windows - 1.0));
        var back = window % 2 == 0 ? TimeSpan.Zero : (length - span) * new Random(window).NextDouble();
        var feed = rig.Feeds[0];

        var before = ThreadTime.Milliseconds;
        var columns = await feed.Archive!.SummarizeAsync(feed.Now - back - span, span, Columns, default);
        var time = ThreadTime.Milliseconds - before;

        var samples = columns.Sum(column => column?.Count ?? 0);
        return Math.Abs(samples - span.TotalSeconds) <= 10
            ? time
            : throw new InvalidOperationException($"A window of {span} held {samples} samples.");
    }
}
