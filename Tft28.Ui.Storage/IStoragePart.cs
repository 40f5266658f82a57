namespace Tft28.Ui.Storage;

/// <summary>A part of the storage that holds changes back for a while.</summary>
internal interface IStoragePart
{
    /// <summary>Writes those changes to the part's own file, or queues them on a database.</summary>
    /// <exception cref="IOException">The file could not be written.</exception>
    Task SaveAsync();
}
