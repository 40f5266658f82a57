using SkiaSharp;

namespace Tft28.Ui.Tests.Core;

public class AnimationFileTests
{
    private static readonly Size Strip = new(4, 1);
    private static readonly Rect All = new(Strip);

    private static GifFrame[] Disposals =>
        [
            new(All, "RRR."),
            new(new Rect(0, 0, 2, 1), "G.", Disposal: GifDisposal.TakeBack),
            new(new Rect(3, 0, 1, 1), "W", Disposal: GifDisposal.TakeBack),
            new(new Rect(1, 0, 2, 1), ".B", Disposal: GifDisposal.Clear),
            new(new Rect(3, 0, 1, 1), "G"),
        ];

    [Fact]
    public void Gif_frames_are_blended_kept_cleared_and_taken_back_as_the_file_says()
    {
        using var player = Play(GifFile.Of(Strip, repeats: 0, Disposals));

        Assert.Equal("RRR. GRR. RRRW RRB. R..G RRR. GRR.", Watch(player, frames: 7));
    }

    [Fact]
    public void A_first_frame_that_is_taken_back_leaves_nothing_of_the_last_round()
    {
        using var player = Play(
            GifFile.Of(Strip, repeats: 0, new(All, "R", Disposal: GifDisposal.TakeBack), new(All, "G..."))
        );

        Assert.Equal("RRRR G... RRRR G...", Watch(player, frames: 4));
    }

    [Fact]
    public void Dropped_frames_and_a_freed_decoder_leave_the_same_picture()
    {
        using var player = Play(GifFile.Of(Strip, repeats: 0, Disposals));

        player.Advance(Ms(200));
        player.Dispose();
        var change = player.Advance(Ms(200));

        Assert.Equal("R..G", TextOf(player.Frame));
        Assert.Equal((new Rect(1, 0, 3, 1), 3), change);
    }

    [Fact]
    public void Webp_frames_are_blended_replaced_and_cleared_as_the_file_says()
    {
        using var player = Play(Webp(plays: 2));

        Assert.Equal("RRRR RRmm ..mm ..GG W... RRRR RRmm ..mm ..GG W... W...", Watch(player, frames: 11));
        Assert.True(player.HasEnded);
    }

    [Theory]
    [InlineData(null, "RRRR GGGG GGGG GGGG GGGG GGGG")]
    [InlineData(1, "RRRR GGGG RRRR GGGG GGGG GGGG")]
    [InlineData(0, "RRRR GGGG RRRR GGGG RRRR GGGG")]
    public void A_gif_plays_as_often_as_it_says_and_stays_at_its_last_frame(int? repeats, string frames)
    {
        using var player = Play(GifFile.Of(Strip, repeats, new(All, "R"), new(All, "G")));

        Assert.Equal(frames, Watch(player, frames: 6));
    }

    [Theory]
    [InlineData(20, 20)]
    [InlineData(730, 730)]
    [InlineData(10, 100)]
    [InlineData(0, 100)]
    public void A_frame_shows_for_its_delay_or_as_long_as_in_a_browser(int stated, int shown)
    {
        using var player = Play(GifFile.Of(Strip, repeats: 0, new(All, "R", stated), new(All, "G")));

        Assert.Equal(0, player.Advance(Ms(shown - 1)).Pixels);
        Assert.Equal(4, player.Advance(Ms(1)).Pixels);
    }

    [Fact]
    public void A_file_past_a_limit_is_refused_by_its_headers()
    {
        GifFrame dot = new(new Rect(0, 0, 1, 1), "R", Disposal: GifDisposal.TakeBack);

        Assert.Contains("1001x1000, and 1000000 pixels", ErrorOf(GifFile.Of(new(1001, 1000), 0, dot, dot)));
        Assert.Contains("2048 to a side", ErrorOf(GifFile.Of(new(60_000, 1), 0, dot, dot)));
        Assert.Contains("has 50000 frames", ErrorOf(GifFile.Of(Strip, 0, [.. Enumerable.Repeat(dot, 50_000)])));
        Assert.Contains("8 MB is the limit", ErrorOf([.. GifFile.Of(Strip, 0, dot, dot), .. new byte[8 << 20]]));
    }

