using System.Diagnostics;
using System.Text;

namespace Tft28.Ui.LinuxChecks;

/// <summary>A virtual board, with a disk that is thrown away, and the emulated module on its wires.</summary>
internal sealed class Machine : IDisposable
{
    private const string Announcement = "The board takes logins.";
    private const string StateName = "booted";
    private const int SshFailure = 255;

    private static readonly Lazy<string> Image = new(() => Host.Run("eng/linux/build-image", Host.Cache).Trim());
    private static readonly Lazy<string> BootedDisk = new(BootAndSave);

    private readonly MachineFiles _files = new();
    private readonly int _sshPort = Qemu.FindFreePort();
    private readonly Ssh _ssh;
    private readonly Dictionary<string, string> _sharedFolders = [];
    private readonly Stack<string> _nodeUndos = [];
    private readonly List<Job> _jobs = [];
    private Qemu? _qemu;

    private Machine()
    {
        _ssh = new Ssh(Image.Value, _files, _sshPort);
        Wires = new Wires(_files.WiresSocket);
    }

    public Wires Wires { get; }

    /// <summary>A file for <c>ssh -F</c>, in which the host <c>board</c> is the guest's user pi.</summary>
    public string SshConfig => _files.SshConfig;

    /// <summary>A folder on the host that lasts as long as the machine.</summary>
    public string Scratch => _files.Folder;

    /// <summary>The guest's path of the probe, which has the tool's commands and starts quickly.</summary>
    public string Tool => $"{ShareOnce(Programs.Probe)}/LinuxProbe";

    /// <summary>The guest's path of the real tool, which the JIT makes slow to start.</summary>
    public string PublishedTool => $"{ShareOnce(Programs.PublishedTool)}/tft28";

    /// <summary>Builds the image and saves its booted state, unless the cache has them.</summary>
    /// <returns>The disk that holds that state.</returns>
    public static string Prepare() => BootedDisk.Value;

    /// <summary>A machine as it is just after its first boot.</summary>
    public static Machine Restore()
    {
        var disk = Prepare();
        var machine = new Machine();
        try
        {
            File.Copy(disk, machine._files.Disk);
            machine.PowerOn("-loadvm", StateName);
            machine.Run($"date --set @{TimeProvider.System.GetUtcNow().ToUnixTimeSeconds()}");
            return machine;
        }
        catch
        {
            machine.Dispose();
            throw;
        }
    }

    /// <summary>Wires up the module that the settings describe, in place of the last one.</summary>
    public EmulatedModule Attach(Settings settings)
    {
        var options = settings.ToOptions();
        return Attach(options, clock => new EmulatedModule(options, clock));
    }

    public EmulatedModule AttachHat(string name)
    {
        var hat = EmulatedHat.Named(name);
        return Attach(hat.CreateWiring(), hat.CreateModule);
    }

    /// <param name="options">They tell which lines, if any, are an 8080 bus.</param>
    /// <param name="create">Makes the module on the guest's clock.</param>
    public EmulatedModule Attach(HardwareOptions options, Func<Clock, EmulatedModule> create) =>
        Wires.Attach(options, create);

    /// <summary>Runs a line of bash that must succeed, and returns its output.</summary>
    public string Run(string line, string user = "root") => Try(line, user).Require(line);

    /// <summary>Runs a line of bash. When it returns, the emulated chips have had all that it sent them.</summary>
    public Result Try(string line, string user = "root")
    {
        var result = Host.Try(_ssh.Command(line, user), input: [], Wait.Limit);
        if (result.ExitCode != SshFailure)
        {
            Wires.CatchUp();
        }

        return result;
    }

    public Job Start(string line, string user = "root")
    {
        var job = new Job(this, _ssh, line, user);
        _jobs.Add(job);
        return job;
    }

    public byte[] Read(string path) => Convert.FromBase64String(Run($"base64 {path}"));

    public void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public void Write(string path, byte[] bytes)
    {
        var line = $"install -D --mode 644 /dev/stdin {Host.Quote(path)}";
        Host.Try(_ssh.Command(line, "root"), bytes, Wait.Limit).Require(line);
    }

    /// <summary>Switches on a node of the device tree, until the end of the check, and waits for its driver.</summary>
    public void Enable(string label) => Switch(label, "on", undo: "off");

    public void Disable(string label) => Switch(label, "off", undo: "on");

