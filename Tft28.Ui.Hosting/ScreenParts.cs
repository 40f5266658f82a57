using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Hosting;

/// <summary>Puts a screen together from its options and its builder. Nothing is opened yet.</summary>
internal sealed partial class ScreenParts
{
    public ScreenParts(Tft28UiBuilder builder, IServiceProvider services)
    {
        Options = OptionsOf(builder.Name, services);
        var logger = Logger = services.GetRequiredService<ILoggerFactory>().CreateLogger(builder.Name == "" ? "Tft28.Ui" : $"Tft28.Ui.{builder.Name}");
        var clock = new Clock(services.GetService<TimeProvider>());
        if (Options.Simulator.Enabled)
        {
            Emulator = new EmulatedModule(Options, clock) { TakesBusTime = true };
            Emulator.Violated += rule => LogViolation(logger, rule);
        }

        // Real chips need real waits, whatever time the application runs on.
        var ports = Emulator?.Ports ?? builder.Ports?.Invoke(services) ?? InputSetup.Bridge(builder, Options, services)
            ?? new DevicePorts { GpioChip = Options.Pins.Chip };
        var ownDisplay = Emulator is null ? builder.Display?.Invoke(services) : null;
        var ownTouch = Emulator is null ? builder.Touch?.Invoke(services) : null;
        Display = ownDisplay ?? Hardware.CreateDisplay(Options, ports);
        DisplayName = ownDisplay?.GetType().Name ?? Options.Module!.Name;
        var touch = ownTouch ?? Hardware.CreateTouch(Options, ports, Display.Size);
        Screen = new Screen(Display, touch, clock, logger) { Rotation = Options.Rotation, Theme = builder.Theme };
        if (touch is not null)
        {
            Calibrations = new CalibrationStore(Options, touch, Display.Size, logger, builder.Name);
            if (Calibrations.Load() is { } calibration)
            {
                Screen.TouchCalibration = calibration;
            }
        }

        foreach (var source in InputSetup.Sources(builder, Options, services, ports, clock, logger))
        {
            Screen.AddInput(source);
        }
    }

    public Tft28Options Options { get; }

    public ILogger Logger { get; }

    public EmulatedModule? Emulator { get; }

    public IDisplay Display { get; }

    public string DisplayName { get; }

    public Screen Screen { get; }

    public CalibrationStore? Calibrations { get; }

    private static Tft28Options OptionsOf(string name, IServiceProvider services)
    {
        try
        {
            return services.GetRequiredService<IOptionsMonitor<Tft28Options>>().Get(name);
        }
        catch (OptionsValidationException error)
        {
            throw new SetupException(string.Join('\n', error.Failures), error);
        }
    }

    [LoggerMessage(LogLevel.Error, "A rule of the emulated module was broken: {Rule}")]
    private static partial void LogViolation(ILogger logger, string rule);
}
