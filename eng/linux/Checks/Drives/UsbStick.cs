namespace Tft28.Ui.LinuxChecks;

/// <summary>A USB stick of qemu's. Its content is a file on the host, which outlives plugging.</summary>
internal sealed class UsbStick : IDisposable
{
    private static int Count;

    private readonly Machine _machine;
    private readonly string _serial = $"stick{Interlocked.Increment(ref Count)}";
    private readonly string _image;
    private int _plugs;
    private bool _isPlugged;

    /// <summary>Makes a blank stick, and gives the guest its drivers and UDisks2.</summary>
    public UsbStick(Machine machine, int megabytes = 32)
    {
        _machine = machine;
        _image = Path.Combine(machine.Scratch, $"{_serial}.img");
        using var image = File.Create(_image);
        image.SetLength(megabytes * 1024L * 1024);
        machine.Run(
            "test -d /sys/module/usb_storage || "
                + "{ modprobe usb-storage delay_use=0 && modprobe xhci-pci && systemctl start udisks2; }"
        );
    }

    /// <summary>The guest's path of the whole stick, while it is plugged in.</summary>
    public string Node => $"/dev/disk/by-id/usb-QEMU_QEMU_HARDDISK_{_serial}-0:0";

    private string Id => $"{_serial}-{_plugs}";

    /// <summary>Plugs in a new stick, and formats all of it.</summary>
    /// <param name="machine">The machine.</param>
    /// <param name="format">A command to which the node is added.</param>
    /// <param name="megabytes">The stick's size.</param>
    public static UsbStick PlugFormatted(Machine machine, string format = "mkfs.vfat -I -n STICK", int megabytes = 32)
    {
        var stick = new UsbStick(machine, megabytes);
        stick.Plug();
        machine.Run($"{format} {stick.Node} && udevadm settle");
        return stick;
    }

    /// <summary>Returns once udev knows the stick.</summary>
    public void Plug(bool isReadOnly = false)
    {
        _plugs++;
        var access = isReadOnly ? "on" : "off";
        _machine.Monitor($"drive_add 0 if=none,id={Id},format=raw,file.locking=off,readonly={access},file={_image}");
        _machine.Monitor($"device_add usb-storage,bus=usb.0,drive={Id},id={Id},serial={_serial},removable=on");
        _isPlugged = true;
        _machine.Run($"udevadm wait --settle {Node}");
    }

    /// <summary>Pulls it out with no warning, so that it keeps only what the guest has sent it.</summary>
    public void PullOut()
    {
        _machine.Monitor($"device_del {Id}");
        _isPlugged = false;
        _machine.Run($"udevadm wait --removed {Node}");
    }

    /// <summary>Runs a line of bash as root in the top folder of the stick, which must be plugged in.</summary>
    public string Run(string line, string options = "rw") =>
        _machine.Run(
            $"top=$(mktemp -d) && mount -o {options} {Node} $top && "
                + $"{{ (cd $top && {line}); code=$?; umount $top; exit $code; }}"
        );

    /// <summary>Pulls the stick out, and reads the files of its top folder from what it has kept.</summary>
    public SortedDictionary<string, byte[]> PullOutAndRead()
    {
        const string Dump = "find . -maxdepth 1 -type f -printf '%P/' -exec base64 --wrap=0 {} ';' -printf '\\n'";
        PullOut();
        Plug(isReadOnly: true);
        var isFat = _machine.Run($"blkid --output value --match-tag TYPE {Node}").Trim() == "vfat";
        var lines = Run(Dump, isFat ? "ro,utf8" : "ro").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        PullOut();
        var files = lines.Select(line => line.Split('/', 2));
        return new(
            files.ToDictionary(file => file[0], file => Convert.FromBase64String(file[1])),
            StringComparer.Ordinal
        );
    }

    public void Dispose()
    {
        if (_isPlugged)
        {
            PullOut();
        }
    }
}
