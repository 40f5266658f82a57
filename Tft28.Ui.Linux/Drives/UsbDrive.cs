namespace Tft28.Ui.Linux;

/// <summary>A USB stick, a USB disk, or a card in a USB reader.</summary>
/// <param name="Id">Tells it from the other drives.</param>
/// <param name="Name">Its maker and model, as it states them.</param>
/// <param name="Volumes">At least one. Those that can be used come first.</param>
public sealed record UsbDrive(string Id, string Name, IReadOnlyList<DriveVolume> Volumes);

/// <summary>A partition of a <see cref="UsbDrive"/>, or the whole of one that has no partitions.</summary>
/// <param name="Id">Tells it from all other volumes, and from one that is plugged in in its place.</param>
/// <param name="Label">The name that it was given, which may be empty.</param>
/// <param name="Size">Its size in bytes.</param>
public sealed record DriveVolume(string Id, string Label, long Size)
{
    /// <summary>Whether the drive is write-protected.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>Why it cannot be used at all, or null.</summary>
    public DriveFault? Fault { get; init; }
}

/// <summary>A file or a folder on a drive.</summary>
/// <param name="Path">Its path from the top of the volume, such as <c>oven/recipes.json</c>.</param>
/// <param name="IsFolder">Whether it is a folder.</param>
/// <param name="Size">A file's size in bytes.</param>
public sealed record DriveEntry(string Path, bool IsFolder, long Size)
{
    /// <summary>The last part of the path.</summary>
    public string Name => Path[(Path.LastIndexOf('/') + 1)..];
}

/// <summary>What a folder holds.</summary>
/// <param name="Entries">Up to 1,000 entries by name, the folders first.</param>
/// <param name="IsComplete">False if there were more, or if the folder has over 20,000 entries of any kind.</param>
public sealed record DriveListing(IReadOnlyList<DriveEntry> Entries, bool IsComplete);
