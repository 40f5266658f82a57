using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>All that an application stores. Any thread may use it.</summary>
public sealed class StateStore
{
    private readonly IServiceProvider _services;

    internal StateStore(IServiceProvider services) => _services = services;

    /// <summary>
    /// Saves every change made so far, and ends when a power cut can no longer undo them. Changes are also saved by
    /// themselves, so call this only when the next step depends on it.
    /// </summary>
    /// <exception cref="IOException">
    /// Something could not be saved. The message names the cause. The changes stay in memory, and are tried again.
    /// </exception>
    public async Task SaveAsync()
    {
        var parts = _services.GetRequiredService<StorageBuilder>().CreateParts(_services).OfType<IStoragePart>();
        var databases = _services.GetRequiredService<Databases>();
        try
        {
            await Task.WhenAll(parts.Select(part => part.SaveAsync())).ConfigureAwait(false);
        }
        finally
        {
            // One file that fails must not keep the others from being saved.
            await Task.WhenAll(databases.Records.SaveAsync(), databases.History.SaveAsync()).ConfigureAwait(false);
        }
    }

    /// <summary>
    /// Asks for a factory reset. The next start erases all settings, recipes, history, alarms, logs and users, and
    /// begins a new audit trail with who asked. Until then the program runs on as before, so restart it.
    /// </summary>
    /// <exception cref="IOException">The request could not be stored, so nothing will be erased.</exception>
    public Task EraseAtNextStartAsync()
    {
        var user = ScreenUser.Current?.Name;
        var reset = _services.GetRequiredService<StorageFiles>().Reset;
        return _services.GetRequiredService<Databases>().Worker.RunAsync(() => reset.Request(user));
    }
}
