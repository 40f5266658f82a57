using System.Text;
using Tmds.DBus.Protocol;
using Properties = System.Collections.Generic.Dictionary<string, Tmds.DBus.Protocol.VariantValue>;

namespace Tft28.Ui.Linux;

/// <summary>What UDisks2 says of a disk or a partition.</summary>
/// <param name="Path">Its object on the bus.</param>
/// <param name="DrivePath">Its drive's object.</param>
internal sealed record BlockDevice(string Path, string DrivePath)
{
    private static readonly string[] FileSystems = ["vfat", "exfat", "ntfs", "ext2", "ext3", "ext4"];

    /// <summary>Its node, such as <c>/dev/sda1</c>, and then the links to that.</summary>
    public IReadOnlyList<string> Nodes { get; init; } = [];

    public ulong Number { get; init; }

    public long Size { get; init; }

    public string Type { get; init; } = "";

    public string Label { get; init; } = "";

    public string Uuid { get; init; } = "";

    public IReadOnlyList<string> MountPoints { get; init; } = [];

    public bool IsReadOnly { get; init; }

    public bool IsPartition { get; init; }

    /// <summary>It only holds other partitions, or udev hides it, as it does one for recovery.</summary>
    public bool IsHidden { get; init; }

    /// <summary>It is named in fstab or crypttab, is in use for swapping, or udev calls it the system's.</summary>
    public bool IsOfSystem { get; init; }

    /// <summary>The path alone would be the same for the next stick.</summary>
    public string VolumeId => $"{DrivePath} {Path} {Uuid}";

    /// <returns>Null for an object of another kind.</returns>
    public static BlockDevice? Read(string path, Dictionary<string, Properties> interfaces)
    {
        if (!interfaces.TryGetValue(UDisks.Prefix + "Block", out var block))
        {
            return null;
        }

        var fileSystem = interfaces.GetValueOrDefault(UDisks.Prefix + "Filesystem");
        var partition = interfaces.GetValueOrDefault(UDisks.Prefix + "Partition");
        var isSwapping = interfaces.GetValueOrDefault(UDisks.Prefix + "Swapspace")?["Active"].GetBool() ?? false;
        return new BlockDevice(path, block["Drive"].GetObjectPathAsString())
        {
            Nodes = [TextOf(block["Device"]), .. TextsOf(block["Symlinks"])],
            Number = block["DeviceNumber"].GetUInt64(),
            Size = (long)block["Size"].GetUInt64(),
            Type = block["IdType"].GetString(),
            Label = block["IdLabel"].GetString(),
            Uuid = block["IdUUID"].GetString(),
            MountPoints = fileSystem is null ? [] : TextsOf(fileSystem["MountPoints"]),
            IsReadOnly = block["ReadOnly"].GetBool(),
            IsPartition = partition is not null,
            IsHidden = block["HintIgnore"].GetBool() || (partition?["IsContainer"].GetBool() ?? false),
            IsOfSystem = block["HintSystem"].GetBool() || block["Configuration"].Count > 0 || isSwapping,
        };
    }

    public DriveVolume ToVolume() =>
        new(VolumeId, Label, Size)
        {
            IsReadOnly = IsReadOnly,
            Fault = Type switch
            {
                "" => DriveFault.NoFileSystem,
                _ when FileSystems.Contains(Type) => null,
                _ => DriveFault.UnknownFileSystem,
            },
        };

    /// <summary>Paths come as bytes that end in a zero.</summary>
    private static string TextOf(VariantValue bytes) => Encoding.UTF8.GetString(bytes.GetArray<byte>()).TrimEnd('\0');

    private static string[] TextsOf(VariantValue list) =>
        [.. Enumerable.Range(0, list.Count).Select(index => TextOf(list.GetItem(index)))];
}
