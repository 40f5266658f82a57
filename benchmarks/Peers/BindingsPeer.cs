using System.Device.Gpio;
using System.Device.Spi;
using Iot.Device.Graphics;
using Iot.Device.Ili934x;
using SkiaSharp;

namespace Tft28.Ui.Benchmarks;

/// <summary>A peer's figures, as means per frame.</summary>
internal sealed record PeerFigures(double Bytes, double Transfers, double BusMs, double CpuUs, double Allocated);

/// <summary>What a .NET program does without this framework: it redraws the frame with Skia and hands it to the Ili9341 of Iot.Device.Bindings.</summary>
internal static class BindingsPeer
{
    private const int Width = 240;
    private const int Height = 320;

    public static PeerFigures Measure(string scene)
    {
        using var spi = new CountingSpi();
        using var gpio = new GpioController(new IdlePins());
        using var panel = new PortraitPanel(spi, gpio);
        using var image = new SkiaImage();
        using var canvas = new SKCanvas(image.Bitmap);
        using var scenes = new HandDrawnScenes(canvas);
        Show(-1);
        (spi.Bytes, spi.Transfers) = (0, 0);
        Play();
        var (bytes, transfers) = (spi.Bytes, spi.Transfers);
        var (time, allocated) = Timing.Measure(Play);
        return new(SceneMeter.Mean(bytes), SceneMeter.Mean(transfers), SceneMeter.Mean(SceneMeter.BusMilliseconds(bytes, transfers)), SceneMeter.Mean(time), SceneMeter.Mean(allocated));

        void Play() => Enumerable.Range(0, Scene.Frames).ToList().ForEach(Show);

        // The binding's own comparison with the frame before is on, which is its best case.
        void Show(int n)
        {
            scenes.Draw(scene, n);
            panel.DrawBitmap(image, default, new System.Drawing.Rectangle(0, 0, Width, Height), update: false);
            panel.SendFrame(false);
        }
    }

    private sealed class PortraitPanel(SpiDevice spi, GpioController gpio) : Ili9341(spi, dataCommandPin: 0, resetPin: -1, gpioController: gpio, shouldDispose: false)
    {
        public override int ScreenWidth => Width;

        public override int ScreenHeight => Height;
    }

    private sealed class SkiaImage() : BitmapImage(BindingsPeer.Width, BindingsPeer.Height, BindingsPeer.Width * 4, PixelFormat.Format32bppArgb)
    {
        public SKBitmap Bitmap { get; } = new(BindingsPeer.Width, BindingsPeer.Height, SKColorType.Bgra8888, SKAlphaType.Premul);

        public override Span<byte> AsByteSpan() => Bitmap.GetPixelSpan();

        public override System.Drawing.Color GetPixel(int x, int y) => System.Drawing.Color.FromArgb(BitConverter.ToInt32(AsByteSpan()[(4 * ((y * Width) + x))..]));

        public override void SetPixel(int x, int y, System.Drawing.Color color) => throw new NotSupportedException();

        public override void SaveToStream(Stream stream, ImageFileType format) => throw new NotSupportedException();

        public override IGraphics GetDrawingApi() => throw new NotSupportedException();

        protected override void Dispose(bool disposing) => Bitmap.Dispose();
    }

    private sealed class CountingSpi : SpiDevice
    {
        public long Bytes { get; set; }

        public long Transfers { get; set; }

        public override SpiConnectionSettings ConnectionSettings { get; } = new(0);

        public override void Write(ReadOnlySpan<byte> buffer) => (Bytes, Transfers) = (Bytes + buffer.Length, Transfers + 1);

        public override void Read(Span<byte> buffer) => throw new NotSupportedException();

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Write(writeBuffer);
    }

    private sealed class IdlePins : GpioDriver
    {
        protected override int PinCount => 1;

        protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

        protected override PinMode GetPinMode(int pinNumber) => PinMode.Output;

        protected override PinValue Read(int pinNumber) => PinValue.Low;

        protected override void OpenPin(int pinNumber)
        {
        }

        protected override void ClosePin(int pinNumber)
        {
        }

        protected override void SetPinMode(int pinNumber, PinMode mode)
        {
        }

        protected override void Write(int pinNumber, PinValue value)
        {
        }

        protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) => throw new NotSupportedException();

        protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw new NotSupportedException();

        protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => throw new NotSupportedException();
    }
}
