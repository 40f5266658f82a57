using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Testing;

// A whole application, with its services, on the harness's screen and clock.
public sealed partial class UiHarness
{
    private readonly Lazy<DirectoryInfo> _stateFolder = new(() => Directory.CreateTempSubdirectory("tft28-"));
    private ServiceProvider? _application;
    private IHostedService[] _hosted = [];

    /// <summary>The services that pages are built from.</summary>
    /// <exception cref="UiTestException">The harness was given none.</exception>
    public IServiceProvider Services => Screen.Services ?? throw new UiTestException("This harness has no services. Start it with UiHarness.Host, or set HarnessOptions.Services.");

    /// <summary>
    /// Starts an application as its host would: its home page, shell, overlays, visits and hosted services. The
    /// <see cref="TimeProvider"/> service is the fake clock, and a calibration is saved to a folder that goes with the harness.
    /// </summary>
    /// <param name="addServices">Registers the application, with its <c>AddTft28Ui</c>, and then any fakes.</param>
    /// <param name="options">The module and the rest. Unless they turn the picture, it lies as the application has configured.</param>
    public static UiHarness Host(Action<IServiceCollection> addServices, HarnessOptions? options = null) => Start(options, ui => ui.StartApplication(addServices));

    private void StartApplication(Action<IServiceCollection> addServices)
    {
        var services = new ServiceCollection();
        addServices(services);
        services.AddSingleton<TimeProvider>(Time).AddTft28Ui().UseScreen(Screen);
        if (_touch is { } touch)
        {
            services.AddSingleton(_ => new CalibrationStore(new() { StateDirectory = _stateFolder.Value.FullName }, touch, Module.Model.Size, _options.Logger ?? NullLogger.Instance));
        }

        _application = services.BuildServiceProvider(validateScopes: true);
        if (_options.Rotation == Rotation.None)
        {
            Screen.Rotation = _application.GetRequiredService<IOptions<Tft28Options>>().Value.Rotation;
        }

        _hosted = [.. _application.GetServices<IHostedService>()];
        var phased = _hosted.OfType<IHostedLifecycleService>().ToList();
        Await(async () =>
        {
            await InTurnAsync(phased.Select(service => service.StartingAsync(default)));
            await InTurnAsync(_hosted.Select(service => service.StartAsync(default)));
            await InTurnAsync(phased.Select(service => service.StartedAsync(default)));
        });
    }

    private void StopApplication()
    {
        if (_application is { } application)
        {
            _application = null;

            // Away from the test's context, since this thread waits.
            Task.Run(async () =>
            {
                var phased = _hosted.Reverse().OfType<IHostedLifecycleService>().ToList();
                await InTurnAsync(phased.Select(service => service.StoppingAsync(default)));
                await InTurnAsync(_hosted.Reverse().Select(service => service.StopAsync(default)));
                await InTurnAsync(phased.Select(service => service.StoppedAsync(default)));
                await application.DisposeAsync();
            }).GetAwaiter().GetResult();
        }

        if (_stateFolder.IsValueCreated && Directory.Exists(_stateFolder.Value.FullName))
        {
            _stateFolder.Value.Delete(recursive: true);
        }
    }

    private static async Task InTurnAsync(IEnumerable<Task> steps)
    {
        foreach (var step in steps)
        {
            await step;
        }
    }

    /// <summary>Runs work on the UI thread to its end, with time passing for it.</summary>
    private void Await(Func<Task> work)
    {
        var task = Task.CompletedTask;
        Run(() => task = work());
        for (var limit = Screen.Clock.Now + LongestSettling; !task.IsCompleted; Advance(Tick))
        {
            if (Screen.Clock.Now > limit)
            {
                throw new UiTestException($"The hosted services did not start in {LongestSettling.TotalSeconds} s of the fake clock. Replace the one that waits with a fake.");
            }
        }

        task.GetAwaiter().GetResult();
    }
}
