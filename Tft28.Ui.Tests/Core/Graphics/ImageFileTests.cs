using System.Buffers.Binary;
using SkiaSharp;

namespace Tft28.Ui.Tests.Core;

public class ImageFileTests
{
    [Theory]
    [InlineData(1, "RGBW")]
    [InlineData(2, "GRWB")]
    [InlineData(3, "WBGR")]
    [InlineData(4, "BWRG")]
    [InlineData(5, "RBGW")]
    [InlineData(6, "BRWG")]
    [InlineData(7, "WGBR")]
    [InlineData(8, "GWRB")]
    public void A_photo_is_shown_as_its_exif_orientation_says(byte orientation, string corners)
    {
        var jpeg = TestPictures.Quarters(SKEncodedImageFormat.Jpeg, 64, 32);
        byte[] exif =
        [
            0xFF,
            0xE1,
            0,
            34,
            .. "Exif\0\0MM\0*"u8,
            0,
            0,
            0,
            8,
            0,
            1,
            0x01,
            0x12,
            0,
            3,
            0,
            0,
            0,
            1,
            0,
            orientation,
            0,
            0,
            0,
            0,
            0,
            0,
        ];

        var photo = Bitmap.Load([.. jpeg[..2], .. exif, .. jpeg[2..]]);

        Assert.Equal(orientation < 5 ? new Size(64, 32) : new Size(32, 64), photo.Size);
        Assert.Equal(corners, CornersOf(photo));
    }

    [Theory]
    [InlineData(SKEncodedImageFormat.Png)]
    [InlineData(SKEncodedImageFormat.Jpeg)]
    [InlineData(SKEncodedImageFormat.Webp)]
    public void A_large_picture_is_kept_scaled_down_whether_from_a_file_a_stream_or_bytes(SKEncodedImageFormat format)
    {
        var file = TestPictures.Quarters(format, 1200, 600);
        using var folder = new TempFolder();
        var path = folder.Write("picture", file);

        Image[] images = [new Image().Load(path), new Image().Load(new MemoryStream(file)), new Image().Load(file)];

        Assert.All(images, image =>
            Assert.Equal(
                (new Size(512, 256), "RGBW", true),
                (image.Source.Size, CornersOf((Bitmap)image.Source), ((Bitmap)image.Source).IsOpaque)
            )
        );
    }

    [Theory]
    [InlineData(SKEncodedImageFormat.Png)]
    [InlineData(SKEncodedImageFormat.Jpeg)]
    [InlineData(SKEncodedImageFormat.Webp)]
    public void A_file_that_is_cut_short_or_garbled_gives_a_reason_or_a_picture_and_never_a_crash(
        SKEncodedImageFormat format
    )
    {
        var file = TestPictures.Quarters(format, 64, 64);

        Assert.All([0, 1, 20, file.Length / 2, file.Length - 30], length =>
            Assert.Contains("damaged", new Image().Load(file.AsSpan(0, length)).Error)
        );
        Fuzz.Run(300, [file], IsLoaded);
    }

    [Fact]
    public void A_garbled_gif_bmp_or_ico_gives_a_reason_or_a_picture_and_never_a_crash()
    {
        var gif = Convert.FromHexString(
            "474946383961" + "01000100800000" + "000000FFFFFF" + "2C000000000100010000" + "02024401003B"
        );
        var info = "28000000" + "01000000{0}000000" + "01001800" + new string('0', 48) + "FF000000";
        var bmp = Convert.FromHexString("424D3A0000000000000036000000" + info.Replace("{0}", "01"));
        var ico = Convert.FromHexString(
            "000001000100" + "01010000010018003000000016000000" + info.Replace("{0}", "02") + "00000000"
        );

        Assert.All([gif, bmp, ico], file => Fuzz.Run(200, [file], IsLoaded));
    }

    [Fact]
    public void A_small_file_that_claims_a_huge_picture_is_refused_by_its_header()
    {
        var jpeg = TestPictures.Quarters(SKEncodedImageFormat.Jpeg, 16, 16);
        var frame = jpeg.AsSpan().IndexOf<byte>([0xFF, 0xC0]);
        BinaryPrimitives.WriteUInt32BigEndian(jpeg.AsSpan(frame + 5), (60_000u << 16) | 60_000);
        byte[] gif =
        [
            .. "GIF89a"u8,
            0x10,
            0x27,
            0x10,
            0x27,
            0x80,
            0,
            0,
            0,
            0,
            0,
            255,
            255,
            255,
            0x2C,
            0,
            0,
            0,
            0,
            1,
            0,
            1,
            0,
            0,
            2,
            2,
            0x44,
            1,
            0,
            0x3B,
        ];

        Assert.Contains("60000x60000, and 25 megapixels is the limit", new Image().Load(jpeg).Error);
        Assert.Contains(
            "10000x10000, and 9 megapixels is the limit",
            Assert.Throws<InvalidDataException>(() => Bitmap.Load(gif)).Message
        );
    }

    [Fact]
    public void An_endless_stream_and_a_missing_file_give_a_reason_that_a_good_picture_clears()
    {
        using var endless = new Endless();
        var image = new Image();

        Assert.Contains("over 32 MB", image.Load(endless).Error);
        Assert.Contains("no-such.png", image.Load("no-such.png").Describe().Text);
        Assert.Null(image.Load(TestPictures.Quarters(SKEncodedImageFormat.Png, 2, 2)).Error);
    }

    private static bool IsLoaded(byte[] file) =>
        Fuzz.Accepts(
            () => Bitmap.Load(file, longestSide: 16),
            picture => Assert.InRange(Math.Max(picture.Size.Width, picture.Size.Height), 1, 16),
            (InvalidDataException error) => Assert.Matches("damaged|is the limit", error.Message)
        );

    private static string CornersOf(Bitmap photo)
    {
        var picture = Sketch.Render(new Image(photo) { Fit = ImageFit.Stretch }, new(8, 8));
        return string.Concat(
            new Point[] { new(1, 1), new(6, 1), new(1, 6), new(6, 6) }.Select(point =>
                picture[point] switch
                {
                    { R: > 200, G: > 200, B: > 200 } => 'W',
                    { R: > 200 } => 'R',
                    { G: > 200 } => 'G',
                    { B: > 200 } => 'B',
                    _ => '?',
                }
            )
        );
    }

    private sealed class Endless : MemoryStream
    {
        public override bool CanSeek => false;

        public override int Read(Span<byte> buffer) => buffer.Length;
    }
}