    [Fact]
    public void An_animation_that_is_cut_short_is_refused_when_it_is_loaded()
    {
        Assert.Contains("cut short", ErrorOf(GifFile.Of(Strip, 0, Disposals)[..^4]));
        Assert.Contains("cut short", ErrorOf(Webp(plays: 0)[..^4]));
    }

    [Fact]
    public void An_svg_and_a_format_that_is_not_read_name_the_remedy()
    {
        Assert.Contains("SvgPicture.Load", ErrorOf([.. "\uFEFF<?xml version='1.0'?>\n<svg/>"u8]));
        Assert.Contains("Use a PNG, JPEG", ErrorOf([0, 0, 0, 24, .. "ftypheic"u8, .. new byte[40]]));
    }

    [Fact]
    public void A_garbled_animation_gives_a_reason_or_plays_and_never_a_crash() =>
        Fuzz.Run(3000, [GifFile.Of(Strip, 0, Disposals), Webp(plays: 0)], file => Fuzz.Accepts(
                () =>
                {
                    using var player = Play(file);
                    player.Advance(Ms(1200));
                    return player;
                },
                player => Assert.True(player.Interval > TimeSpan.Zero),
                (InvalidDataException error) => Assert.Matches("damaged|is the limit|not an animated", error.Message)
            ));

    private static AnimationPlayer Play(byte[] file) => new(new ImageFile(file));

    private static string ErrorOf(byte[] file) => new Image().Load(file).Error;

    private static string Watch(AnimationPlayer player, int frames)
    {
        List<string> seen = [];
        while (seen.Count < frames)
        {
            seen.Add(TextOf(player.Frame));
            player.Advance(Ms(100));
        }

        return string.Join(' ', seen);
    }

    private static string TextOf(Bitmap frame) =>
        string.Concat(
            frame
                .Pixels.ToArray()
                .Select(pixel =>
                    new SKColor(pixel) switch
                    {
                        { Alpha: 0 } => '.',
                        { Red: 255, Green: 255 } => 'W',
                        { Red: 255 } => 'R',
                        { Green: 255 } => 'G',
                        { Blue: 255 } => 'B',
                        { Alpha: 255, Red: 127 or 128, Blue: 127 or 128 } => 'm',
                        _ => '?',
                    }
                )
        );

    /// <summary>
    /// Red; half-clear blue blended over its right; a hole that replaces its left; green, then cleared; white.
    /// </summary>
    private static byte[] Webp(int plays)
    {
        const byte Replaces = 2;
        const byte IsCleared = 1;
        byte[] content =
        [
            .. "WEBP"u8,
            .. Chunk("VP8X"u8, [0x12, 0, 0, 0, 3, 0, 0, 0, 0, 0]),
            .. Chunk("ANIM"u8, [0, 0, 0, 0, (byte)plays, 0]),
            .. Frame(0, 4, SKColors.Red, 0),
            .. Frame(2, 2, SKColors.Blue.WithAlpha(128), 0),
            .. Frame(0, 2, SKColors.Transparent, Replaces),
            .. Frame(2, 2, SKColors.Lime, IsCleared),
            .. Frame(0, 1, SKColors.White, 0),
        ];
        return Chunk("RIFF"u8, content);

        static byte[] Frame(int x, int width, SKColor color, byte flags)
        {
            using var picture = new SKBitmap(width, 1, SKColorType.Bgra8888, SKAlphaType.Unpremul);
            picture.Erase(color);
            using var pixels = picture.PeekPixels();
            using var still = pixels.Encode(new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, 50));
            var data = still.AsSpan()[still.AsSpan().IndexOf("VP8L"u8)..];
            byte[] place = [(byte)(x / 2), 0, 0, 0, 0, 0, (byte)(width - 1), 0, 0, 0, 0, 0];
            return Chunk("ANMF"u8, [.. place, 100, 0, 0, flags, .. data]);
        }

        static byte[] Chunk(ReadOnlySpan<byte> name, byte[] data) =>
            [.. name, .. BitConverter.GetBytes(data.Length), .. data];
    }
}
