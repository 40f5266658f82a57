namespace Tft28.Ui.LinuxChecks;

/// <summary>Debian's tslib or libinput, at work on a touch device through a small C program in this folder.</summary>
internal sealed class TouchLibrary : IDisposable
{
    private readonly Job _job;

    private TouchLibrary(Machine machine, string program, string library, string device, Size screen)
    {
        _job = machine.Start($"{Build(machine, program, library)} {device} {screen.Width} {screen.Height}");
        _job.WaitForLine("^ready");
    }

    /// <summary>It reads <c>/etc/pointercal</c>.</summary>
    public static TouchLibrary StartTslib(Machine machine, string device, Size screen) =>
        new(machine, "tslib-touches", "libts.so.0", device, screen);

    /// <summary>It takes its matrix from the device's udev properties.</summary>
    public static TouchLibrary StartLibinput(Machine machine, string device, Size screen) =>
        new(machine, "libinput-touches", "libinput.so.10", device, screen);

    /// <returns>The pixel of the screen at which the library puts the next press.</returns>
    public Point WaitForPress() => _job.WaitForPoint("press");

    public void Dispose() => _job.Dispose();

    /// <summary>Links the program, once for each machine, with the guest's own copy of the library.</summary>
    /// <returns>Its path in the guest.</returns>
    private static string Build(Machine machine, string program, string library)
    {
        var inGuest = $"/usr/local/bin/{program}";
        var onHost = Path.Combine(machine.Scratch, program);
        if (File.Exists(onHost))
        {
            return inGuest;
        }

        var source = Path.Combine(Host.Checkout, "eng", "linux", "Checks", "Judges", $"{program}.c");
        var copy = Path.Combine(machine.Scratch, library);
        File.WriteAllBytes(copy, machine.Read($"/usr/lib/aarch64-linux-gnu/{library}"));
        Host.Run("aarch64-linux-gnu-gcc", "-Wall", "-Wl,--allow-shlib-undefined", "-o", onHost, source, copy);
        machine.Write(inGuest, File.ReadAllBytes(onHost));
        machine.Run($"chmod +x {inGuest}");
        return inGuest;
    }
}
