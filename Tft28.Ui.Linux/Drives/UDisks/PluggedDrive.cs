using Properties = System.Collections.Generic.Dictionary<string, Tmds.DBus.Protocol.VariantValue>;

namespace Tft28.Ui.Linux;

/// <summary>A drive that is offered to the program, with what UDisks2 needs to know of it.</summary>
internal sealed record PluggedDrive(UsbDrive Drive, IReadOnlyList<BlockDevice> Blocks, bool CanPowerOff)
{
    /// <summary>Picks the USB drives from all the objects of UDisks2.</summary>
    public static List<PluggedDrive> Read(
        Dictionary<string, Dictionary<string, Properties>> objects,
        SystemDisks system
    )
    {
        var blocks = objects
            .Select(found => BlockDevice.Read(found.Key, found.Value))
            .OfType<BlockDevice>()
            .OrderBy(block => block.Number)
            .ToLookup(block => block.DrivePath);
        var drives = new List<PluggedDrive>();
        foreach (var ofDrive in blocks)
        {
            var drive = objects.GetValueOrDefault(ofDrive.Key)?.GetValueOrDefault(UDisks.Prefix + "Drive");
            if (drive is null || !IsRemovableUsb(drive) || ofDrive.Any(system.Uses))
            {
                continue;
            }

            var name = $"{drive["Vendor"].GetString()} {drive["Model"].GetString()}".Trim();
            if (VolumesOf([.. ofDrive]) is { Count: > 0 } volumes)
            {
                drives.Add(new(new UsbDrive(ofDrive.Key, name, volumes), [.. ofDrive], drive["CanPowerOff"].GetBool()));
            }
        }

        return drives;
    }

    /// <summary>The partitions, or with none the whole disk.</summary>
    public static List<DriveVolume> VolumesOf(IReadOnlyList<BlockDevice> blocks)
    {
        var hasPartitions = blocks.Any(block => block.IsPartition);
        var shown = blocks.Where(block => block.IsPartition == hasPartitions && !block.IsHidden);
        return [.. shown.Select(block => block.ToVolume()).OrderBy(volume => volume.Fault is not null)];
    }

    private static bool IsRemovableUsb(Properties drive) =>
        drive["ConnectionBus"].GetString() == "usb"
        && drive["Removable"].GetBool()
        && drive["MediaAvailable"].GetBool()
        && !drive["Optical"].GetBool();
}
