using System.CommandLine;
using System.Globalization;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>Measures touch on the three real threads, with emulated transfers that take their bus time.</summary>
internal static class LatencyCommand
{
    private const int Presses = 100;

    /// <summary>The first presses run code that has yet to be compiled.</summary>
    private const int WarmUpPresses = 40;

    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(70);
    private static readonly TimeSpan FullFramesTime = TimeSpan.FromSeconds(3);

    public static Command Create()
    {
        var command = new Command(
            "latency",
            "Measures, in real time at 32 MHz, from a touch to the last pixel of a pressed key, "
                + "and the touch rate during full frames."
        );
        command.SetAction(
            async (_, _) =>
            {
                Console.WriteLine(
                    "touch chip   to glass, ms: median      p95    worst   samples/s during full frames   frames/s"
                );
                await MeasureAsync(TouchController.Ft6336);
                await MeasureAsync(TouchController.Xpt2046);
            }
        );
        return command;
    }

    private static async Task MeasureAsync(TouchController chip)
    {
        var options = new HardwareOptions
        {
            Module = PanelModels.TftH028A1,
            Spi = { ClockHz = SceneMeter.ReferenceClockHz },
            Touch = { Controller = chip },
            Refresh = null,
        };
        EmulatedModule.Complete(options);
        var clock = new Clock();
        var module = new EmulatedModule(options, clock) { TakesBusTime = true };
        var display = new WatchedDisplay(Hardware.CreateDisplay(options, module.Ports), clock);
        var sensor = new CountedSensor(Hardware.CreateTouch(options, module.Ports, display.Size)!);
        var key = new Button("5")
        {
            Position = new(85, 128),
            Width = 69,
            Height = 56,
        };
        var finger = new Point(120, 156);
        var page = new Stack { Background = Brush.Background, Children = { key } };
        var screen = new Screen(display, sensor, clock) { Content = page };
        await using var runner = await ScreenRunner.StartAsync(screen);
        await screen.WhenShownAsync();

        List<double> times = [];
        for (var press = 0; press < WarmUpPresses + Presses; press++)
        {
            await Task.Delay(press == 0 ? 8 * Rest : Rest, clock.Time);
            var shown = display.NextFrameAsync();
            var start = clock.Now;
            module.Touch(finger);
            var latency = await shown - start;
            times.Add(latency.TotalMilliseconds);
            await Task.Delay(Rest / 2, clock.Time);
            module.Lift();
        }

        await Task.Delay(Rest, clock.Time);
        module.Touch(finger);
        await screen.InvokeAsync(() =>
            page.EveryFrame(time =>
                page.Background = new Color((byte)(time.TotalMilliseconds / 2), 0, (byte)(time.TotalMilliseconds / 3))
            )
        );
        await Task.Delay(4 * Rest, clock.Time);
        var reads = sensor.Reads;
        var frames = display.Frames;
        var from = clock.Now;
        await Task.Delay(FullFramesTime, clock.Time);
        var seconds = (clock.Now - from).TotalSeconds;
        var readsPerSecond = (sensor.Reads - reads) / seconds;
        var framesPerSecond = (display.Frames - frames) / seconds;
        var sorted = times.Skip(WarmUpPresses).Order().ToList();
        Console.WriteLine(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{chip, -10}{sorted[Presses / 2], 23:F1}{sorted[Presses * 95 / 100], 9:F1}{sorted[^1], 9:F1}"
                    + $"{readsPerSecond, 31:F1}{framesPerSecond, 11:F1}"
            )
        );
    }

    private sealed class WatchedDisplay(IDisplay inner, Clock clock) : IDisplay
    {
        private TaskCompletionSource<TimeSpan>? _next;

        public int Frames { get; private set; }

        public Size Size => inner.Size;

        public DisplayCost Cost => inner.Cost;

        public Task<TimeSpan> NextFrameAsync()
        {
            _next = new(TaskCreationOptions.RunContinuationsAsynchronously);
            return _next.Task;
        }

        public void Open() => inner.Open();

        public void Write(Rect window, ReadOnlySpan<byte> pixels) => inner.Write(window, pixels);

        public void Present()
        {
            inner.Present();
            Frames++;
            _next?.TrySetResult(clock.Now);
        }

        public void Close() => inner.Close();
    }

    private sealed class CountedSensor(ITouchSensor inner) : ITouchSensor
    {
        public int Reads { get; private set; }

        public TouchKind Kind => inner.Kind;

        public TouchCalibration Calibration => inner.Calibration;

        public bool NeedsPolling => inner.NeedsPolling;

        public void Open(Action wake) => inner.Open(wake);

        public int Read(Span<TouchSample> samples)
        {
            Reads++;
            return inner.Read(samples);
        }

        public void Close() => inner.Close();
    }
}
