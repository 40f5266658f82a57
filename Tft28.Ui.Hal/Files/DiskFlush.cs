using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Hal;

/// <summary>
/// Waits until the disk has a file. On Linux, .NET 10's own flush returns normally when <c>fsync</c> has failed.
/// </summary>
internal static class DiskFlush
{
    /// <summary>What a file system answers that has nothing to flush.</summary>
    private const int InvalidArgument = 22;
    private const int NotSupported = 95;

    /// <exception cref="IOException">The disk has not taken it.</exception>
    public static void Flush(SafeFileHandle file)
    {
        if (!OperatingSystem.IsLinux())
        {
            RandomAccess.FlushToDisk(file);
            return;
        }

        var error = Libc.TrySync(file);
        if (error is not (0 or InvalidArgument or NotSupported))
        {
            throw new IOException($"The disk did not take the file: {Libc.Explain(error)}.", error);
        }
    }
}
