using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Hosting;

/// <summary>One screen's checked options, and the real or emulated wires that they call for.</summary>
internal sealed partial class ScreenWires
{
    public ScreenWires(Tft28UiBuilder builder, IServiceProvider services)
    {
        Options = OptionsOf(builder.Name, services);
        Logger = services.GetRequiredKeyedService<ScreenSlot>(builder.Name).Logger;
        Clock = new Clock(services.GetService<TimeProvider>());
        if (Options.Board is var (board, own) && own?.Name != Options.Module?.Name)
        {
            LogOtherModule(Logger, board, own?.Name, Options.Module?.Name);
        }

        if (Options.Simulator.Enabled)
        {
            // They describe the real sensor, and would only make the emulated one miss.
            Options.Touch.Calibration = null;
            Options.Touch.CalibrationFile = null;
            Emulator = Emulate(Options);
        }

        // Real chips need real waits, whatever time the application runs on.
        Ports = Emulator?.Ports
            ?? builder.Ports?.Invoke(services)
            ?? InputSetup.Bridge(builder, Options, services)
            ?? new DevicePorts { GpioChip = Options.Pins.Chip };
    }

    public Tft28Options Options { get; }

    public ILogger Logger { get; }

    public Clock Clock { get; }

    /// <summary>The emulated chips that the screen starts on.</summary>
    public EmulatedModule? Emulator { get; }

    public IPorts Ports { get; }

    public EmulatedModule Emulate(HardwareOptions options)
    {
        var module = new EmulatedModule(options, Clock) { TakesBusTime = true };
        module.Violated += rule => LogViolation(Logger, rule);
        return module;
    }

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

    [LoggerMessage(
        LogLevel.Warning,
        "The board {Board} has the module {Own}, but Tft28:Module is {Module}, which now runs with that board's pins and clock. If that is not meant, remove one of the two."
    )]
    private static partial void LogOtherModule(ILogger logger, string board, string? own, string? module);

    [LoggerMessage(LogLevel.Error, "A rule of the emulated module was broken: {Rule}")]
    private static partial void LogViolation(ILogger logger, string rule);
}
