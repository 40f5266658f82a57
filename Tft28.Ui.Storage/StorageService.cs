using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Storage;

/// <summary>Saves once all the hosted services have stopped.</summary>
internal sealed partial class StorageService(StateStore store, ILogger logger) : IHostedLifecycleService
{
    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Ignores the token, since the data counts even if a slow service has used up the time.</summary>
    public async Task StoppedAsync(CancellationToken cancellationToken)
    {
        try
        {
            await store.SaveAsync().ConfigureAwait(false);
        }
        catch (IOException error)
        {
            LogNotSaved(logger, error.Message);
        }
    }

    [LoggerMessage(LogLevel.Error, "The last changes were not saved before the stop. {Cause}")]
    private static partial void LogNotSaved(ILogger logger, string cause);
}
