using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Tft28.Ui.Hosting;

/// <summary>
/// Lets the handlers of alarms catch up before the services that they use are disposed of. It is registered before the
/// screen and so stops after it, since a page may raise an alarm as it closes.
/// </summary>
internal sealed class AlarmFlush(IServiceProvider services) : IHostedLifecycleService
{
    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) =>
        services.GetService<AlarmCenter>()?.FlushAsync() ?? Task.CompletedTask;
}
