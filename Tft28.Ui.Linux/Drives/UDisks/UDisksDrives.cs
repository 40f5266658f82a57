using System.ComponentModel;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Linux;

/// <summary>
/// The drives of UDisks2. A volume is mounted when it is first used, so the kernel does not read the file system of a
/// stick that a passer-by has plugged in.
/// </summary>
internal sealed class UDisksDrives : IDrives, IDisposable
{
    /// <summary>A write fails a moment before the kernel lets go of its drive.</summary>
    private static readonly TimeSpan RemovalTime = TimeSpan.FromSeconds(1);

    private readonly UDisks _udisks;
    private readonly TimeProvider _time;
    private readonly ServiceMonitor<List<PluggedDrive>> _monitor;
    private readonly DriveFiles _files;
    private readonly DriveCalls _calls = new(isInline: false);
    private readonly SemaphoreSlim _mounting = new(1);

    /// <summary>Which volume this run has mounted last from each block device, and where.</summary>
    private readonly Dictionary<string, (string VolumeId, string Point)> _mounts = [];

    /// <summary>The drives at the last good reading, so that a restart of the service is no removal.</summary>
    private IReadOnlyList<UsbDrive>? _lastSeen;

    public UDisksDrives(IServiceProvider services, SystemBus bus, TimeProvider time, ILogger<UDisksDrives> logger)
    {
        var stateFolder = StateLocation.Of(services).FindFolder();
        _udisks = new UDisks(bus);
        _time = time;
        _files = new DriveFiles(OpenAsync, IsGoneAsync, isInline: false);
        _monitor = new(bus, UDisks.Service, ReadStateAsync, time, logger);
        _monitor.Changed += OnChanged;
        _monitor.Start();

        async Task<List<PluggedDrive>> ReadStateAsync(CancellationToken token)
        {
            var objects = await bus.GetObjectsAsync(UDisks.Service, "/org/freedesktop/UDisks2", token);
            return PluggedDrive.Read(objects, SystemDisks.Read([stateFolder, AppContext.BaseDirectory]));
        }
    }

    public event PropertyChangedEventHandler? PropertyChanged;

    public event EventHandler<UsbDrive>? Arrived;

    public event EventHandler<UsbDrive>? Removed;

    public ServiceProblem? Problem => _monitor.Problem;

    public IReadOnlyList<UsbDrive> All { get; private set; } = [];

    public Task<DriveListing> ListAsync(
        DriveVolume volume,
        string folder,
        IReadOnlyList<string>? endings,
        CancellationToken token
    ) => _files.ListAsync(volume, folder, endings, token);

    public Task ReadAsync(DriveVolume volume, string path, Func<Stream, Task> read, CancellationToken token) =>
        _files.ReadAsync(volume, path, read, token);

    public Task<string> WriteAsync(
        DriveVolume volume,
        string name,
        Func<Stream, Task> write,
        CancellationToken token
    ) => _files.WriteAsync(volume, name, write, token);

    public Task EjectAsync(UsbDrive drive, CancellationToken token) => _files.EjectAsync(drive, async () =>
        {
            var drives = await ReadNowAsync(token);
            if (drives.Find(found => found.Drive.Id == drive.Id) is not { } plugged)
            {
                return;
            }

            foreach (var block in plugged.Blocks.Where(block => block.MountPoints.Count > 0))
            {
                await _udisks.UnmountAsync(block);
            }

            if (plugged.CanPowerOff)
            {
                await _udisks.PowerOffAsync(drive.Id);
            }
        });

    public void Dispose() => _monitor.Dispose();

    private static BlockDevice? Find(List<PluggedDrive> drives, DriveVolume volume) =>
        drives.SelectMany(drive => drive.Blocks).FirstOrDefault(block => block.VolumeId == volume.Id);

    private async Task<List<PluggedDrive>> ReadNowAsync(CancellationToken token)
    {
        await _monitor.RefreshAsync(token);
        return _monitor.State
            ?? throw new SystemServiceException(UDisks.Service.Title, Problem ?? ServiceProblem.Failed);
    }

    private async Task<IOpenVolume> OpenAsync(DriveVolume volume, CancellationToken token)
    {
        await _mounting.WaitAsync(token);
        try
        {
            var block = Find(await ReadNowAsync(token), volume) ?? throw new DriveException(DriveFault.PulledOut);
            var mountPoint = await MountAsync(block);
            return await _calls.RunAsync(FileAccess.Read, () => new MountedVolume(mountPoint, block.Number));
        }
        finally
        {
            _mounting.Release();
        }
    }

    private async Task<string> MountAsync(BlockDevice block)
    {
        var known = _mounts.GetValueOrDefault(block.Path);
        if (known.VolumeId == block.VolumeId && block.MountPoints.Contains(known.Point))
        {
            return known.Point;
        }

        // Another's mount has its own options, and in systemd's sandbox a mount from before the start is read-only.
        if (block.MountPoints.Count > 0)
        {
            await _udisks.UnmountAsync(block);
        }

        var mountPoint = await _udisks.MountAsync(block);
        _mounts[block.Path] = (block.VolumeId, mountPoint);
        return mountPoint;
    }

    private async Task<bool> IsGoneAsync(DriveVolume volume)
    {
        if (_monitor.State is not { } drives || Find(drives, volume) is not { } block)
        {
            return Problem is null;
        }

        if (!block.IsReadOnly)
        {
            await Task.Delay(RemovalTime, _time);
        }

        return !Directory.Exists($"/sys/class/block/{Path.GetFileName(block.Nodes[0])}");
    }

    private void OnChanged()
    {
        var now = _monitor.State?.ConvertAll(plugged => plugged.Drive);
        var before = _lastSeen;
        _lastSeen = now ?? before;
        All = now ?? [];
        PropertyChanged?.Invoke(this, new(null));
        if (now is null || before is null)
        {
            return;
        }

        foreach (var drive in before.ExceptBy(now.Select(drive => drive.Id), drive => drive.Id))
        {
            Removed?.Invoke(this, drive);
        }

        foreach (var drive in now.ExceptBy(before.Select(drive => drive.Id), drive => drive.Id))
        {
            Arrived?.Invoke(this, drive);
        }
    }
}