    /// <summary>Reboots in good order, and returns once the guest takes logins, perhaps before its services.</summary>
    public void Reboot()
    {
        var boots = CountBoots();
        Host.Try(_ssh.Command("systemctl --no-block reboot", "root"), input: [], Wait.Limit);
        WaitForBoot(boots + 1);
    }

    /// <summary>Stops the guest dead, so that it loses what it has not written, and boots it again.</summary>
    public void CutPower()
    {
        PowerOff();
        Boot();
    }

    /// <inheritdoc cref="Qemu.Monitor"/>
    public void Monitor(string command) => _qemu!.Monitor(command);

    /// <summary>Runs a command, or with none a shell, on this program's own terminal.</summary>
    public int OpenShell(string command)
    {
        using var shell = Process.Start(_ssh.Command(command, "root"))!;
        shell.WaitForExit();
        return shell.ExitCode;
    }

    /// <summary>Takes back what a check has started and switched.</summary>
    public void Tidy()
    {
        _jobs.ForEach(job => job.Dispose());
        _jobs.Clear();
        if (_nodeUndos.Count > 0)
        {
            Run(string.Join(" && ", _nodeUndos));
            _nodeUndos.Clear();
        }

        // A killed program may have left a chip in the middle of something.
        Wires.TakeViolations();
    }

    public void SaveEvidence(string folder)
    {
        File.Copy(_files.Console, Path.Combine(folder, "console.log"), overwrite: true);
        if (Wires.Module is { } module)
        {
            Picture.Of(module).Save(Path.Combine(folder, "panel.png"));
        }

        File.WriteAllText(Path.Combine(folder, "journal.log"), Try("journalctl --no-pager --lines 500").Output);
    }

    public void Dispose()
    {
        PowerOff();
        Wires.Dispose();
        _files.Dispose();
    }

    /// <returns>A disk that holds the saved state.</returns>
    private static string BootAndSave()
    {
        var key = Host.KeyOf(Host.Run("qemu-system-aarch64", "--version") + string.Join(' ', Qemu.Hardware));
        var disk = Path.Combine(Image.Value, $"booted-{key}.qcow2");
        using var onlyBooter = Host.Lock(Path.GetFileName(Image.Value));
        if (File.Exists(disk))
        {
            return disk;
        }

        using var machine = new Machine();
        Host.Run(
            "qemu-img",
            "create",
            "-f",
            "qcow2",
            "-F",
            "raw",
            "-b",
            $"{Image.Value}/root.img",
            machine._files.Disk
        );
        machine.Boot();
        machine.Run("systemctl is-system-running --wait || { systemctl --failed; journalctl -p err; false; }");
        machine.Run("sync");
        machine._ssh.Dispose();
        machine.Monitor($"savevm {StateName}");
        machine.PowerOff();
        File.Move(machine._files.Disk, $"{disk}.new", overwrite: true);
        File.Move($"{disk}.new", disk);
        return disk;
    }

    private void PowerOn(params string[] arguments)
    {
        _qemu = new Qemu(Image.Value, _files, _sshPort, arguments);
        Wires.Connect();
    }

    private void PowerOff()
    {
        _ssh.Dispose();
        _qemu?.Dispose();
        _qemu = null;
    }

    private void Boot()
    {
        var boots = CountBoots();
        PowerOn();
        WaitForBoot(boots + 1);
    }

    private int CountBoots() => File.ReadAllText(_files.Console).AsSpan().Count(Announcement);

    private void WaitForBoot(int number)
    {
        Wait.Until(
            () => CountBoots() >= number,
            () => $"the boot. The console ends:\n{string.Join('\n', File.ReadLines(_files.Console).TakeLast(30))}"
        );
        _ssh.Dispose();
        _nodeUndos.Clear();
    }

    /// <summary>Gives the guest a read-only copy of a folder, and returns its path there.</summary>
    private string ShareOnce(string folder)
    {
        if (!_sharedFolders.TryGetValue(folder, out var path))
        {
            var name = $"{_sharedFolders.Count}";
            Host.Run("cp", "--recursive", "--no-target-directory", folder, Path.Combine(_files.Share, name));
            Host.Run("chmod", "--recursive", "a+rX", _files.Share);
            path = $"/host/{name}";
            _sharedFolders[folder] = path;
        }

        return path;
    }

    private void Switch(string label, string state, string undo)
    {
        Run($"dtnode {label} {state}");
        _nodeUndos.Push($"dtnode {label} {undo}");
    }
}
