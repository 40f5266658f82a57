namespace Tft28.Ui.Linux;

/// <summary>What is wrong with a drive.</summary>
public enum DriveFault
{
    /// <summary>It did not read or write, or could not be mounted.</summary>
    Failed,

    /// <summary>It is no longer plugged in.</summary>
    PulledOut,

    /// <summary>It has no room left.</summary>
    Full,

    /// <summary>It is write-protected, or its permissions keep the program out.</summary>
    ReadOnly,

    /// <summary>It has never been formatted.</summary>
    NoFileSystem,

    /// <summary>It is encrypted, or its file system is none of FAT, exFAT, NTFS and ext.</summary>
    UnknownFileSystem,

    /// <summary>The file would be larger than the file system allows, which is 4 GB on FAT.</summary>
    FileTooLarge,

    /// <summary>The file or folder is not there, is a link, or may not be read.</summary>
    CannotOpen,

    /// <summary>It is being read or written.</summary>
    Busy,
}

/// <summary>A drive did not do what was asked. The message is for the user, and <c>Translate</c> knows it.</summary>
/// <param name="fault">What is wrong.</param>
/// <param name="innerException">The system's own error.</param>
public sealed class DriveException(DriveFault fault, Exception? innerException = null)
    : IOException(Describe(fault), innerException)
{
    /// <summary>What is wrong.</summary>
    public DriveFault Fault => fault;

    internal static string Describe(DriveFault fault) =>
        fault switch
        {
            DriveFault.PulledOut => "The drive was pulled out. Plug it in and try again.",
            DriveFault.Full => "The drive is full. Free some space, or use another.",
            DriveFault.ReadOnly => "The drive is read-only. Unlock it, or use another.",
            DriveFault.NoFileSystem => "The drive is not formatted. Format it as FAT32 or exFAT.",
            DriveFault.UnknownFileSystem => "The drive's format is unknown. Use one with FAT32 or exFAT.",
            DriveFault.FileTooLarge => "The file is too large for this drive. Use one with exFAT.",
            DriveFault.CannotOpen => "The file or folder cannot be opened.",
            DriveFault.Busy => "The drive is in use. Wait, and try again.",
            _ => "The drive does not work. Check it on a computer, or use another.",
        };
}
