using System.Diagnostics;

namespace Tft28.Ui.Tests.Input;

/// <summary>The real system calls, on a FIFO in place of an event node.</summary>
public class LinuxEvdevTests
{
    [Fact]
    public async Task A_node_is_listed_wakes_its_reader_is_read_without_blocking_and_fails_when_it_hangs_up()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Device nodes exist only on Linux.");
        using var root = new TempFolder();
        Directory.CreateDirectory(root["sys/event7/device/id"]);
        File.WriteAllText(root["sys/event7/device/name"], "Acme Keyboard\n");
        File.WriteAllText(root["sys/event7/device/id/vendor"], "04d9\n");
        File.WriteAllText(root["sys/event7/device/id/product"], "1702\n");
        File.CreateSymbolicLink(root["by-id"], "event7");
        using (var mkfifo = Process.Start("mkfifo", [root["event7"]]))
        {
            await mkfifo.WaitForExitAsync(TestEnds);
        }

        var system = new LinuxEvdev(root.Path, root["sys"]);
        var node = Assert.Single(EvdevDevice.Find(system, system.List(), root["by-id"]));
        Assert.Equal(new(root["event7"], "Acme Keyboard", "04d9:1702"), node);
        using var woken = new SemaphoreSlim(0);
        using var device = EvdevDevice.Open(system, node, () => woken.Release());
        using (var writer = Libc.Own(Libc.Open(node.Path, Libc.ReadWrite | Libc.CloseOnExec)))
        {
            for (byte code = 1; code <= 3; code++)
            {
                Assert.False(device.TryRead(out _));
                Libc.Write(writer, [.. new byte[system.EventSize - 8], 1, 0, code, 0, 2, 0, 0, 0], system.EventSize);
                await woken.WaitAsync(TestEnds);
                Assert.Equal((true, new EvdevEvent(EvdevType.Key, code, 2)), (device.TryRead(out var next), next));
            }

            Assert.Contains(
                "does not answer as an input device",
                Assert.Throws<IOException>(() => device.Grab("")).Message
            );
        }

        await woken.WaitAsync(TestEnds);
        Assert.Contains("unplugged", Assert.Throws<IOException>(() => device.TryRead(out _)).Message);
        Assert.Throws<IOException>(() => EvdevDevice.Open(system, new(root["event8"]), () => { }));
        Assert.Empty(new LinuxEvdev(root["none"]).List());
    }
}
