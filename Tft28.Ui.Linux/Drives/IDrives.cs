namespace Tft28.Ui.Linux;

/// <summary>
/// The USB drives that are plugged in, except any that the system itself uses. No method does its work on the caller's
/// thread. A fault of the drive is a <see cref="DriveException"/>.
/// </summary>
public interface IDrives : ISystemService
{
    /// <summary>A drive was plugged in after the start. It is raised on any thread.</summary>
    event EventHandler<UsbDrive>? Arrived;

    /// <summary>A drive was pulled out or ejected. It is raised on any thread.</summary>
    event EventHandler<UsbDrive>? Removed;

    /// <summary>The drives at this moment. The list never changes, so bind to this property.</summary>
    IReadOnlyList<UsbDrive> All { get; }

    /// <summary>Lists a folder, without links and hidden files.</summary>
    /// <param name="volume">The volume.</param>
    /// <param name="folder">Its path, such as <c>oven/old</c>, or an empty text for the top.</param>
    /// <param name="endings">The endings of the wanted files, such as <c>.csv</c>, in any case. None means all.</param>
    /// <param name="token">Cancels the listing.</param>
    Task<DriveListing> ListAsync(
        DriveVolume volume,
        string folder = "",
        IReadOnlyList<string>? endings = null,
        CancellationToken token = default
    );

    /// <summary>Reads a file.</summary>
    /// <param name="volume">The volume.</param>
    /// <param name="path">The file's <see cref="DriveEntry.Path"/>. It cannot lead through a link or <c>..</c>.</param>
    /// <param name="read">Reads the stream, off the UI thread.</param>
    /// <param name="token">Cancels the reading.</param>
    Task ReadAsync(DriveVolume volume, string path, Func<Stream, Task> read, CancellationToken token = default);

    /// <summary>
    /// Writes a new file into the top folder. The file gets its name only once it is whole, and the task ends only once
    /// the drive can be pulled out without harm to it.
    /// </summary>
    /// <param name="volume">The volume.</param>
    /// <param name="name">The file's name. It is changed if FAT would refuse it, or if another file has it.</param>
    /// <param name="write">Writes the content, off the UI thread. If it throws, no file is left.</param>
    /// <param name="token">Cancels the writing, which leaves no file.</param>
    /// <returns>The name that the file got.</returns>
    Task<string> WriteAsync(
        DriveVolume volume,
        string name,
        Func<Stream, Task> write,
        CancellationToken token = default
    );

    /// <summary>
    /// Unmounts a drive and switches it off, so a card reader must be plugged in again too. It is refused while a file
    /// on it is read or written.
    /// </summary>
    Task EjectAsync(UsbDrive drive, CancellationToken token = default);
}
