using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging.Abstractions;

namespace Tft28.Ui.Tests.Hal;

public sealed class KilledSaveTests : IDisposable
{
    private const string FolderVariable = "TFT28_TEST_SAVES_IN";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_process_that_is_killed_while_saving_leaves_the_old_calibration_or_the_new()
    {
        var random = new Random(1);
        var store = StoreIn(_folder.Path);
        store.Save(Numbered(0));
        for (var kill = 0; kill < 6 * Fuzz.Times; kill++)
        {
            // Each saver starts among whatever the last one left.
            using var saver = Process.Start(
                new ProcessStartInfo("dotnet", [typeof(KilledSaveTests).Assembly.Location])
                {
                    RedirectStandardOutput = true,
                    // A process that is killed would leave its diagnostic pipes in the temporary folder.
                    Environment = { [FolderVariable] = _folder.Path, ["DOTNET_EnableDiagnostics"] = "0" },
                }
            );
            var reported = saver.StandardOutput.ReadLine();
            try
            {
                // What a reader finds at any instant is what a kill at that instant would leave.
                for (var until = NumberIn(store) + random.Next(1, 30); NumberIn(store) < until; )
                {
                    Assert.False(saver.HasExited);
                }

                Thread.SpinWait(random.Next(20_000));
            }
            finally
            {
                saver.Kill();
                saver.WaitForExit();
            }

            var lastSaved = int.Parse(
                $"{reported}\n{saver.StandardOutput.ReadToEnd()}".TrimEnd().Split('\n')[^1],
                CultureInfo.InvariantCulture
            );
            Assert.InRange(NumberIn(store), lastSaved, lastSaved + 1);
            Assert.Empty(_folder.Files.Except(["calibration.txt", "calibration.txt.new"]));
        }
    }

    [Fact]
    public void A_half_written_second_file_of_any_length_is_never_used_and_never_in_the_way()
    {
        var store = StoreIn(_folder.Path);
        store.Save(Numbered(1));
        var next = File.ReadAllBytes(store.FilePath);
        store.Save(Numbered(0));
        for (var length = 0; length <= next.Length; length++)
        {
            _folder.Write("calibration.txt.new", next[..length]);
            Assert.Equal(0, NumberIn(store));
        }

        store.Save(Numbered(2));

        Assert.Equal(2, NumberIn(store));
        Assert.Equal(["calibration.txt"], _folder.Files);
    }

    /// <summary>
    /// With the variable set, this program is the saver, and no test runs. It prints each number once it is saved.
    /// </summary>
    [ModuleInitializer]
    internal static void SaveUntilKilled()
    {
        if (Environment.GetEnvironmentVariable(FolderVariable) is { } folder)
        {
            // The end is for a saver whose test has died. Under a live one it would wait on its full pipe long before.
            var store = StoreIn(folder);
            foreach (var number in Enumerable.Range(NumberIn(store) + 1, 100_000))
            {
                store.Save(Numbered(number));
                Console.WriteLine(number);
            }

            Environment.Exit(1);
        }
    }

    private static CalibrationStore StoreIn(string folder) =>
        new(new() { StateDirectory = folder }, null, new(240, 320), NullLogger.Instance);

    /// <summary>
    /// Both rows hold the number, and neighbours differ in length, so that no mixture of two files passes.
    /// </summary>
    private static TouchCalibration Numbered(int number) => new(number % 2 == 0 ? 1 : 1.0 / 3, 0, number, 0, 1, number);

    private static int NumberIn(CalibrationStore store)
    {
        var map = store.Load() ?? throw new InvalidDataException("The calibration is missing or damaged.");
        Assert.Equal(Numbered((int)map.C), map);
        return (int)map.C;
    }
}
