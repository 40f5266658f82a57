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
    private readonly ScreenSlot _slot = services.GetRequiredKeyedService<ScreenSlot>(builder.Name);
    private readonly TaskCompletionSource _stopping = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Task _retries = Task.CompletedTask;
    private IServiceProvider? _scope;
    private int _preparationsDone;

    public async Task StartingAsync(CancellationToken cancellationToken)
    {
        try
        {
            if (builder.ForeignScreen is { } foreign)
            {
                var scope = OpenScope();
                await foreign.InvokeAsync(() => Show(foreign, scope));
                _slot.Problem = null;
            }
            else if (_slot.IsRequired)
            {
                await OpenAsync();
            }
            else
            {
                _retries = KeepOpeningAsync();
            }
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

    public Task StopAsync(CancellationToken cancellationToken)
    {
        builder.StopForeignScreen?.Invoke();
        return DisposeAsync().AsTask().WaitAsync(cancellationToken);
    }

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        _stopping.TrySetResult();
        await _retries;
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

    [LoggerMessage(LogLevel.Error, "The screen could not start ({Failures} in a row). It is not required, and will be retried: {Reason}")]
    private static partial void LogRetry(ILogger logger, Exception? error, long failures, string reason);

    private async Task KeepOpeningAsync()
    {
        var (backoff, clock) = (new Backoff(), new Clock(services.GetService<TimeProvider>()));
        while (!_stopping.Task.IsCompleted)
        {
            try
            {
                await OpenAsync();
                return;
            }
            catch (Exception error)
            {
                var now = clock.Now;
                var isNews = backoff.Fail(now);
                var pause = _stopping.Task.WaitAsync(backoff.RetryAt - now, clock.Time);
                _slot.Problem = $"The screen could not start: {error.Message}";
                if (isNews)
                {
                    LogRetry(_slot.Logger, error is SetupException ? null : error, backoff.Failures, error.Message);
                }

                await pause.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    // A second attempt goes on where the first failed.
    // The host's token is left out: a start takes under half a second, and one that is cut short would end in an exception.
    private async Task OpenAsync()
    {
        var (wires, parts) = (services.GetRequiredKeyedService<ScreenWires>(builder.Name), services.GetRequiredKeyedService<ScreenParts>(builder.Name));
        var (screen, scope) = (parts.Screen, _scope ??= OpenScope());
        if (_slot.Runner is null && (wires.Options.Simulator.Enabled || wires.Options.Remote.Enabled))
        {
            var simulator = services.GetRequiredKeyedService<ISimulator>(builder.Name);
            _running.Push(await simulator.StartAsync(screen, wires.Emulator is null ? null : new EmulatedHardware(wires, parts), wires.Options));
        }

        // Posted before the start, the page is built while the panel resets, and is in the very first frame.
        var page = screen.InvokeAsync(() => Show(screen, scope));
        if (_slot.Runner is null)
        {
            _running.Push(_slot.Runner = wires.Options.Required ? await ScreenRunner.StartAsync(screen) : ScreenRunner.StartOptional(screen));
        }

        if (await Task.WhenAny(page, _stopping.Task) != page)
        {
            return;
        }

        await page;
        _slot.Problem = null;
        if (wires.Options.Required)
        {
            LogStart(parts);
            _ = StopHostIfDeadAsync(_slot.Runner, wires.Logger);
        }
        else
        {
            _ = LogStartOnceShownAsync(parts);
        }
    }

    private async Task LogStartOnceShownAsync(ScreenParts parts)
    {
        var shown = parts.Screen.WhenShownAsync();
        await shown.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (shown.IsCompletedSuccessfully)
        {
            LogStart(parts);
        }
    }

    private void LogStart(ScreenParts parts)
    {
        var (size, cost) = (parts.Screen.Size, parts.Display.Cost);
        LogStarted(_slot.Logger, parts.DisplayName, size, (cost.PerWindow + (cost.PerPixel * size.Width * size.Height)) / 1000);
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
        if (_preparationsDone == 0)
        {
            var options = services.GetRequiredService<IOptionsMonitor<Tft28Options>>().Get(builder.Name);
            (screen.Services, screen.Care, screen.ShowsErrors) = (services, options.Screen, options.ShowErrors);
            screen.Culture = options.Culture ?? screen.Culture;
        }

        for (; _preparationsDone < builder.Preparations.Count; _preparationsDone++)
        {
            builder.Preparations[_preparationsDone](screen, scope);
        }

        _ = builder.CreateVisits is null ? null : _slot.Visits;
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
