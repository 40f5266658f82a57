namespace Tft28.Ui.Linux;

/// <summary>A volume for <see cref="FakeDrives.Plug"/>. Its files are in a temporary folder.</summary>
/// <param name="label">Its name.</param>
public sealed class FakeVolume(string label = "STICK")
{
    private const long Size = 16_000_000_000;

    private readonly Lazy<string> _folder = new(() => Directory.CreateTempSubdirectory("tft28-drive-").FullName);

    /// <summary>Its top folder. The <see cref="FakeDrives"/> that it was plugged into delete it at their end.</summary>
    public string Folder => _folder.Value;

    /// <summary>Whether it is write-protected.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>Why it cannot be used at all, such as <see cref="DriveFault.NoFileSystem"/>.</summary>
    public DriveFault? Fault { get; init; }

    /// <summary>How many bytes of each new file fit before the volume is full.</summary>
    public long FreeBytes { get; set; } = Size;

    /// <summary>If set, the drive is pulled out when a new file grows past so many bytes.</summary>
    public long? PullOutAfterBytes { get; set; }

    internal string Id => Folder;

    internal DriveVolume Describe() => new(Id, label, Size) { IsReadOnly = IsReadOnly, Fault = Fault };
}
