using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tft28.Ui.Tests.Core;

/// <summary>
/// Each kind of work runs alone in a process, so that other tests add nothing, and collects after every round, so that
/// the collector's timing does not matter. It makes 200 MB or more of native objects in all.
/// </summary>
public sealed class NativeMemoryTests
{
    private const string WorkVariable = "TFT28_TEST_REPEATS";
    private const int Rounds = 50;
    private const int FontBytes = 4 << 20;

    [Theory]
    [InlineData(nameof(LoadAFont))]
    [InlineData(nameof(DrawWithANewFont))]
    [InlineData(nameof(LoadADamagedFont))]
    [InlineData(nameof(DropAShaper))]
    [InlineData(nameof(DecodeAPicture))]
    [InlineData(nameof(DrawAScreen))]
    public async Task Memory_stays_flat_when_a_program_does_this_again_and_again(string work)
    {
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [typeof(NativeMemoryTests).Assembly.Location])
            {
                RedirectStandardOutput = true,
                Environment = { [WorkVariable] = work },
            }
        );

        using var stop = TestEnds.Register(process.Kill);
        var grownMegabytes = await process.StandardOutput.ReadToEndAsync(TestEnds);
        await process.WaitForExitAsync(TestEnds);

        Assert.InRange(int.Parse(grownMegabytes, CultureInfo.InvariantCulture), int.MinValue, 60);
    }

    /// <summary>With the variable set, this program does the work and prints its growth, and no test runs.</summary>
    [ModuleInitializer]
    internal static void RepeatAndMeasure()
    {
        if (Environment.GetEnvironmentVariable(WorkVariable) is not { } name)
        {
            return;
        }

        Action[] kinds = [LoadAFont, DrawWithANewFont, LoadADamagedFont, DropAShaper, DecodeAPicture, DrawAScreen];
        var work = kinds.Single(kind => kind.Method.Name == name);
        var before = MemoryAfter(5, work);
        var after = MemoryAfter(Rounds, work);
        Console.Write((after - before) >> 20);
        Environment.Exit(0);
    }

    private static long MemoryAfter(int rounds, Action work)
    {
        for (var round = 0; round < rounds; round++)
        {
            work();
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        return Environment.WorkingSet - GC.GetGCMemoryInfo().TotalCommittedBytes;
    }

    private static byte[] LargeFont()
    {
        var bytes = File.ReadAllBytes(
            Path.Combine(RepositoryRoot, "examples/Gallery/Fonts/NotoSansHebrew-Regular.ttf")
        );
        Array.Resize(ref bytes, FontBytes);
        return bytes;
    }

    private static void LoadAFont() => Font.Load(LargeFont(), "Large.ttf");

    private static void DrawWithANewFont() =>
        Sketch.Render(
            new Label("שלום") { Style = new(20) { Font = Font.Load(LargeFont(), "Large.ttf") } },
            new(120, 40)
        );

    private static void LoadADamagedFont()
    {
        var bytes = LargeFont();
        bytes.AsSpan(300).Clear();
        Assert.Throws<InvalidDataException>(() => Font.Load(bytes, "Damaged.ttf"));
    }

    /// <summary>As a screen does that is never stopped.</summary>
    private static void DropAShaper()
    {
        var text = new string('é', 200_000);
        var run = new TextRun(0, text.Length, Font.Default.FirstFace(FontWeight.Regular), Size: 16, Span: -1, Level: 0);
        new TextShaper().Shape(text, run, equalDigits: false, lineStart: 0, []);
    }

    private static void DecodeAPicture()
    {
        using var picture = new SkiaSharp.SKBitmap(1024, 1024);
        picture.Erase(SkiaSharp.SKColors.Teal);
        using var file = picture.Encode(SkiaSharp.SKEncodedImageFormat.Jpeg, 50);
        Bitmap.Load(file.AsSpan(), longestSide: 1024);
    }

    private static void DrawAScreen()
    {
        var icon = new Icon(new IconShape("M12 2 22 20H2z")) { Size = 512, Opacity = 0.5 };
        Sketch.Render(new Column { icon, new Label("Größe") }, new(1024, 1024));
    }
}
