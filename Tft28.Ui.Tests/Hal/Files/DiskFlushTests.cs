using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Tests;

public sealed class DiskFlushTests
{
    [Fact]
    public void A_flush_that_the_kernel_refuses_throws()
    {
        using var neverOpened = new SafeFileHandle(int.MaxValue, ownsHandle: false);

        Assert.ThrowsAny<IOException>(() => DiskFlush.Flush(neverOpened));
    }
}
