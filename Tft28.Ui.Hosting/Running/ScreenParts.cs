using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>Puts a screen together from its wires and its builder. Nothing is driven yet.</summary>
internal sealed class ScreenParts
{
    public ScreenParts(Tft28UiBuilder builder, ScreenWires wires, IServiceProvider services)
    {
        var options = wires.Options;
        var ports = wires.Ports;
        var isReal = wires.Emulator is null;
        var ownDisplay = isReal ? builder.Display?.Invoke(services) : null;
        Display = ownDisplay ?? Hardware.CreateDisplay(options, ports, wires.Logger);
        DisplayName = ownDisplay?.GetType().Name ?? (Display as IPanel)?.Model.Name ?? options.Framebuffer;

        var touch = (isReal ? builder.Touch?.Invoke(services) : null)
            ?? Hardware.CreateTouch(options, ports, Display.Size);
        Screen = new Screen(Display, touch, wires.Clock, wires.Logger)
        {
            Rotation = options.Rotation,
            BlockedAfter = options.BlockedAfter,
            Brightness = options.Backlight.Brightness,
        };
        if (touch is not null)
        {
            // The emulated sensor is not the real one, so neither may get the other's calibration.
            Calibrations = new CalibrationStore(
                options,
                touch,
                Display.Size,
                wires.Logger,
                isReal ? builder.Name : $"{builder.Name}simulator"
            );
            if (Calibrations.Load() is { } calibration)
            {
                Screen.TouchCalibration = calibration;
            }
        }

        foreach (var source in InputSetup.Sources(builder, options, services, ports, wires.Clock, wires.Logger))
        {
            Screen.AddInput(source);
        }
    }

    public IDisplay Display { get; }

    public string DisplayName { get; }

    public Screen Screen { get; }

    public CalibrationStore? Calibrations { get; set; }
}
