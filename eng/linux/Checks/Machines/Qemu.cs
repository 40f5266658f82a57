using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace Tft28.Ui.LinuxChecks;

/// <summary>One run of qemu, from power on to power off.</summary>
internal sealed class Qemu : IDisposable
{
    private const string KernelArguments =
        "console=tty1 console=ttyAMA0 loglevel=4 net.ifnames=0 mitigations=off nokaslr cryptomgr.notests "
        + "initcall_blacklist=virtio_console_init";

    /// <summary>A saved state fits only the same hardware. build-image makes its device tree.</summary>
    public static readonly string[] Hardware =
    [
        .. Words("-M virt -cpu cortex-a72 -m 1G -accel tcg -nodefaults -display none"),
        .. Words("-device virtio-blk-pci,drive=root"),
        .. Words("-device virtio-net-pci,netdev=ssh,romfile="),
        .. Words("-device virtio-9p-pci,fsdev=share,mount_tag=host"),
        .. Words("-device virtio-serial-pci,max_ports=2 -device virtserialport,nr=1,chardev=wires"),
        .. Words("-device virtio-rng-pci"),
        .. Words("-device bochs-display,romfile="),
        .. Words("-device qemu-xhci,id=usb"),
        "-append",
        KernelArguments,
    ];

    private readonly Process _process;
    private readonly Task<string> _errors;

    /// <param name="image">The folder that build-image made.</param>
    /// <param name="files">The machine's own files.</param>
    /// <param name="sshPort">The port on the loopback interface that leads to the guest's sshd.</param>
    /// <param name="more">Further arguments.</param>
    public Qemu(string image, MachineFiles files, int sshPort, string[] more)
    {
        string[] arguments =
        [
            "--pdeathsig=KILL",
            "qemu-system-aarch64",
            .. Hardware,
            "-kernel",
            $"{image}/vmlinuz",
            "-initrd",
            $"{image}/initramfs",
            "-dtb",
            $"{image}/board.dtb",
            "-drive",
            $"if=none,id=root,format=qcow2,cache=unsafe,file={files.Disk}",
            "-fsdev",
            $"local,id=share,security_model=none,readonly=on,path={files.Share}",
            "-chardev",
            $"socket,id=wires,path={files.WiresSocket}",
            "-chardev",
            $"file,id=console,append=on,path={files.Console}",
            .. Words("-serial chardev:console -qmp stdio"),
            // The guest reaches nothing, and only this computer reaches the guest.
            .. Words($"-netdev user,id=ssh,restrict=on,ipv6=off,hostfwd=tcp:127.0.0.1:{sshPort}-:22"),
            .. more,
        ];
        _process = Host.Start(new ProcessStartInfo("setpriv", arguments));
        _errors = _process.StandardError.ReadToEndAsync();
        Execute("qmp_capabilities", []);
    }

    public static int FindFreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Gives qemu's monitor a command that at most says OK, such as <c>device_add</c>.</summary>
    public void Monitor(string command)
    {
        var output = Execute("human-monitor-command", new JsonObject { ["command-line"] = command });
        var answer = output.GetValue<string>().Trim();
        if (answer is not ("" or "OK"))
        {
            throw new InvalidOperationException($"qemu refused '{command}': {answer}");
        }
    }

    /// <summary>Ends qemu at once, but with the disk's file whole.</summary>
    public void Dispose()
    {
        if (!_process.HasExited)
        {
            _process.StandardInput.WriteLine("""{ "execute": "quit" }""");
        }

        if (!_process.WaitForExit(Wait.Limit))
        {
            _process.Kill();
        }

        _process.Dispose();
    }

    private static string[] Words(string text) => text.Split(' ');

    private JsonNode Execute(string command, JsonObject arguments)
    {
        var request = new JsonObject { ["execute"] = command, ["arguments"] = arguments };
        _process.StandardInput.WriteLine(request.ToJsonString());
        while (_process.StandardOutput.ReadLine() is { } line)
        {
            // The greeting and events come in between.
            var message = JsonNode.Parse(line)!;
            if (message["error"] is { } error)
            {
                throw new InvalidOperationException($"qemu refused {command}: {error}");
            }

            if (message["return"] is { } answer)
            {
                return answer;
            }
        }

        throw new InvalidOperationException($"qemu has ended: {_errors.Result}");
    }
}
