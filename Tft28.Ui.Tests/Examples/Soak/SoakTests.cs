using System.Globalization;

namespace Tft28.Ui.Tests.Programs;

/// <summary>
/// The three applications side by side for <c>TFT28_SOAK_DAYS</c> on the fake clock: a round of use every hour, and
/// jumps in between.
/// </summary>
public class SoakTests(ITestOutputHelper output)
{
    private const string DaysVariable = "TFT28_SOAK_DAYS";
    private const string Verdict = "All four are flat.";
    private const int RoundsPerDay = 24;

    /// <summary>Enough for every page, language and theme to have been shown.</summary>
    private const int WarmUpRounds = 8;

    /// <summary>The same for a run of any length, so a longer one finds a smaller leak.</summary>
    private const long AllowedBytes = 64 << 10;
    private const long AllowedBytesIfInexact = 16 << 20;

    /// <summary>The pool's threads come and go.</summary>
    private const int AllowedThreads = 2;

    private static readonly TimeSpan RoundPeriod = TimeSpan.FromDays(1) / RoundsPerDay;

    /// <summary>
    /// A round begins here, so that a signed 32-bit count of milliseconds would overflow in the middle of it.
    /// </summary>
    private static readonly TimeSpan JustBeforeOverflow = Ms(int.MaxValue - 2000);

    private static int Days =>
        Environment.GetEnvironmentVariable(DaysVariable) switch
        {
            null or "" => 1,
            var text when int.TryParse(text, CultureInfo.InvariantCulture, out var days) && days is >= 1 and <= 3650 =>
                days,
            var text => throw new InvalidOperationException(
                $"{DaysVariable} cannot be '{text}'. Use a whole number from 1 to 3650."
            ),
        };

    [Fact]
    public async Task Days_of_use_leave_managed_memory_native_memory_handles_and_threads_flat()
    {
        var rounds = Days * RoundsPerDay;
        if (OwnProcess.IsThisOne)
        {
            Soak(rounds);
        }
        else
        {
            await OwnProcess.RunAsync(typeof(SoakTests), Verdict, output);
        }
    }

    private void Soak(int rounds)
    {
        using var supply = new SupplyTour();
        using var kiosk = new KioskTour();
        using var oven = new OvenTour();
        Tour[] tours = [supply, kiosk, oven];

        // A run that is too short to get to the overflow starts late.
        var start =
            JustBeforeOverflow
            - (RoundPeriod * Math.Min(WarmUpRounds + rounds - 2, (int)(JustBeforeOverflow / RoundPeriod)));
        foreach (var tour in tours)
        {
            tour.Skip(start - tour.Ui.Screen.Clock.Now);
        }

        // Nothing is written until the end, since the test runner keeps what it is given.
        var uses = new ProcessUse[WarmUpRounds + rounds];
        for (var round = 0; round < uses.Length; round++)
        {
            foreach (var tour in tours)
            {
                tour.Use(round);
                tour.RestUntil(start + (RoundPeriod * (round + 1)));
            }

            uses[round] = ProcessUse.Measure();
        }

        foreach (var tour in tours)
        {
            output.WriteLine($"{tour}, {tour.Ui.Screen.Clock.Now.TotalDays:0.0} days of uptime");
        }

        Judge(uses[(WarmUpRounds - 1)..]);

        // Only now, because it empties the caches, and would hide one that grows.
        foreach (var tour in tours)
        {
            tour.Ui.Run(tour.Ui.Screen.Wake);
            tour.Ui.VerifyGlass();
        }
    }

    private void Judge(ProcessUse[] uses)
    {
        for (var round = 0; round < uses.Length; round += RoundsPerDay)
        {
            output.WriteLine($"{(round == 0 ? "After warm-up" : $"Day {round / RoundsPerDay}")}: {uses[round]}");
        }

        (string Name, long Growth, long Allowed)[] measures =
        [
            ("Managed bytes", Growth(use => use.Managed), AllowedBytes),
            (
                "Native bytes",
                Growth(use => use.Native),
                ProcessUse.IsNativeExact ? AllowedBytes : AllowedBytesIfInexact
            ),
            ("Handles", Growth(use => use.Handles), 0),
            ("Threads", Growth(use => use.Threads), AllowedThreads),
        ];
        var leaks = measures
            .Where(each => each.Growth > each.Allowed)
            .Select(each => $"{each.Name} grew by {each.Growth}, and {each.Allowed} are allowed.")
            .ToList();
        var course = string.Join('\n', uses.TakeLast(RoundsPerDay + 1));
        Assert.True(leaks.Count == 0, $"{string.Join('\n', leaks)}\nThe last rounds:\n{course}");
        output.WriteLine(Verdict);

        // From the lowest reading and not the first, or what the test runner's idle threads give back would hide a
        // leak.
        long Growth(Func<ProcessUse, long> measure) => measure(uses[^1]) - uses.Min(measure);
    }
}
