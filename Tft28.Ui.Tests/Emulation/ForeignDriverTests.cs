using System.Device.Gpio;
using System.Runtime.InteropServices;
using Iot.Device.Graphics;
using Iot.Device.Ili934x;
using Gdi = System.Drawing;
using ImageFormat = Iot.Device.Graphics.PixelFormat;

namespace Tft28.Ui.Tests.Hal;

/// <summary>
/// A driver that someone else wrote for real panels shows that the emulator is not just the mirror of ours.
/// </summary>
public class ForeignDriverTests
{
    [Fact]
    public void A_frame_drawn_by_the_iot_bindings_ili9341_appears_on_the_emulated_glass()
    {
        var rig = new Rig(new() { Module = PanelModels.Ili9341, Pins = { Dc = 25, Reset = 27 } });
        using var gpio = new GpioController(new WiredGpio(rig.Module.Ports));
        BitmapImage.RegisterImageFactory(new Images());
        using var driver = new Ili9341(
            new WiredSpi(new(0, 0) { ClockFrequency = 10_000_000 }, rig.Module.Ports),
            25,
            27,
            gpioController: gpio,
            shouldDispose: false
        );

        driver.ClearScreen(Gdi.Color.White, true);
        driver.FillRect(Gdi.Color.Red, 0, 0, 40, 20);
        driver.FillRect(Gdi.Color.Lime, 200, 0, 40, 20);
        driver.FillRect(Gdi.Color.Blue, 0, 300, 40, 20);
        driver.SendFrame(true);

        var expected = Enumerable
            .Range(0, 320 * 240)
            .Select(i =>
                (i % 240, i / 240) switch
                {
                    (< 40, < 20) => 0xFFFF0000,
                    (>= 200, < 20) => 0xFF00FF00,
                    (< 40, >= 300) => 0xFF0000FF,
                    _ => 0xFFFFFFFF,
                }
            );
        Assert.Equal(expected.ToArray(), rig.Look());

        // That driver's windows are one too large, and the emulator says so.
        Assert.Contains(rig.Violations, rule => rule.Contains("not within the memory", StringComparison.Ordinal));
    }

    private sealed class Images : IImageFactory
    {
        public BitmapImage CreateBitmap(int width, int height, ImageFormat pixelFormat) =>
            new Image(width, height, pixelFormat);

        public BitmapImage CreateFromStream(Stream file) => throw new NotSupportedException();
    }

    private sealed class Image(int width, int height, ImageFormat format)
        : BitmapImage(width, height, 4 * width, format)
    {
        private readonly int[] _pixels = new int[width * height];

        public override void SetPixel(int x, int y, Gdi.Color color) => _pixels[(y * Width) + x] = color.ToArgb();

        public override Gdi.Color GetPixel(int x, int y) => Gdi.Color.FromArgb(_pixels[(y * Width) + x]);

        public override Span<byte> AsByteSpan() => MemoryMarshal.AsBytes(_pixels.AsSpan());

        public override void SaveToStream(Stream stream, ImageFileType format) => throw new NotSupportedException();

        public override IGraphics GetDrawingApi() => throw new NotSupportedException();

        protected override void Dispose(bool disposing) { }
    }
}
