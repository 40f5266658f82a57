using System.Text.RegularExpressions;

namespace Tft28.Ui.Linux;

/// <summary>Knows the disks that the system runs from or keeps its state on.</summary>
/// <param name="commandLine">The kernel's.</param>
/// <param name="ownDevices">The numbers of the devices that hold the program and its state.</param>
/// <param name="isHeld">Says whether a node, such as <c>/dev/sda2</c>, is part of another device.</param>
internal sealed partial class SystemDisks(
    string commandLine,
    IReadOnlyList<ulong> ownDevices,
    Func<string, bool> isHeld
)
{
    /// <summary>It asks the kernel, and no drive.</summary>
    public static SystemDisks Read(IEnumerable<string> ownFolders) =>
        new(
            File.Exists("/proc/cmdline") ? File.ReadAllText("/proc/cmdline") : "",
            [.. ownFolders.Select(FolderCalls.DeviceOf).OfType<ulong>()],
            HasHolders
        );

    public bool Uses(BlockDevice block) =>
        block.IsOfSystem
        || ownDevices.Contains(block.Number)
        || block.MountPoints.Any(point => !MountPointOfUDisks().IsMatch(point))
        || block.Nodes.Intersect(RootNodes(), StringComparer.OrdinalIgnoreCase).Any()
        || block.Nodes.Take(1).Any(isHeld);

    /// <summary>Under LVM, RAID, encryption or dm-verity, it is the device on top that is mounted.</summary>
    private static bool HasHolders(string node)
    {
        try
        {
            return Directory.EnumerateFileSystemEntries($"/sys/class/block/{Path.GetFileName(node)}/holders").Any();
        }
        catch (IOException)
        {
            // It has just been pulled out.
            return false;
        }
    }

    [GeneratedRegex("^(/run)?/media/[^/]+/[^/]+$")]
    private static partial Regex MountPointOfUDisks();

    /// <summary>A root beneath an overlay may be mounted nowhere that can be seen.</summary>
    private IEnumerable<string> RootNodes() =>
        commandLine
            .Split([' ', '\n'])
            .Select(word => word.Replace("\"", "").Split('=', 3))
            .Select(parts =>
                parts switch
                {
                    ["root", var node] => node,
                    ["root", var kind, var value] => $"/dev/disk/by-{kind}/{value}",
                    _ => null,
                }
            )
            .OfType<string>();
}
