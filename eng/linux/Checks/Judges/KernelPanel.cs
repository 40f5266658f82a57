namespace Tft28.Ui.LinuxChecks;

/// <summary>Puts Linux's display drivers on the emulated panel.</summary>
internal static class KernelPanel
{
    private const string UnbindConsole =
        "for console in /sys/class/vtconsole/*; do "
        + "if grep -q 'frame buffer' $console/name; then echo 0 > $console/bind; fi; done";

    /// <summary>Wires up a module under the driver of a node, and ignores how that driver treats the chips.</summary>
    public static EmulatedModule AttachUnchecked(Machine machine, Settings settings, string node)
    {
        var module = machine.Attach(settings);
        module.Violated += _ => machine.Wires.TakeViolations();
        machine.Disable("spidev0_0");
        machine.Enable(node);
        return module;
    }

    /// <summary>Binds the driver of a node in place of spidev, and takes the console off its framebuffer.</summary>
    /// <returns>The framebuffer's name, such as fb0.</returns>
    public static string Bind(Machine machine, EmulatedModule module, string node)
    {
        machine.Disable("spidev0_0");
        machine.Enable(node);
        var name = machine.WaitForDevice("fb");

        // A DRM driver starts its panel only when the console takes the framebuffer.
        Wait.Until(() => module.Sent.Pixels > 0, $"the first pixels from {node}");
        machine.Run(UnbindConsole);

        // Linux switches a panel on before it writes to it. That flashes, but it breaks no rule of the chip.
        var violations = machine.Wires.TakeViolations();
        var others = violations.Where(text => !text.Contains("never written", StringComparison.Ordinal)).ToList();
        Assert.True(others.Count == 0, $"The emulated panel objects to {node}: {string.Join(' ', others)}");
        return name;
    }
}
