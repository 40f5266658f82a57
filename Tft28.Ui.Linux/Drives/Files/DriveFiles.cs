namespace Tft28.Ui.Linux;

/// <summary>The work on files that the real drives and the fake ones share.</summary>
/// <param name="open">Mounts a volume.</param>
/// <param name="isGone">Says after a failure whether the volume has been pulled out.</param>
/// <param name="isInline">Whether all is done on the caller's thread, which makes a test repeatable.</param>
internal sealed class DriveFiles(
    Func<DriveVolume, CancellationToken, Task<IOpenVolume>> open,
    Func<DriveVolume, Task<bool>> isGone,
    bool isInline
)
{
    private const int BufferBytes = 64 * 1024;

    private readonly DriveCalls _calls = new(isInline);
    private readonly Lock _naming = new();
    private readonly Lock _gate = new();

    /// <summary>A volume's id is here once for each piece of work on it.</summary>
    private readonly List<string> _inUse = [];
    private readonly HashSet<string> _ejecting = [];

    public Task<DriveListing> ListAsync(
        DriveVolume volume,
        string folder,
        IReadOnlyList<string>? endings,
        CancellationToken token
    )
    {
        var names = DriveFolders.Split(folder);
        return UseAsync(volume, List, token);

        Task<DriveListing> List(IOpenVolume opened) =>
            _calls.RunAsync(FileAccess.Read, () => DriveFolders.List(opened.Root, names, endings ?? [], token));
    }

    public Task ReadAsync(DriveVolume volume, string path, Func<Stream, Task> read, CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(read);
        var names = DriveFolders.Split(path);
        return UseAsync(volume, Read, token);

        async Task<bool> Read(IOpenVolume opened)
        {
            using var file = await _calls.RunAsync(FileAccess.Read, () =>
            {
                // A named pipe has no length either, and opening one would wait for ever.
                var found = DriveFolders.Find(opened.Root, names, isFolder: false);
                return new FileInfo(found).Length == 0 ? null : File.OpenHandle(found);
            });
            var stream = file is null ? Stream.Null : new DriveStream(opened, file, FileAccess.Read, _calls, token);
            await read(new BufferedStream(stream, BufferBytes));
            return true;
        }
    }

    public Task<string> WriteAsync(DriveVolume volume, string name, Func<Stream, Task> write, CancellationToken token)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(write);
        return UseAsync(volume, Write, token);

        async Task<string> Write(IOpenVolume opened)
        {
            if (volume.IsReadOnly)
            {
                throw new DriveException(DriveFault.ReadOnly);
            }

            var safeName = FileNames.MakeSafe(name);
            var file = await _calls.RunAsync(FileAccess.Write, () => new NewFile(opened, safeName, _naming));
            try
            {
                await FillAsync(new DriveStream(opened, file.Handle, FileAccess.Write, _calls, token), write, token);
                return await _calls.RunAsync(FileAccess.Write, () => file.Finish(token));
            }
            finally
            {
                await _calls.RunAsync(FileAccess.Write, file.Close);
            }
        }
    }

    /// <summary>Runs an ejection if the drive is idle, and keeps new work off it meanwhile.</summary>
    public async Task EjectAsync(UsbDrive drive, Func<Task> eject)
    {
        ArgumentNullException.ThrowIfNull(drive);
        var ids = drive.Volumes.Select(volume => volume.Id).ToList();
        lock (_gate)
        {
            if (ids.Any(id => _inUse.Contains(id) || _ejecting.Contains(id)))
            {
                throw new DriveException(DriveFault.Busy);
            }

            _ejecting.UnionWith(ids);
        }

        try
        {
            await (isInline ? eject() : Task.Run(eject));
        }
        finally
        {
            lock (_gate)
            {
                _ejecting.ExceptWith(ids);
            }
        }
    }

    private static async Task FillAsync(DriveStream stream, Func<Stream, Task> write, CancellationToken token)
    {
        var buffered = new BufferedStream(stream, BufferBytes);
        await write(buffered);

        // A writer that has disposed of the stream has flushed it too.
        if (buffered.CanWrite)
        {
            await buffered.FlushAsync(token);
        }

        stream.ThrowIfWriteFailed();
    }

    private Task<T> UseAsync<T>(DriveVolume volume, Func<IOpenVolume, Task<T>> work, CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(volume);
        lock (_gate)
        {
            var fault = _ejecting.Contains(volume.Id) ? DriveFault.Busy : volume.Fault;
            if (fault is not null)
            {
                return Task.FromException<T>(new DriveException(fault.Value));
            }

            _inUse.Add(volume.Id);
        }

        // What an import changes on another thread is still this user's doing.
        using var user = ScreenUser.Pin();
        Task<T> Hold() => HoldAsync(volume, work, token);
        return isInline ? Hold() : Task.Run(Hold, CancellationToken.None);
    }

    private async Task<T> HoldAsync<T>(DriveVolume volume, Func<IOpenVolume, Task<T>> work, CancellationToken token)
    {
        try
        {
            token.ThrowIfCancellationRequested();
            using var opened = await open(volume, token);
            return await work(opened);
        }
        catch (DriveException error)
            when (error.Fault is DriveFault.Failed or DriveFault.ReadOnly or DriveFault.CannotOpen)
        {
            // A file system that has lost its drive gives any of these.
            var isPulledOut = await isGone(volume);
            if (isPulledOut)
            {
                throw new DriveException(DriveFault.PulledOut, error.InnerException);
            }

            throw;
        }
        finally
        {
            lock (_gate)
            {
                _inUse.Remove(volume.Id);
            }
        }
    }
}
