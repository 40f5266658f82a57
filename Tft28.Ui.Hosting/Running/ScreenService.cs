using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>
/// Runs one screen for the life of the host. It starts first, so that nothing else runs on a device that is set up
/// wrongly.
/// </summary>
internal sealed partial class ScreenService(Tft28UiBuilder builder, IServiceProvider services)
    : IHostedLifecycleService,
        IAsyncDisposable,
        IDisposable
{
    /// <summary>How long the other services wait for the pages, so that a page's clean-up can still use them.</summary>
    private static readonly TimeSpan HeadStart = TimeSpan.FromMilliseconds(500);

    /// <summary>The least time for the shell's services, which go after the screen.</summary>
    private static readonly TimeSpan MinScopeTime = TimeSpan.FromMilliseconds(500);

    /// <summary>What has been started, the latest on top.</summary>
    private readonly Stack<IAsyncDisposable> _running = [];
    private readonly ScreenSlot _slot = services.GetRequiredKeyedService<ScreenSlot>(builder.Name);
    private readonly TaskCompletionSource _stopping = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Clock _clock = new(services.GetService<TimeProvider>());
    private Task _retries = Task.CompletedTask;
    private Task? _ending;
    private Screen? _screen;
    private AsyncServiceScope? _scope;
    private TimeSpan? _stopBeganAt;
    private int _preparationsDone;

    public async Task StartingAsync(CancellationToken cancellationToken)
    {
        try
        {
            if (builder.ForeignScreen is { } foreign)
            {
                var scope = OpenScope();
                Adopt(foreign);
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
        catch (Exception error)
        {
            SetupFailureExit.KeepOutOfConsoleLog(error, services);
            await DisposeAsync();
            throw;
        }
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public async Task StoppingAsync(CancellationToken cancellationToken)
    {
        _stopBeganAt ??= _clock.Now;
        if (_screen is { } screen)
        {
            await screen
                .BeginStopAsync()
                .WaitAsync(HeadStart, _clock.Time, cancellationToken)
                .ConfigureAwait(
                    ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext
                );
        }
    }

    /// <summary>
    /// The wait comes after every service's stop, so that a page that overstays holds none of them up.
    /// </summary>
    public Task StopAsync(CancellationToken cancellationToken)
    {
        if (builder.ForeignScreen is null)
        {
            _ending ??= EndAsync();
        }

        return Task.CompletedTask;
    }

    public Task StoppedAsync(CancellationToken cancellationToken)
    {
        builder.StopForeignScreen?.Invoke();
        return DisposeAsync().AsTask().WaitAsync(cancellationToken);
    }

    public ValueTask DisposeAsync()
    {
        _ending ??= EndAsync();
        return new ValueTask(_ending);
    }

    public void Dispose() => DisposeAsync().AsTask().GetAwaiter().GetResult();

    [LoggerMessage(
        LogLevel.Information,
        "{Display} is running at {Size}. A full frame takes about {Milliseconds:F0} ms on its bus."
    )]
    private static partial void LogStarted(ILogger logger, string display, Size size, double milliseconds);

    [LoggerMessage(LogLevel.Critical, "The screen has died, so the application stops.")]
    private static partial void LogDeath(ILogger logger, Exception error);

    [LoggerMessage(
        LogLevel.Error,
        "The screen could not start ({Failures} in a row). It is not required, and will be retried: {Reason}"
    )]
    private static partial void LogRetry(ILogger logger, Exception? error, long failures, string reason);

    [LoggerMessage(
        LogLevel.Warning,
        "Disposing of the shell's services has outlasted the time for stopping, and is left behind. "
            + "Look for a Dispose that blocks, or a DisposeAsync that never ends."
    )]
    private static partial void LogLateScope(ILogger logger);

    private async Task EndAsync()
    {
        _stopBeganAt ??= _clock.Now;
        _stopping.TrySetResult();
        await _retries;
        while (_running.TryPop(out var part))
        {
            await part.DisposeAsync();
        }

        await DisposeScopeAsync(_clock.Now - _stopBeganAt.Value);
    }

    private async Task DisposeScopeAsync(TimeSpan timeUsed)
    {
        if (_scope is not { } scope)
        {
            return;
        }

        // On a thread of the pool, in case it blocks. Whoever steps a foreign screen wants no other thread.
        var disposal = builder.ForeignScreen is null
            ? Task.Run(() => scope.DisposeAsync().AsTask())
            : scope.DisposeAsync().AsTask();
        var timeLeft = (_screen?.StopTimeout ?? TimeSpan.Zero) - timeUsed;
        try
        {
            await disposal.WaitAsync(timeLeft > MinScopeTime ? timeLeft : MinScopeTime, _clock.Time);
        }
        catch (TimeoutException) when (!disposal.IsCompleted)
        {
            LogLateScope(_slot.Logger);
        }
    }

    private void Adopt(Screen screen)
    {
        if (_screen is null && services.GetService<IHostApplicationLifetime>() is { } lifetime)
        {
            screen.BeginStopOn(lifetime.ApplicationStopping);
        }

        _screen = screen;
    }

    private async Task KeepOpeningAsync()
    {
        var backoff = new Backoff();
        while (!_stopping.Task.IsCompleted)
        {
            try
            {
                await OpenAsync();
                return;
            }
            catch (Exception error)
            {
                var now = _clock.Now;
                var isNews = backoff.Fail(now);
                var pause = _stopping.Task.WaitAsync(backoff.RetryAt - now, _clock.Time);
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
    // The host's token is left out: a start takes under half a second, and one that is cut short would end in an
    // exception.
    private async Task OpenAsync()
    {
        var wires = services.GetRequiredKeyedService<ScreenWires>(builder.Name);
        var parts = services.GetRequiredKeyedService<ScreenParts>(builder.Name);
        var screen = parts.Screen;
        var scope = OpenScope();
        Adopt(screen);
        if (_slot.Runner is null && (wires.Options.Simulator.Enabled || wires.Options.Remote.Enabled))
        {
            var simulator = services.GetRequiredKeyedService<ISimulator>(builder.Name);
            _running.Push(
                await simulator.StartAsync(
                    screen,
                    wires.Emulator is null ? null : new EmulatedHardware(wires, parts),
                    wires.Options
                )
            );
        }

        // Posted before the start, the page is built while the panel resets, and is in the very first frame.
        var page = screen.InvokeAsync(() => Show(screen, scope));
        if (_slot.Runner is null)
        {
            _running.Push(
                _slot.Runner = wires.Options.Required
                    ? await ScreenRunner.StartAsync(screen)
                    : ScreenRunner.StartOptional(screen)
            );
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
        var size = parts.Screen.Size;
        var cost = parts.Display.Cost;
        LogStarted(
            _slot.Logger,
            parts.DisplayName,
            size,
            (cost.PerWindow + (cost.PerPixel * size.Width * size.Height)) / 1000
        );
    }

    private IServiceProvider OpenScope()
    {
        _ = builder.HomePage
            ?? throw new SetupException(
                "The screen has no page to show.\nAdd one: services.AddTft28Ui().UseHomePage<YourPage>()."
            );
        _scope ??= services.CreateAsyncScope();
        return _scope.Value.ServiceProvider;
    }

    private void Show(Screen screen, IServiceProvider scope)
    {
        if (_preparationsDone == 0)
        {
            var options = services.GetRequiredService<IOptionsMonitor<Tft28Options>>().Get(builder.Name);
            screen.Services = services;
            screen.Care = options.Screen;
            screen.ShowsErrors = options.ShowErrors;
            screen.Culture = options.Culture ?? screen.Culture;
            screen.StopTimeout = options.StopTimeout;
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
