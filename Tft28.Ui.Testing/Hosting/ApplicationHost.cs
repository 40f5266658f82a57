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
    HarnessState state,
    FailureQueue failures
)
{
    /// <summary>Registers the application. It is null if the harness hosts none.</summary>
    public Action<IServiceCollection, IConfiguration>? AddServices { get; private set; }

    public void Start(Action<IServiceCollection, IConfiguration> addServices)
    {
        AddServices = addServices;
        var application = new HostedApplication(BuildHost(addServices), options, failures.Add, pump.TickForServices);
        time.Attach(application);
        if (options.Rotation == Rotation.None)
        {
            pump.Screen.Rotation = application.Services.GetRequiredService<IOptions<Tft28Options>>().Value.Rotation;
        }

        application.Start();
        pump.Settle();
    }

    /// <param name="cutPower">Whether all that the application saves as it stops is lost.</param>
    public void Stop(bool cutPower)
    {
        if (cutPower)
        {
            state.DiscardWritesOf(ShutDown);
        }
        else
        {
            ShutDown();
        }
    }

    /// <summary>An application stops the screen in its turn among its services. Without one, this does.</summary>
    private void ShutDown()
    {
        time.Application?.Stop();
        pump.StopScreen();
        time.Application?.DisposeServices();
        time.Detach();
    }

    private IHost BuildHost(Action<IServiceCollection, IConfiguration> addServices)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration.AddConfiguration(options.Configuration);
        builder.ConfigureContainer(new DefaultServiceProviderFactory(new() { ValidateScopes = true }));
        addServices(builder.Services, builder.Configuration);
        builder.Services.AddSingleton<TimeProvider>(time.Provider);
        builder.Services.AddSingleton(_ => new StateLocation(state.Folder, IsInTest: true));
        builder.Services.AddTft28Ui().UseScreen(pump.Screen, pump.StopScreen);
        if (sensor is not null)
        {
            builder.Services.AddSingleton(_ => CreateCalibrationStore(sensor));
        }

        return builder.Build();
    }

    private CalibrationStore CreateCalibrationStore(ITouchSensor touch) =>
        new(
            new() { StateDirectory = state.Folder },
            touch,
            pump.Module.Model.Size,
            options.Logger ?? NullLogger.Instance
        );
}
