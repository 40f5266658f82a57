using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Testing;

/// <summary>A screen on emulated chips, with the real drivers between them. Whatever goes wrong is a failure.</summary>
internal sealed class EmulatedDevice
{
    public EmulatedDevice(HarnessOptions options, Clock clock, FailureQueue failures)
    {
        Module = new EmulatedModule(options, clock);
        Module.Violated += rule => failures.Add(new($"A rule of the emulated module was broken: {rule}"));
        var display = Hardware.CreateDisplay(options, Module.Ports, options.Logger);
        Format = display.Format;
        Sensor = Hardware.CreateTouch(options, Module.Ports, display.Size);
        Screen = new Screen(display, Sensor, clock, options.Logger)
        {
            Rotation = options.Rotation,
            Theme = options.Theme,
            ScalesToPanel = options.ScalesToPanel,
            Culture = options.Culture,
            Localizer = options.Localizer,
            Services = options.Services,
            Brightness = options.Backlight.Brightness,
        };
        Screen.AddInput(Input);
        Screen.Error += (_, error) =>
            failures.Add(new($"{error.WidgetPath ?? "Posted work"} threw: {error.Exception.Message}", error.Exception));
    }

    public EmulatedModule Module { get; }

    public Screen Screen { get; }

    public PixelFormat Format { get; }

    public ITouchSensor? Sensor { get; }

    public ScriptedInput Input { get; } = new();
}
