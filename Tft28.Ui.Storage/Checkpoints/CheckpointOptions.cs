namespace Tft28.Ui.Storage;

/// <summary>The options of one type of <see cref="Checkpoint{T}"/>.</summary>
/// <typeparam name="T">The type.</typeparam>
public sealed class CheckpointOptions<T> : StoredTypeOptions<T>
    where T : class;
