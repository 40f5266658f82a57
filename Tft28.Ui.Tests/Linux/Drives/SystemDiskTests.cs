using Tft28.Ui.Linux;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class SystemDiskTests
{
    private static readonly BlockDevice Partition = new("/block/sda2", "/drive/one")
    {
        Nodes = ["/dev/sda2", "/dev/disk/by-partuuid/5a3c-02", "/dev/disk/by-label/rootfs"],
        Number = 0x802,
    };

    [Theory]
    [InlineData("/", true)]
    [InlineData("/boot/firmware", true)]
    [InlineData("/media/root-ro", true)]
    [InlineData("/media/pi/STICK", false)]
    [InlineData("/run/media/tft28/MY STICK", false)]
    public void A_disk_is_the_systems_if_it_is_mounted_where_UDisks2_would_not(string point, bool isUsed)
    {
        var system = new SystemDisks("", [], _ => false);

        Assert.Equal(isUsed, system.Uses(Partition with { MountPoints = [point] }));
    }

    [Theory]
    [InlineData("console=tty1 root=PARTUUID=5A3C-02 rootwait\n", true)]
    [InlineData("root=LABEL=\"rootfs\"\n", true)]
    [InlineData("root=/dev/sda2\n", true)]
    [InlineData("root=/dev/mmcblk0p2 nfsroot=/dev/sda2\n", false)]
    public void The_root_is_found_though_an_overlay_hides_its_mount(string commandLine, bool isUsed)
    {
        Assert.Equal(isUsed, new SystemDisks(commandLine, [], _ => false).Uses(Partition));
    }

    [Fact]
    public void A_disk_with_the_state_or_beneath_another_device_is_the_systems()
    {
        Assert.True(new SystemDisks("", [0x802], _ => false).Uses(Partition));
        Assert.True(new SystemDisks("", [], node => node == "/dev/sda2").Uses(Partition));
        Assert.False(new SystemDisks("", [0xB302], _ => false).Uses(Partition));
    }
}
