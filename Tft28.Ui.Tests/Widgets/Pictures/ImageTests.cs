using SkiaSharp;

namespace Tft28.Ui.Tests.Core;

public class ImageTests
{
    [Theory]
    [InlineData(ImageFit.ScaleDown, 30, 20, 40, 20)]
    [InlineData(ImageFit.Contain, 0, 5, 100, 50)]
    [InlineData(ImageFit.Cover, 0, 0, 100, 60)]
    [InlineData(ImageFit.Stretch, 0, 0, 100, 60)]
    [InlineData(ImageFit.None, 30, 20, 40, 20)]
    public void The_fit_places_the_picture_in_the_middle_of_the_box(ImageFit fit, int x, int y, int width, int height)
    {
        var picture = Sketch.Render(
            new Image { Fit = fit }.Load(TestPictures.Quarters(SKEncodedImageFormat.Png, 40, 20)),
            new(100, 60)
        );

        Assert.Equal(
            new Rect(x, y, width, height),
            picture.Difference(Sketch.Render(new Image(), new(100, 60))).Bounds
        );
    }

    [Theory]
    [InlineData(ImageFit.ScaleDown, 400, 120)]
    [InlineData(ImageFit.ScaleDown, 40, 20)]
    [InlineData(ImageFit.Contain, 40, 120)]
    public void In_a_column_the_height_follows_the_width(ImageFit fit, int width, int height)
    {
        var image = new Image(new Bitmap(new(width, width / 2))) { Fit = fit };
        using var ui = UiHarness.Show(new Column { image });

        Assert.Equal(new Size(240, height), image.Bounds.Size);
    }

    [Fact]
    public void Fine_detail_averages_out_when_a_picture_is_made_small()
    {
        var stripes = new Bitmap(new(400, 400));
        stripes.CopyFrom(
            [.. Enumerable.Range(0, 400 * 400).Select(i => (byte)(i % 4 == 0 ? 255 : 0))],
            PixelLayout.Gray8
        );

        var picture = Sketch.Render(new Image(stripes), new(19, 19));

        Assert.All(Sketch.PointsOf(new(picture.Size)), point => Assert.InRange(picture[point].G, 48, 80));
    }

    [Theory]
    [InlineData(PixelLayout.Rgb24, 200, 100, 50)]
    [InlineData(PixelLayout.Bgr24, 50, 100, 200)]
    [InlineData(PixelLayout.Rgba32, 40, 20, 10)]
    [InlineData(PixelLayout.Bgrx32, 50, 100, 200)]
    [InlineData(PixelLayout.Gray8, 200, 200, 200)]
    public void Raw_pixels_are_read_by_their_layout_and_stride(PixelLayout layout, byte red, byte green, byte blue)
    {
        var bitmap = new Bitmap(new(1, 2));

        bitmap.CopyFrom([9, 9, 9, 9, 9, 200, 100, 50, 51], layout, stride: 5);

        Assert.Equal(new Color(red, green, blue), Sketch.Render(new Image(bitmap), new(1, 2))[new(0, 1)]);
    }

    [Fact]
    public void A_frame_that_does_not_match_its_size_is_refused()
    {
        var image = new Image();

        var error = Assert.Throws<ArgumentException>(() => image.PushFrame(new byte[11], new(2, 2), PixelLayout.Rgb24));
        Assert.Contains("Check the size", error.Message);
        Assert.Throws<ArgumentException>(() => image.PushFrame(new byte[12], new(2, 2), PixelLayout.Rgb24, stride: -6));
        Assert.Throws<ArgumentOutOfRangeException>(() => image.PushFrame([], new(100_000, 100_000), PixelLayout.Gray8));
        Assert.Throws<ArgumentOutOfRangeException>(() => image.PushFrame([], default, PixelLayout.Gray8));
    }

    [Fact]
    public void A_producer_neither_waits_nor_allocates_nor_tears_the_frame_while_the_ui_is_stuck_in_painting()
    {
        var image = new Image();
        var behind = new Box();
        var frame = new byte[16 * 16 * 4];
        using var ui = UiHarness.Show(new Stack { behind, image });
        var allocated = -1L;
        var frames = ui.Screen.FrameCount;
        behind.OnPaint = () =>
        {
            behind.OnPaint = null;
            var producer = new Thread(Flood);
            producer.Start();
            producer.Join();
        };
        var shown = new List<uint>();
        image.Every(Ms(1), () => shown.Add(ui.Screen.FrameCount == frames + 1 ? MiddleOfGlass() : 0));

        ui.Run(() => Push(Red));

        Assert.Equal((0, 2L, Blue), (allocated, ui.Screen.FrameCount - frames, ui.Capture()[new(120, 160)]));
        Assert.Contains(0xFFFF0000, shown);

        uint MiddleOfGlass()
        {
            var pixels = new uint[240 * 320];
            ui.Module.Look(pixels, Rotation.None);
            return pixels[(160 * 240) + 120];
        }

        void Flood()
        {
            Push(Green);
            Push(Green);
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var i = 0; i <= 1000; i++)
            {
                Push(i < 1000 ? Green : Blue);
            }

            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // One transparent pixel has the widget behind painted first.
        void Push(Color color)
        {
            System.Runtime.InteropServices.MemoryMarshal.Cast<byte, Color>(frame.AsSpan()).Fill(color);
            frame[3] = 0;
            image.PushFrame(frame, new(16, 16), PixelLayout.Rgba32);
        }
    }

    [Fact]
    public void An_image_that_left_the_screen_comes_back_without_its_stale_frame()
    {
        var image = new Image();
        var page = new Stack { image };
        using var ui = UiHarness.Show(page);
        var empty = ui.Capture();
        var sent = ui.Run(() => image.PushFrame([255], new(1, 1), PixelLayout.Gray8));
        Assert.Equal(1, sent.Changed);

        ui.Run(() => page.Children.Remove(image));
        ui.Run(() => page.Add(image));

        Assert.Equal(empty, ui.Capture());
    }
}
