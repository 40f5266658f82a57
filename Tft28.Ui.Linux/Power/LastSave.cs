using Microsoft.Extensions.Logging;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>The save before the system goes down.</summary>
internal static partial class LastSave
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(10);

    /// <summary>A failure stops nothing, since a restart may be the cure for a disk that fails or hangs.</summary>
    public static async Task TryAsync(StateStore store, TimeProvider time, ILogger logger, CancellationToken token)
    {
        try
        {
            await store.SaveAsync().WaitAsync(Limit, time, token).ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or TimeoutException)
        {
            LogNotSaved(logger, error.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The state could not be saved before the system goes down. {Cause}")]
    private static partial void LogNotSaved(ILogger logger, string cause);
}
