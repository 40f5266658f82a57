using System.ComponentModel;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Hosting;

/// <summary>The emulated chips under a simulated screen, which can be exchanged while it runs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class EmulatedHardware
{
    private readonly ScreenWires _wires;
    private readonly ScreenParts _parts;

    internal EmulatedHardware(ScreenWires wires, ScreenParts parts)
    {
        _wires = wires;
        _parts = parts;
        Module = wires.Emulator!;
        Options = wires.Options;
        Cost = parts.Display.Cost;
    }

    /// <summary>The chips.</summary>
    public EmulatedModule Module { get; private set; }

    /// <summary>What they were built from.</summary>
    public HardwareOptions Options { get; private set; }

    /// <summary>What writing to them costs.</summary>
    public DisplayCost Cost { get; private set; }

    /// <summary>
    /// Builds other chips with their drivers, and moves the screen there. The properties change at once. Await one call
    /// before the next.
    /// </summary>
    /// <exception cref="SetupException">The options cannot work. Nothing has changed.</exception>
    public Task ReplaceAsync(HardwareOptions options)
    {
        var module = _wires.Emulate(options);
        var display = Hardware.CreateDisplay(options, module.Ports, _wires.Logger);
        var touch = Hardware.CreateTouch(options, module.Ports, display.Size);
        var moved = _parts.Screen.ReplaceDevicesAsync(display, touch);
        Module = module;
        Options = options;
        Cost = display.Cost;

        // Under a name that no start reads, since a start brings the configured sensor back.
        _parts.Calibrations = touch is null
            ? null
            : new CalibrationStore(options, touch, display.Size, _wires.Logger, "simulator-choice");
        return moved;
    }
}
