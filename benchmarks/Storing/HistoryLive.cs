using System.Diagnostics;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Hal;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>Records eight feeds at 10 Hz, and measures the CPU's share and who waits for a disk that stalls.</summary>
internal static class HistoryLive
{
    private const int Feeds = 8;

    /// <summary>A busy machine holds a thread up for less, and the stalled disk would for far longer.</summary>
    private const double MaxPauseMs = 600;

    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(100);

    /// <summary>Long enough for the history to begin a save.</summary>
    private static readonly TimeSpan Stall = TimeSpan.FromSeconds(12);

    public static async Task<Figure[]> MeasureAsync()
    {
        var hour = MeasureFakeHour();
        using var rig = new HistoryRig(TimeProvider.System, Feeds);

        // The runtime compiles on a thread of its own for a while, which would count as the history's work.
        await WriteAsync(rig, TimeSpan.FromSeconds(16));
        var length = TimeSpan.FromSeconds(32);
        var before = Environment.CpuUsage.TotalTime;
        await WriteAsync(rig, length);
        var share = (Environment.CpuUsage.TotalTime - before) / length;
        return
        [
            new("eight feeds at 10 Hz, % of a core", share * 100, Limit: 1),
            new("  an hour of it on a fake clock, with the upkeep", hour * 100, Limit: 1),
            .. await MeasureStallAsync(rig),
        ];
    }

    private static double MeasureFakeHour()
    {
        var hour = TimeSpan.FromHours(1);
        using var rig = new HistoryRig(new FakeTimeProvider(), Feeds);
        rig.Play(hour, Period);
        var before = ThreadTime.Milliseconds;
        rig.Play(hour, Period);
        return (ThreadTime.Milliseconds - before) / hour.TotalMilliseconds;
    }

    private static async Task<Figure[]> MeasureStallAsync(HistoryRig rig)
    {
        var clock = new Clock();
        var options = new HardwareOptions { Module = PanelModels.TftH028A1, Pins = { Dc = 25 } };
        var chart = new StoredChart(rig);
        var screen = new Screen(Hardware.CreateDisplay(options, new DiscardingPorts(clock)), clock: clock)
        {
            Content = chart.Widget,
        };

        using var disk = new SqliteWrites();
        await using var runner = await ScreenRunner.StartAsync(screen);
        await WriteAsync(rig, TimeSpan.FromSeconds(2));
        disk.Stall();
        chart.Reset();
        var longestWrite = await WriteAsync(rig, Stall);
        var longestGap = chart.LongestGap;
        var hasStalled = disk.StalledWrites > 0;
        disk.Resume();
        await rig.SaveAsync();
        await rig.VerifyAsync();

        var during = $"while the disk stalls for {Stall.TotalSeconds} s, ms";
        return
        [
            new($"longest write {during}", hasStalled ? longestWrite.TotalMilliseconds : double.NaN, MaxPauseMs),
            new($"longest gap between frames {during}", longestGap.TotalMilliseconds, MaxPauseMs),
        ];
    }

    /// <summary>Writes from a thread of its own, as a sensor's loop would.</summary>
    /// <returns>The longest that writing to all the feeds took.</returns>
    private static Task<TimeSpan> WriteAsync(HistoryRig rig, TimeSpan length)
    {
        return Task.Factory.StartNew(Write, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        TimeSpan Write()
        {
            using var never = new ManualResetEvent(false);
            var running = Stopwatch.StartNew();
            var longest = 0L;
            for (var due = Period; due <= length; due += Period)
            {
                never.WaitOne(Math.Max(0, (int)(due - running.Elapsed).TotalMilliseconds));
                var start = Stopwatch.GetTimestamp();
                rig.WriteAll();
                longest = Math.Max(longest, Stopwatch.GetElapsedTime(start).Ticks);
            }

            return new TimeSpan(longest);
        }
    }

    /// <summary>A chart whose UI thread also asks for the stored past and for a save, twice a second.</summary>
    private sealed class StoredChart
    {
        private long _frameAt = Stopwatch.GetTimestamp();
        private long _longestGap;

        public StoredChart(HistoryRig rig)
        {
            var feed = rig.Feeds[0];
            Widget = new TrendChart { Series = [new("Feed", feed)] };
            Widget.EveryFrame(_ => OnFrame());
            Widget.Every(TimeSpan.FromMilliseconds(500), () =>
            {
                var oldest = feed.Archive!.Oldest!.Value;
                _ = feed.Archive.SummarizeAsync(oldest, feed.Now - oldest, 240, default);
                _ = rig.SaveAsync();
            });
        }

        public Widget Widget { get; }

        /// <summary>A frame that has not come yet counts too.</summary>
        public TimeSpan LongestGap => new(Math.Max(Volatile.Read(ref _longestGap), SinceFrame.Ticks));

        private TimeSpan SinceFrame => Stopwatch.GetElapsedTime(Volatile.Read(ref _frameAt));

        public void Reset() => Volatile.Write(ref _longestGap, 0);

        private void OnFrame()
        {
            Volatile.Write(ref _longestGap, LongestGap.Ticks);
            Volatile.Write(ref _frameAt, Stopwatch.GetTimestamp());
        }
    }
}
