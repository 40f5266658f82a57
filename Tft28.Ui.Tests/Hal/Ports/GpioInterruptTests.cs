using System.IO.Pipes;
using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Tests.Hal;

/// <summary>A pipe stands in for the kernel's queue of a line's edges.</summary>
public class GpioInterruptTests
{
    [Fact]
    public async Task Each_edge_wakes_the_driver_and_so_does_the_loss_of_the_chip()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The watcher uses epoll.");
        using var kernel = new AnonymousPipeServerStream(PipeDirection.Out);
        using var queue = kernel.ClientSafePipeHandle;
        using var wakes = new SemaphoreSlim(0);
        var line = new GpioLines(new SafeFileHandle(queue.DangerousGetHandle(), ownsHandle: false), 1);
        using var interrupt = new GpioInterrupt(line, () => wakes.Release());

        for (var edge = 0; edge < 3; edge++)
        {
            kernel.Write(new byte[GpioLines.EventSize]);
            await wakes.WaitAsync(TestEnds);
        }

        kernel.SafePipeHandle.Dispose();
        await wakes.WaitAsync(TestEnds);

        Assert.Contains("has gone", Assert.Throws<IOException>(() => interrupt.IsActive).Message);
        Assert.Equal(0, wakes.CurrentCount);
    }
}
