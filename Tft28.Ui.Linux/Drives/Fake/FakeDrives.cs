using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Win32.SafeHandles;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Linux;

/// <summary>
/// USB drives that are temporary folders. It starts with none. In the harness it works on the test's thread.
/// </summary>
public sealed partial class FakeDrives : FakeSystemService, IDrives, IDisposable
{
    private readonly ConcurrentDictionary<string, FakeVolume> _volumes = new();
    private readonly DriveFiles _files;
    private readonly ILogger _logger;
    private ImmutableList<UsbDrive> _plugged = [];

    /// <summary>Creates the fake. <c>AddSystemPages</c> registers one.</summary>
    public FakeDrives(IServiceProvider services)
        : base(UDisks.Service.Title, services.GetRequiredService<TimeProvider>())
    {
        _logger = services.GetRequiredService<ILogger<FakeDrives>>();
        var isInTest = StateLocation.Of(services).IsInTest;
        _files = new DriveFiles(OpenAsync, volume => Task.FromResult(DriveOf(volume.Id) is null), isInTest);
    }

    /// <inheritdoc/>
    public event EventHandler<UsbDrive>? Arrived;

    /// <inheritdoc/>
    public event EventHandler<UsbDrive>? Removed;

    /// <inheritdoc/>
    public IReadOnlyList<UsbDrive> All => Problem is null ? _plugged : [];

    /// <summary>Plugs in a drive with these partitions. One that was plugged in before keeps its files.</summary>
    public UsbDrive Plug(params FakeVolume[] volumes)
    {
        ArgumentNullException.ThrowIfNull(volumes);
        if (volumes.Length == 0 || volumes.Any(volume => DriveOf(volume.Id) is not null))
        {
            throw new ArgumentException("Give one or more volumes that are not plugged in yet.", nameof(volumes));
        }

        foreach (var volume in volumes)
        {
            _volumes[volume.Id] = volume;
            LogFolder(_logger, volume.Folder);
        }

        var described = volumes.Select(volume => volume.Describe()).OrderBy(volume => volume.Fault is not null);
        var drive = new UsbDrive(volumes[0].Id, "Acme Flash", [.. described]);
        ImmutableInterlocked.Update(ref _plugged, plugged => plugged.Add(drive));
        NotifyChanged();
        Arrived?.Invoke(this, drive);
        return drive;
    }

    /// <summary>Pulls a drive out without ejecting it.</summary>
    public void PullOut(UsbDrive drive)
    {
        var wasPlugged = ImmutableInterlocked.Update(ref _plugged, plugged => plugged.Remove(drive));
        if (wasPlugged)
        {
            NotifyChanged();
            Removed?.Invoke(this, drive);
        }
    }

    /// <inheritdoc/>
    public Task<DriveListing> ListAsync(
        DriveVolume volume,
        string folder = "",
        IReadOnlyList<string>? endings = null,
        CancellationToken token = default
    ) => _files.ListAsync(volume, folder, endings, token);

    /// <inheritdoc/>
    public Task ReadAsync(
        DriveVolume volume,
        string path,
        Func<Stream, Task> read,
        CancellationToken token = default
    ) => _files.ReadAsync(volume, path, read, token);

    /// <inheritdoc/>
    public Task<string> WriteAsync(
        DriveVolume volume,
        string name,
        Func<Stream, Task> write,
        CancellationToken token = default
    ) => _files.WriteAsync(volume, name, write, token);

    /// <inheritdoc/>
    public Task EjectAsync(UsbDrive drive, CancellationToken token = default) => _files.EjectAsync(drive, async () =>
        {
            await AnswerAsync(token);
            PullOut(drive);
        });

    /// <summary>Deletes the volumes' folders.</summary>
    public void Dispose()
    {
        foreach (var volume in _volumes.Values.Where(volume => Directory.Exists(volume.Folder)))
        {
            Directory.Delete(volume.Folder, recursive: true);
        }
    }

    internal void Toggle(FakeVolume volume)
    {
        if (DriveOf(volume.Id) is { } drive)
        {
            PullOut(drive);
        }
        else
        {
            Plug(volume);
        }
    }

    [LoggerMessage(LogLevel.Information, "The files of the fake USB drive are in {Folder}.")]
    private static partial void LogFolder(ILogger logger, string folder);

    private UsbDrive? DriveOf(string volumeId) =>
        _plugged.Find(drive => drive.Volumes.Any(volume => volume.Id == volumeId));

    private async Task<IOpenVolume> OpenAsync(DriveVolume volume, CancellationToken token)
    {
        await AnswerAsync(token);
        var drive = DriveOf(volume.Id) ?? throw new DriveException(DriveFault.PulledOut);
        return new OpenFake(this, drive, _volumes[volume.Id]);
    }

    private sealed class OpenFake(FakeDrives drives, UsbDrive drive, FakeVolume volume) : IOpenVolume
    {
        public string Root => volume.Folder;

        public void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset)
        {
            var end = offset + bytes.Length;
            if (end > volume.PullOutAfterBytes)
            {
                drives.PullOut(drive);
            }

            RequirePlugged();
            if (end > volume.FreeBytes)
            {
                throw new DriveException(DriveFault.Full);
            }

            RandomAccess.Write(file, bytes, offset);
        }

        public void Flush(SafeFileHandle file) => RequirePlugged();

        public void FlushRoot() => RequirePlugged();

        public void Dispose() { }

        private void RequirePlugged()
        {
            if (!drives._plugged.Contains(drive))
            {
                throw new DriveException(DriveFault.PulledOut);
            }
        }
    }
}
