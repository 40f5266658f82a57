using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>Runs one screen for the life of the host. It starts first, so that nothing else runs on a device that is set up wrongly.</summary>
internal sealed partial class ScreenService(Tft28UiBuilder builder, IServiceProvider services) : IHostedLifecycleService, IAsyncDisposable, IDisposable
{
    /// <summary>What has been started, the latest on top.</summary>
    private readonly Stack<IAsyncDisposable> _running = [];

    public async Task StartingAsync(CancellationToken cancellationToken)
    {
        try
        {
            if (builder.ForeignScreen is { } foreign)
            {
                Show(foreign, OpenScope());
                return;
            }

            await OpenAsync(services.GetRequiredKeyedService<ScreenWires>(builder.Name), services.GetRequiredKeyedService<ScreenParts>(builder.Name));
        }
        catch
        {
            await DisposeAsync();
            throw;
        }
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => DisposeAsync().AsTask().WaitAsync(cancellationToken);

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        while (_running.TryPop(out var part))
        {
            await part.DisposeAsync();
        }
    }

    public void Dispose() => DisposeAsync().AsTask().GetAwaiter().GetResult();

    [LoggerMessage(LogLevel.Information, "{Display} is running at {Size}. A full frame takes about {Milliseconds:F0} ms on its bus.")]
    private static partial void LogStarted(ILogger logger, string display, Size size, double milliseconds);

    [LoggerMessage(LogLevel.Critical, "The screen has died, so the application stops.")]
    private static partial void LogDeath(ILogger logger, Exception error);

    // The host's token is left out: a start takes under half a second, and one that is cut short would end in an exception.
    private async Task OpenAsync(ScreenWires wires, ScreenParts parts)
    {
        var (screen, scope) = (parts.Screen, OpenScope());
        if (wires.Emulator is { } emulator)
        {
            var simulator = services.GetRequiredKeyedService<ISimulator>(builder.Name);
            _running.Push(await simulator.StartAsync(emulator, screen, wires.Options.Simulator, CancellationToken.None));
        }

        // Posted before the start, the page is built while the panel resets, and is in the very first frame.
        var page = screen.InvokeAsync(() => Show(screen, scope));
        var runner = await ScreenRunner.StartAsync(screen);
        _running.Push(runner);
        await page;

        var (size, cost) = (screen.Size, parts.Display.Cost);
        LogStarted(wires.Logger, parts.DisplayName, size, (cost.PerWindow + (cost.PerPixel * size.Width * size.Height)) / 1000);
        _ = StopHostIfDeadAsync(runner, wires.Logger);
    }

    private IServiceProvider OpenScope()
    {
        _ = builder.HomePage ?? throw new SetupException("The screen has no page to show.\nAdd one: services.AddTft28Ui().UseHomePage<YourPage>().");
        var scope = services.CreateAsyncScope();
        _running.Push(scope);
        return scope.ServiceProvider;
    }

    private void Show(Screen screen, IServiceProvider scope)
    {
        (screen.Services, screen.Care) = (services, services.GetRequiredService<IOptionsMonitor<Tft28Options>>().Get(builder.Name).Screen);
        builder.Preparations.ForEach(prepare => prepare(screen, scope));
        _ = builder.HasVisits ? services.GetRequiredKeyedService<Visits>(builder.Name) : null;
        screen.Navigator.Reset(builder.HomePage!);
    }

    private async Task StopHostIfDeadAsync(ScreenRunner runner, ILogger logger)
    {
        try
        {
            await runner.Completion;
        }
        catch (Exception error)
        {
            LogDeath(logger, error);
            Environment.ExitCode = error is SetupException ? SetupFailureExit.ExitCode : 1;
            services.GetService<IHostApplicationLifetime>()?.StopApplication();
        }
    }
}
