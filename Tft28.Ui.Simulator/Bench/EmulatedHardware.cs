using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Simulator;

/// <summary>The emulated chips under a simulated screen, which can be exchanged while it runs.</summary>
internal sealed partial class EmulatedHardware
{
    private readonly Clock _clock;
    private readonly ILogger _logger;
    private HostedScreen? _hosted;

    public EmulatedHardware(HardwareOptions options, Clock clock, ILogger logger)
    {
        _clock = clock;
        _logger = logger;
        Options = options;
        Module = CreateModule(options);
    }

    /// <summary>The chips.</summary>
    public EmulatedModule Module { get; private set; }

    /// <summary>What they were built from.</summary>
    public HardwareOptions Options { get; private set; }

    /// <summary>What writing to them costs.</summary>
    public DisplayCost Cost { get; private set; }

    /// <summary>Takes the screen that the host has built on the first chips.</summary>
    public void Attach(HostedScreen hosted)
    {
        _hosted = hosted;
        Cost = hosted.DisplayCost;
    }

    /// <summary>
    /// Builds other chips with their drivers, and moves the screen there. The properties change at once. Await one call
    /// before the next.
    /// </summary>
    /// <exception cref="SetupException">The options cannot work. Nothing has changed.</exception>
    public Task ReplaceAsync(HardwareOptions options)
    {
        var hosted = _hosted ?? throw new InvalidOperationException("No screen is attached yet.");
        var module = CreateModule(options);
        var display = Hardware.CreateDisplay(options, module.Ports, _logger);
        var touch = Hardware.CreateTouch(options, module.Ports, display.Size);
        var moved = hosted.Screen.ReplaceDevicesAsync(display, touch);
        Module = module;
        Options = options;
        Cost = display.Cost;

        // Under a name that no start reads, since a start brings the configured sensor back.
        hosted.Calibrations = touch is null
            ? null
            : new CalibrationStore(options, touch, display.Size, _logger, "simulator-choice");
        return moved;
    }

    [LoggerMessage(LogLevel.Error, "A rule of the emulated module was broken: {Rule}")]
    private static partial void LogViolation(ILogger logger, string rule);

    private EmulatedModule CreateModule(HardwareOptions options)
    {
        var module = new EmulatedModule(options, _clock) { TakesBusTime = true };
        module.Violated += rule => LogViolation(_logger, rule);
        return module;
    }
}
