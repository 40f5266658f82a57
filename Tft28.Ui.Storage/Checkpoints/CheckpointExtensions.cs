using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Tft28.Ui.Storage;

/// <summary>Registers checkpoints.</summary>
public static class CheckpointExtensions
{
    /// <summary>
    /// Adds the services <see cref="Checkpoint{T}"/>, which is saved as <c>NAME.checkpoint.json</c> in the state
    /// directory, and <see cref="IClockTrust"/>.
    /// </summary>
    /// <param name="builder">The application's storage.</param>
    /// <param name="type">The type's entry in a <c>JsonSerializerContext</c>.</param>
    /// <param name="options">Its validation, version and migrations. A second type needs a name here.</param>
    public static StorageBuilder AddCheckpoint<T>(
        this StorageBuilder builder,
        JsonTypeInfo<T> type,
        CheckpointOptions<T>? options = null
    )
        where T : class
    {
        ArgumentNullException.ThrowIfNull(builder);
        options ??= new CheckpointOptions<T>();
        var format = new JsonFormat<T>(type, $"{builder.Name}.{options.Qualify("checkpoint")}", options);
        StoredKind.Claim(builder, format.Kind, typeof(Checkpoint<T>), typeof(T));
        builder.Services.TryAddSingleton(ClockTrust.Open);
        builder.AddPart(provider => new Checkpoint<T>(provider, format, options.Qualify("checkpoint.json")));
        return builder;
    }
}
