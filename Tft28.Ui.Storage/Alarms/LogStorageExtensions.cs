using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Tft28.Ui.Storage;

/// <summary>Adds a stored log to an application's storage.</summary>
public static class LogStorageExtensions
{
    /// <summary>
    /// Stores the application's <see cref="LogBook"/>, and loads its latest entries at each start. It registers a book
    /// of 200 entries unless there is one, and a <see cref="StoredLog"/> that reads the last 50,000.
    /// </summary>
    public static StorageBuilder AddLog(this StorageBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        if (builder.Services.Any(service => service.ServiceType == typeof(StoredLog)))
        {
            return builder;
        }

        builder.Services.TryAddSingleton<LogBook>();
        builder.AddPart(provider => new LogRecorder(
            provider,
            provider.GetRequiredService<LogBook>(),
            LogEntryTable.Plain
        ));
        builder.AddPart(provider => new StoredLog(provider.GetRequiredService<LogRecorder>().Table));
        return builder;
    }

    internal static void AddAlarms(this StorageBuilder builder)
    {
        builder.AddPart(provider => new AlarmRecorder(provider));
        builder.AddPart(provider => new AlarmLog(provider.GetRequiredService<AlarmRecorder>().Log.Table));
    }
}
