using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>
/// Builds one screen from its builder and its options, and gives the screen and its parts to other services. Each is
/// built once, at its first use, and what fails is tried again at the next. Nothing is driven here: that is the job of
/// <see cref="ScreenService"/>.
/// </summary>
internal sealed partial class ScreenFactory(Tft28UiBuilder builder, IServiceProvider services)
    : IAsyncDisposable,
        IDisposable
{
    private readonly Lock _gate = new();
    private readonly Dictionary<Screen, Visits> _visits = [];
    private object? _optionsLock;
    private object? _portsLock;
    private object? _screenLock;
    private Tft28Options? _options;
    private IPorts? _ports;
    private HostedScreen? _screen;
    private PlaceholderScreen? _placeholder;
    private bool? _isRequired;

    public ILogger Logger { get; } =
        services
            .GetRequiredService<ILoggerFactory>()
            .CreateLogger(builder.Name == "" ? "Tft28.Ui" : $"Tft28.Ui.{builder.Name}");

    public Clock Clock { get; } = new(services.GetService<TimeProvider>());

    /// <summary>
    /// Called as the options are read and before they are checked, so it counts even if a key is wrong.
    /// </summary>
    public void SetRequired(bool isRequired) => _isRequired = isRequired;

    /// <summary>Whether the application must stop if the screen cannot run.</summary>
    public bool IsRequired()
    {
        if (_isRequired is null)
        {
            try
            {
                // Reading the options calls SetRequired.
                ReadOptions();
            }
            catch (SetupException error) when (error.InnerException is OptionsValidationException)
            {
                // The start reports it.
            }
        }

        return _isRequired ?? true;
    }

    /// <summary>The real or emulated ports that the options call for.</summary>
    public IPorts GetPorts() => LazyInitializer.EnsureInitialized(ref _ports, ref _portsLock, CreatePorts);

    /// <summary>The screen on its configured devices, never a placeholder.</summary>
    public HostedScreen GetHostedScreen() =>
        LazyInitializer.EnsureInitialized(ref _screen, ref _screenLock, CreateScreen);

    public Screen GetScreen() =>
        builder.ForeignScreen ?? RealOrPlaceholder(real => real.Screen, placeholder => placeholder.Screen);

    public CalibrationStore GetCalibrations() =>
        RealOrPlaceholder(real => real.Calibrations, placeholder => placeholder.Calibrations)
        ?? throw new SetupException(
            $"There is no touch controller to calibrate.\nSet {GetOptions().NameOf("Touch.Controller")}."
        );

    /// <summary>A placeholder has its own, so that the real screen is never left without any.</summary>
    public Visits GetVisits()
    {
        var screen = GetScreen();
        lock (_gate)
        {
            if (!_visits.TryGetValue(screen, out var visits))
            {
                visits = builder.CreateVisits!(screen);
                _visits.Add(screen, visits);
            }

            return visits;
        }
    }

    public ValueTask DisposeAsync() => _placeholder?.DisposeAsync() ?? ValueTask.CompletedTask;

    public void Dispose() => DisposeAsync().AsTask().GetAwaiter().GetResult();

    [LoggerMessage(
        LogLevel.Warning,
        "The board {Board} has the module {Own}, but {Setting} is {Module}, which now runs with that board's pins "
            + "and clock. If that is not meant, remove one of the two."
    )]
    private static partial void LogOtherModule(
        ILogger logger,
        string board,
        string? own,
        string setting,
        string? module
    );

    /// <summary>
    /// While an optional screen cannot be built, the services that take a part of it get a placeholder's, and still
    /// start.
    /// </summary>
    private T RealOrPlaceholder<T>(Func<HostedScreen, T> ofReal, Func<PlaceholderScreen, T> ofPlaceholder)
    {
        try
        {
            return ofReal(GetHostedScreen());
        }
        catch (Exception) when (!IsRequired())
        {
            lock (_gate)
            {
                _placeholder ??= new PlaceholderScreen(services, Clock, Logger);
                return ofPlaceholder(_placeholder);
            }
        }
        catch (SetupException error)
        {
            SetupFailureExit.KeepOutOfConsoleLog(error, services);
            throw;
        }
    }

    private Tft28Options ReadOptions()
    {
        try
        {
            return services.GetRequiredService<IOptionsMonitor<Tft28Options>>().Get(builder.Name);
        }
        catch (OptionsValidationException error)
        {
            throw new SetupException(string.Join('\n', error.Failures), error);
        }
    }

    private Tft28Options GetOptions() =>
        LazyInitializer.EnsureInitialized(ref _options, ref _optionsLock, PrepareOptions);

    private Tft28Options PrepareOptions()
    {
        var options = ReadOptions();
        if (options.Board is { } board && board.Module?.Name != options.Module?.Name)
        {
            LogOtherModule(Logger, board.Name, board.Module?.Name, options.NameOf("Module"), options.Module?.Name);
        }

        if (options.Simulator.Enabled)
        {
            // They describe the real sensor, and would only make the emulated one miss.
            options.Touch.Calibration = null;
            options.Touch.CalibrationFile = null;
        }

        return options;
    }

    private IPorts CreatePorts()
    {
        var options = GetOptions();
        if (options.Simulator.Enabled)
        {
            var simulator = services.GetRequiredKeyedService<ISimulator>(builder.Name);
            return simulator.CreatePorts(options, Clock, Logger);
        }

        // Real chips need real waits, whatever time the application runs on, so these ports do not get the clock.
        return builder.Ports?.Invoke(services)
            ?? InputSetup.Bridge(builder, options, services)
            ?? new DevicePorts { GpioChip = options.Pins.Chip };
    }

    private HostedScreen CreateScreen()
    {
        var options = GetOptions();
        var ports = GetPorts();
        var isSimulated = options.Simulator.Enabled;

        var customDisplay = isSimulated ? null : builder.Display?.Invoke(services);
        var display = customDisplay ?? Hardware.CreateDisplay(options, ports, Logger);
        var displayName = customDisplay?.GetType().Name ?? (display as IPanel)?.Model.Name ?? display.ToString()!;

        var customTouch = isSimulated ? null : builder.Touch?.Invoke(services);
        var touch = customTouch ?? Hardware.CreateTouch(options, ports, display.Size);

        var screen = new Screen(display, touch, Clock, Logger)
        {
            NameOfSetting = options.NameOf,
            Rotation = options.Rotation,
            BlockedAfter = options.BlockedAfter,
            Brightness = options.Backlight.Brightness,
        };
        var hosted = new HostedScreen(screen, options, display, displayName);
        if (touch is not null)
        {
            // The emulated sensor is not the real one, so neither may get the other's calibration.
            var storeName = isSimulated ? $"{builder.Name}simulator" : builder.Name;
            hosted.Calibrations = new CalibrationStore(options, touch, display.Size, Logger, storeName);
            var stored = hosted.Calibrations.Load();
            if (stored is { } calibration)
            {
                screen.TouchCalibration = calibration;
            }
        }

        foreach (var source in InputSetup.Sources(builder, options, services, ports, Clock, Logger))
        {
            screen.AddInput(source);
        }

        return hosted;
    }
}
