using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Testing;

/// <summary>
/// Builds an application around the harness's screen and clock, and shuts both down in a host's order.
/// </summary>
internal sealed class ApplicationHost(
    FramePump pump,
    TimeDriver time,
    ITouchSensor? sensor,
    HarnessOptions options,
    FailureQueue failures
)
{
    private readonly Lazy<DirectoryInfo> _stateFolder = new(() => Directory.CreateTempSubdirectory("tft28-"));

    public void Start(Action<IServiceCollection, IConfiguration> addServices)
    {
        var application = new HostedApplication(BuildHost(addServices), options, failures.Add, pump.TickForServices);
        time.Attach(application);
        if (options.Rotation == Rotation.None)
        {
            pump.Screen.Rotation = application.Services.GetRequiredService<IOptions<Tft28Options>>().Value.Rotation;
        }

        application.Start();
        pump.Settle();
    }

    /// <summary>
    /// An application stops the screen in its turn among the hosted services. Without one, this does.
    /// </summary>
    public void Stop()
    {
        time.Application?.Stop();
        pump.StopScreen();
        time.Application?.DisposeServices();
        time.Detach();
        if (_stateFolder.IsValueCreated && Directory.Exists(_stateFolder.Value.FullName))
        {
            _stateFolder.Value.Delete(recursive: true);
        }
    }

    private IHost BuildHost(Action<IServiceCollection, IConfiguration> addServices)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration.AddConfiguration(options.Configuration);
        builder.ConfigureContainer(new DefaultServiceProviderFactory(new() { ValidateScopes = true }));
        addServices(builder.Services, builder.Configuration);
        builder.Services.AddSingleton<TimeProvider>(time.Provider);
        builder.Services.AddTft28Ui().UseScreen(pump.Screen, pump.StopScreen);
        if (sensor is not null)
        {
            builder.Services.AddSingleton(_ => CreateCalibrationStore(sensor));
        }

        return builder.Build();
    }

    private CalibrationStore CreateCalibrationStore(ITouchSensor touch) =>
        new(
            new() { StateDirectory = _stateFolder.Value.FullName },
            touch,
            pump.Module.Model.Size,
            options.Logger ?? NullLogger.Instance
        );
}
