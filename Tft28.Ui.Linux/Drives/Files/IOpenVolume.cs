using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Linux;

/// <summary>A volume that is mounted and held for one piece of work. Its members may wait for the drive.</summary>
internal interface IOpenVolume : IDisposable
{
    /// <summary>The path of its top folder.</summary>
    string Root { get; }

    void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset);

    /// <summary>Returns once the drive itself has the file's content and size.</summary>
    void Flush(SafeFileHandle file);

    /// <summary>Returns once the drive itself has the names in the top folder.</summary>
    void FlushRoot();
}
