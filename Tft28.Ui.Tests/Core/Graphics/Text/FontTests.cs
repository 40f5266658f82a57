using System.Runtime.CompilerServices;
using Gallery;

namespace Tft28.Ui.Tests.Core;

public sealed class FontTests
{
    private static readonly string HebrewFile = Path.Combine(
        RepositoryRoot,
        "examples/Gallery/Fonts/NotoSansHebrew-Regular.ttf"
    );

    [Fact]
    public void A_missing_font_file_is_an_error_naming_it()
    {
        using var folder = new TempFolder();
        string[] paths = [folder["Brand.ttf"], folder["fonts/Brand.ttf"]];

        Assert.All(paths, path =>
            Assert.Contains(
                $"{path} does not exist",
                Assert.Throws<FileNotFoundException>(() => Font.Load(path)).Message
            )
        );
        Assert.Contains(
            $"{folder.Path} cannot be read",
            Assert.Throws<IOException>(() => Font.Load(folder.Path)).Message
        );
        Assert.Contains(
            "Brand.ttf",
            Assert.Throws<ArgumentNullException>(() => Font.Load((Stream)null, "Brand.ttf")).Message
        );
    }

    [Fact]
    public void A_font_that_is_cut_short_or_is_no_font_is_an_error_naming_it()
    {
        var whole = File.ReadAllBytes(HebrewFile);
        byte[][] files =
        [
            [],
            "wOF2 and so on"u8.ToArray(),
            "ttcf"u8.ToArray(),
            whole[..4],
            whole[..40],
            whole[..(whole.Length / 2)],
            whole[..^8],
            [.. whole[..300], .. new byte[whole.Length]],
        ];

        Assert.All(files, bytes =>
            Assert.Contains(
                "Brand.ttf",
                Assert.Throws<InvalidDataException>(() => Font.Load(bytes, "Brand.ttf")).Message
            )
        );
    }

    [Fact]
    public void A_font_past_the_limit_is_refused_without_reading_it()
    {
        using var folder = new TempFolder();
        using var file = File.Create(folder["Huge.ttf"]);
        file.SetLength(8L * Font.MaxBytes);

        Assert.Contains(
            "Huge.ttf is larger than 32 MB",
            Assert.Throws<InvalidDataException>(() => Font.Load(file, "Huge.ttf")).Message
        );
        Assert.Equal(0, file.Position);
    }

    [Fact]
    public void A_font_with_random_damage_is_refused_or_keeps_to_its_room()
    {
        const string Text = "שָׁלוֹם עולם 123";
        using var bench = new TextBench { Layout = { Wraps = true } };

        Fuzz.Run(200, [File.ReadAllBytes(HebrewFile)], file => Fuzz.Accepts(
                () => Font.Load(file, "Damaged.ttf"),
                font =>
                {
                    Assert.InRange(bench.Set(Text, 60, style: new(20) { Font = font }).Size.Width, 0, 60);
                    Sketch.Render(new Label(Text) { Style = new(20) { Font = font } }, new(120, 40));
                },
                (InvalidDataException error) => Assert.Contains("Damaged.ttf", error.Message)
            ));
    }

    [Fact]
    public void A_file_a_stream_and_bytes_give_the_same_picture_from_the_theme_or_a_style()
    {
        var label = new Label("שלום 123");
        using var ui = UiHarness.Show(label);
        Assert.Equal(TextFaults.MissingGlyphs, label.TextFaults);

        ui.Screen.Theme = Theme.Dark with { Font = Font.Load(HebrewFile) };
        var picture = ui.Capture();
        Assert.Equal(TextFaults.None, label.TextFaults);

        ui.Screen.Theme = Theme.Dark;
        Assert.NotEqual(picture, ui.Capture());
        foreach (
            var font in new[]
            {
                Font.Load(File.ReadAllBytes(HebrewFile), "bytes"),
                TextExhibits.Load("NotoSansHebrew-Regular.ttf"),
            }
        )
        {
            label.Style = new(16) { Font = font };
            Assert.Equal(picture, ui.Capture());
        }
    }

    [Theory]
    [InlineData(FontWeight.Regular, "NotoSansHebrew-Regular.ttf", "Inter-Regular.otf")]
    [InlineData(FontWeight.SemiBold, "NotoSansHebrew-Bold.ttf", "Inter-SemiBold.otf")]
    public void Each_character_comes_from_the_first_font_that_has_it_and_the_embedded_one_is_last(
        FontWeight weight,
        string hebrew,
        string embedded
    )
    {
        using var bench = new TextBench();
        var font = Font.Load(HebrewFile)
            .WithSemiBold(TextExhibits.Load("NotoSansHebrew-Bold.ttf"))
            .WithFallback(TextExhibits.Load("DroidSansFallbackFull.ttf"));

        var glyphs = bench.Set("a温\u05E9\u05B8😀", style: new(16, weight) { Font = font }).Glyphs;

        Assert.Equal(
            [embedded, "DroidSansFallbackFull.ttf", hebrew, hebrew, embedded],
            glyphs.Select(glyph => Path.GetFileName(glyph.Face.Name))
        );
        Assert.Equal([false, false, false, false, true], glyphs.Select(glyph => glyph.Id == 0));
    }

    [Fact]
    public void Screens_on_several_threads_share_a_font()
    {
        var font = TextExhibits.Load("NotoSansArabic-Regular.ttf");

        var pictures = Enumerable
            .Range(0, 4)
            .AsParallel()
            .WithDegreeOfParallelism(4)
            .Select(_ =>
            {
                var label = new Label("درجة الحرارة مرتفعة 123");
                using var ui = UiHarness.Show(label);
                for (var size = 10; size < 30; size++)
                {
                    ui.Run(() => label.Style = new(size) { Font = font });
                }

                return ui.Capture();
            });

        Assert.Single(pictures.Distinct());
    }

    [Fact]
    public void A_font_that_is_no_longer_used_is_let_go()
    {
        var label = new Label("שלום");
        using var ui = UiHarness.Show(label);
        var face = ShowOnce(ui, label);

        ui.Run(() => label.Style = null);
        GC.Collect();
        GC.WaitForPendingFinalizers();

        Assert.False(face.IsAlive);
        ui.VerifyGlass();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference ShowOnce(UiHarness ui, Label label)
    {
        ui.Run(() => label.Style = new(16) { Font = Font.Load(HebrewFile) });
        return new(label.Style.Value.Font.FirstFace(FontWeight.Regular));
    }
}
