using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Testing;

// A whole application, with its services, on the harness's screen and clock.
public sealed partial class UiHarness
{
    private readonly Lazy<DirectoryInfo> _stateFolder = new(() => Directory.CreateTempSubdirectory("tft28-"));
    private HostedApplication? _application;
    private TimeSpan _applicationStart;
    private int _busySteps;
    private bool _isScreenStopped;

    /// <summary>The services that pages are built from.</summary>
    /// <exception cref="UiTestException">The harness was given none.</exception>
    public IServiceProvider Services =>
        Screen.Services
        ?? throw new UiTestException(
            "This harness has no services. Start it with UiHarness.Host, or set HarnessOptions.Services."
        );

    /// <summary>
    /// An application's ticks count from its start, so that its delays end on time whenever frames fall.
    /// </summary>
    private TimeSpan UntilNextTick =>
        _application is null
            ? Tick
            : Tick - TimeSpan.FromTicks((Screen.Clock.Now - _applicationStart).Ticks % Tick.Ticks);

    /// <summary>
    /// Starts an application as its host would: its home page, shell, overlays, visits and hosted services. The
    /// <see cref="TimeProvider"/> service is the fake clock, and the hosted services run in step with it. An exception
    /// in one fails the test. A calibration is saved to a folder that goes with the harness.
    /// </summary>
    /// <param name="addServices">Registers the application, with its <c>AddTft28Ui</c>, and then any fakes.</param>
    /// <param name="options">
    /// The module and the rest. Unless they turn the picture, it lies as the application has configured.
    /// </param>
    public static UiHarness Host(Action<IServiceCollection> addServices, HarnessOptions? options = null) =>
        Host((services, _) => addServices(services), options);

    /// <summary>
    /// Starts an application whose registrations read its configuration, which is
    /// <see cref="HarnessOptions.Configuration"/>.
    /// </summary>
    /// <inheritdoc cref="Host(Action{IServiceCollection}, HarnessOptions?)" path="/param"/>
    public static UiHarness Host(
        Action<IServiceCollection, IConfiguration> addServices,
        HarnessOptions? options = null
    ) => Start(options, ui => ui.StartApplication(addServices));

    private void StartApplication(Action<IServiceCollection, IConfiguration> addServices)
    {
        var builder = Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration.AddConfiguration(_options.Configuration);
        builder.ConfigureContainer(new DefaultServiceProviderFactory(new() { ValidateScopes = true }));
        addServices(builder.Services, builder.Configuration);
        builder.Services.AddSingleton<TimeProvider>(Time).AddTft28Ui().UseScreen(Screen, StopScreen);
        if (_touch is { } touch)
        {
            builder.Services.AddSingleton(_ => new CalibrationStore(
                new() { StateDirectory = _stateFolder.Value.FullName },
                touch,
                Module.Model.Size,
                _options.Logger ?? NullLogger.Instance
            ));
        }

        _application = new(builder.Build(), _options, _failures.Enqueue, TickForServices);
        _applicationStart = Screen.Clock.Now;
        if (_options.Rotation == Rotation.None)
        {
            Screen.Rotation = _application.Services.GetRequiredService<IOptions<Tft28Options>>().Value.Rotation;
        }

        _application.Start();
        Settle();
    }

    private void TickForServices()
    {
        if (!_isScreenStopped)
        {
            StepScreen();
        }

        Elapse(_application!.HasWork && ++_busySteps % MaxStepsAtOnce != 0 ? TimeSpan.Zero : UntilNextTick);
    }

    /// <summary>While a driver waits, the services go on, as they would on their own threads.</summary>
    private void WaitForDriver(TimeSpan duration)
    {
        if (_application is null)
        {
            Time.Advance(duration);
            return;
        }

        for (var end = Screen.Clock.Now + duration; Screen.Clock.Now < end; _application.Step())
        {
            Elapse(Clock.Earlier(UntilNextTick, end - Screen.Clock.Now));
        }
    }

    /// <summary>The application stops the screen in its turn among the hosted services.</summary>
    private void Stop()
    {
        _application?.Stop();
        StopScreen();
        _application?.DisposeServices();
        _application = null;
        if (_stateFolder.IsValueCreated && Directory.Exists(_stateFolder.Value.FullName))
        {
            _stateFolder.Value.Delete(recursive: true);
        }
    }

    private void StopScreen()
    {
        _isScreenStopped = true;
        _stepper.Dispose();
    }
}
