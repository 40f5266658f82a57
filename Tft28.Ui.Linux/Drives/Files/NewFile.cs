using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Linux;

/// <summary>A file that ends in <c>.part</c> until the drive has all of it. Its members wait for the drive.</summary>
internal sealed class NewFile
{
    private readonly IOpenVolume _volume;
    private readonly string _name;
    private readonly Lock _naming;
    private string _path;
    private bool _isWhole;

    /// <param name="volume">Where it goes.</param>
    /// <param name="name">A safe name.</param>
    /// <param name="naming">Keeps two files from finding the same name free.</param>
    public NewFile(IOpenVolume volume, string name, Lock naming)
    {
        _volume = volume;
        _name = name;
        _naming = naming;
        lock (naming)
        {
            // A part that was left by pulling the drive out stays. Its clusters may be broken, and touching those makes
            // Linux turn a FAT volume read-only.
            _path = FileNames.FindFree(volume.Root, name, ".part");
            Handle = File.OpenHandle(_path, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
        }
    }

    public SafeFileHandle Handle { get; }

    /// <returns>Its name.</returns>
    public string Finish(CancellationToken token)
    {
        _volume.Flush(Handle);
        token.ThrowIfCancellationRequested();
        lock (_naming)
        {
            // Without "overwrite", .NET answers a failed rename with a copy, which could be cut short.
            var free = FileNames.FindFree(_volume.Root, _name);
            File.Move(_path, free, overwrite: true);
            _path = free;
        }

        // FAT keeps a file's size beside its name, and the new name has none until the file is flushed again.
        _volume.Flush(Handle);
        _volume.FlushRoot();
        _isWhole = true;
        return Path.GetFileName(_path);
    }

    /// <summary>Deletes the file unless it was finished.</summary>
    public void Close()
    {
        Handle.Dispose();
        if (_isWhole)
        {
            return;
        }

        try
        {
            File.Delete(_path);
            _volume.FlushRoot();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The error that ended the writing says more.
        }
    }
}
