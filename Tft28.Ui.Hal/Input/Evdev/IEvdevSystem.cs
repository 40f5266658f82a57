namespace Tft28.Ui.Hal;

/// <summary>The system calls that evdev needs, so that an emulated kernel can stand in.</summary>
internal interface IEvdevSystem
{
    /// <summary>The bytes of one input_event: 24, or 16 in a 32-bit process.</summary>
    int EventSize { get; }

    /// <summary>The devices that are plugged in. None is opened, so this needs no permission.</summary>
    IReadOnlyList<EvdevNode> List();

    /// <summary>The node that a path leads to through any links, or null if there is none.</summary>
    string? Resolve(string path);

    /// <summary>
    /// Opens a node. <paramref name="wake"/> is called on any thread when it has more to read, or has gone.
    /// </summary>
    /// <returns>The file, or null with the reason in <paramref name="errno"/>.</returns>
    IEvdevFile? Open(string path, Action wake, out int errno);
}

/// <summary>An open event node.</summary>
internal interface IEvdevFile : IDisposable
{
    /// <returns>The bytes read; 0 if none are waiting.</returns>
    /// <exception cref="IOException">The device has gone.</exception>
    int Read(Span<byte> buffer);

    /// <summary>Makes an ioctl.</summary>
    /// <returns>0, or the error number.</returns>
    int Control(uint request, Span<byte> argument);
}

/// <summary>An event node, and what its device says it is. The id reads as 1234:abcd.</summary>
internal sealed record EvdevNode(string Path, string Name = "", string Id = "")
{
    public override string ToString() => Name == "" ? Path : $"'{Name}' ({Id}, {Path})";
}
