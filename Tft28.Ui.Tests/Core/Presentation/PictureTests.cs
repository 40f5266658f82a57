using System.Runtime.InteropServices;

namespace Tft28.Ui.Tests.Core;

public class PictureTests
{
    [Theory]
    [InlineData(1, 1, PixelFormat.Rgb565)]
    [InlineData(1, 70, PixelFormat.Rgb666)]
    [InlineData(3, 9, PixelFormat.Rgb565)]
    [InlineData(16, 5, PixelFormat.Rgb565)]
    [InlineData(135, 67, PixelFormat.Rgb666)]
    [InlineData(4096, 3, PixelFormat.Rgb565)]
    [InlineData(2, 4096, PixelFormat.Rgb565)]
    public void At_any_size_the_planned_windows_carry_every_change(int width, int height, PixelFormat format)
    {
        var size = new Size(width, height);
        var random = new Random(width);
        var depth = format.BytesPerPixel();
        var latest = new Picture(size, format);
        var shadow = new Picture(size, format);
        var planner = new WindowPlanner(size);
        var whole = new Rect(size);
        var glass = new byte[width * height * depth];
        var wire = new byte[(width * height * depth) + PixelKernels.Slack];
        using var surface = new Surface(size);
        for (var frame = 0; frame < 20; frame++)
        {
            for (var i = 0; i < 9; i++)
            {
                var x = random.Next(width);
                var y = random.Next(height);
                var area = Rect.FromEdges(x, y, i == 0 ? width : random.Next(x, width) + 1, random.Next(y, height) + 1);
                surface.Fill(
                    area,
                    new Color((byte)random.Next(256), (byte)random.Next(256), (byte)random.Next(256)) with
                    {
                        A = (byte)(i % 2 == 0 ? 255 : 99),
                    }
                );
                latest.Pack(surface, area);
                shadow.Sync(latest, area, planner.Changed);
            }

            foreach (var window in planner.Plan(new(0.5, 3, 2)))
            {
                var pixels = shadow.Read(window, wire);
                for (var row = 0; row < window.Height; row++)
                {
                    pixels
                        .Slice(row * window.Width * depth, window.Width * depth)
                        .CopyTo(glass.AsSpan((((window.Y + row) * width) + window.X) * depth));
                }
            }

            var fresh = new Picture(size, format);
            fresh.Pack(surface, whole);
            Assert.True(fresh.Read(whole, wire).SequenceEqual(glass));
        }
    }

    [Theory]
    [InlineData(PixelFormat.Rgb565)]
    [InlineData(PixelFormat.Rgb666)]
    [InlineData(PixelFormat.Rgb888)]
    public void Pixels_that_are_unpacked_and_packed_again_keep_their_exact_colour(PixelFormat format)
    {
        var random = new Random(1);
        var size = new Size(37, 5);
        var area = new Rect(size);
        using var surface = new Surface(size);
        for (var y = 0; y < size.Height; y++)
        {
            random.NextBytes(MemoryMarshal.AsBytes(surface.Row(0, y, size.Width)));
        }

        var original = new Picture(size, format);
        original.Pack(surface, area);
        surface.Clear(area);

        original.Unpack(area, surface);

        var copy = new Picture(size, format);
        copy.Pack(surface, area);
        Assert.Equal(original.Read(area, new byte[1024]), copy.Read(area, new byte[1024]));
    }
}
