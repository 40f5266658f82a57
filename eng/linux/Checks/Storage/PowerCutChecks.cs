using System.Globalization;

namespace Tft28.Ui.LinuxChecks;

/// <summary>Cuts the power at seeded random moments. <c>TFT28_POWER_CUTS</c> says how often.</summary>
internal sealed class PowerCutChecks : Suite
{
    private const string Folder = "/var/lib/oven";

    private static readonly TimeSpan MaxLoss = TimeSpan.FromSeconds(10);

    private readonly Random _random = new(28);
    private readonly Clock _clock = new();

    public void Power_cuts_lose_nothing_that_was_saved_and_at_most_10_s_of_samples()
    {
        var cuts = int.Parse(
            Environment.GetEnvironmentVariable("TFT28_POWER_CUTS") ?? "3",
            CultureInfo.InvariantCulture
        );
        var worstLoss = TimeSpan.Zero;
        var keeper = new KeeperJob(Machine, Folder);
        var found = keeper.WaitForStart();
        for (var cut = 0; cut < cuts; cut++)
        {
            Work(keeper, isSaving: cut % 3 != 1);
            Machine.CutPower();
            keeper.Job.WaitForExit();
            if (cut % 10 == 9)
            {
                CutDuringStart();
            }

            var next = new KeeperJob(Machine, Folder);
            var after = next.WaitForStart();
            var loss = keeper.SampledAfter(after.Samples);
            var story = $"Cut {cut}: {found}, then step {keeper.SavedStep} was saved, then {after}.";
            Assert.True(after.Step >= Math.Max(found.Step, keeper.SavedStep), story);
            Assert.True(after.Samples >= found.Samples && loss <= MaxLoss, $"{story} {loss} of samples are lost.");
            Assert.DoesNotContain(next.Job.Lines, line => line.StartsWith("alarm", StringComparison.Ordinal));

            worstLoss = Clock.Later(worstLoss, loss);
            keeper = next;
            found = after;
        }

        Assert.True(found is { Step: > 0, Samples: > 0 }, $"{found}");
        Console.WriteLine($"        {cuts} cuts, {found}, at most {worstLoss.TotalSeconds} s of samples lost");
    }

    /// <summary>Saving also writes the samples, so only a run without it shows how many of those can be lost.</summary>
    private void Work(KeeperJob keeper, bool isSaving)
    {
        if (isSaving)
        {
            keeper.Job.Send("run");
            keeper.Job.WaitForLine("^saved ");
        }

        _clock.Wait(TimeSpan.FromSeconds(isSaving ? 2 * _random.NextDouble() : 6 + (12 * _random.NextDouble())));
    }

    /// <summary>The start replays SQLite's logs, and moves the newest samples into their blocks.</summary>
    private void CutDuringStart()
    {
        var starting = Machine.Start(
            $"{Machine.Tool} --version >/dev/null; echo loaded; {Machine.Tool} remember {Folder}"
        );
        starting.WaitForLine("^loaded");
        _clock.Wait(TimeSpan.FromSeconds(2 * _random.NextDouble()));
        Machine.CutPower();
        starting.WaitForExit();
    }
}
