using Tft28.Ui.Tests.Programs;

namespace Tft28.Ui.Tests.Hosting;

/// <summary>
/// The real host and its threads, under writers on several threads, touches, pages that open and close, and stops at
/// any moment. The seed fixes what is done; the threads' order is the machine's.
/// </summary>
public class StressTests(ITestOutputHelper output)
{
    private const string Verdict = "Every finally ran, and memory is flat.";
    private const int WarmUps = 4;

    /// <summary>Enough to fill the alarms' history, and for the queues to have been long.</summary>
    private const int OneHostWarmUps = 24;
    private const int Measures = 12;
    private const int ActionsPerMeasure = 250;
    private const int StopsPerMeasure = 5;

    /// <summary>Queues grow to the longest that they have been. It is less than one picture.</summary>
    private const long AllowedBytes = 192 << 10;
    private const long AllowedBytesIfInexact = 16 << 20;

    private readonly StressTally _tally = new();

    [Fact]
    public async Task Every_finally_runs_to_its_end_on_the_ui_thread_and_memory_stays_flat()
    {
        if (!OwnProcess.IsThisOne)
        {
            await OwnProcess.RunAsync(typeof(StressTests), Verdict, output);
            return;
        }

        var oneHost = await RunOneHostForLongAsync();
        var manyHosts = await StopManyHostsAsync();

        output.WriteLine(_tally.ToString());
        Assert.Empty(_tally.Faults);
        Assert.Equal(_tally.Begun, _tally.Ended);
        Assert.Equal(_tally.ScopesOpened, _tally.ScopesDisposed);
        Assert.All([_tally.Clicks, _tally.EndedDuringStop], count => Assert.InRange(count, 50, int.MaxValue));
        AssertFlat("One host", oneHost);
        AssertFlat("Many hosts", manyHosts);
        output.WriteLine(Verdict);
    }

    private async Task<ProcessUse[]> RunOneHostForLongAsync()
    {
        var uses = new ProcessUse[OneHostWarmUps + Measures];
        await using var rig = await StressRig.StartAsync(seed: 0, _tally);
        for (var i = 0; i < uses.Length; i++)
        {
            await rig.ActAsync(ActionsPerMeasure);
            await rig.RestAsync();

            // The buffer for scaled pages is made once, whenever an alarm first meets a full page.
            var use = ProcessUse.Measure();
            uses[i] = use with { Managed = use.Managed - rig.Screen.Caches.LayerBytes };
        }

        await rig.StopAsync();
        return uses[OneHostWarmUps..];
    }

    private async Task<ProcessUse[]> StopManyHostsAsync()
    {
        var uses = new ProcessUse[WarmUps + Measures];
        for (var i = 0; i < uses.Length; i++)
        {
            for (var stop = 1; stop <= StopsPerMeasure; stop++)
            {
                await RunAndStopAsync(seed: (i * StopsPerMeasure) + stop);
            }

            uses[i] = ProcessUse.Measure();
        }

        return uses[WarmUps..];
    }

    private async Task RunAndStopAsync(int seed)
    {
        await using var rig = await StressRig.StartAsync(seed, _tally);
        await rig.ActAsync(new Random(seed).Next(60));
        await rig.StopAsync();

        Assert.True(
            _tally.Begun == _tally.Ended,
            $"With seed {seed}, the host stopped before {_tally.Begun - _tally.Ended} clean-ups had ended."
        );
    }

    private void AssertFlat(string part, ProcessUse[] uses)
    {
        var managed = Growth(use => use.Managed);
        var native = Growth(use => use.Native);
        output.WriteLine(
            $"{part}: managed memory grew by {managed / 1024} KB, native by {native / 1024} KB. Last: {uses[^1]}"
        );
        Assert.InRange(managed, long.MinValue, AllowedBytes);
        Assert.InRange(native, long.MinValue, ProcessUse.IsNativeExact ? AllowedBytes : AllowedBytesIfInexact);

        // The least of three, since a thread that is just ending may still hold what it used.
        long Growth(Func<ProcessUse, long> measure) => uses[^3..].Min(measure) - uses[..3].Min(measure);
    }
}
