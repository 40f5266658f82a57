using System.Buffers.Binary;
using System.Text.RegularExpressions;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Cli;

/// <summary>The folder that <c>dotnet publish</c> made, and the Linux program in it.</summary>
/// <param name="Folder">The folder's full path.</param>
/// <param name="Name">The executable's name, which the service gets too.</param>
/// <param name="Machine">The number that the executable's ELF header gives its processor.</param>
internal sealed partial record PublishedProgram(string Folder, string Name, int Machine)
{
    /// <summary>Where an ELF header has the processor's number, in two bytes.</summary>
    public const int MachineOffset = 18;

    private const string PublishRemedy =
        "Publish for the board first: dotnet publish -r linux-arm64 --self-contained -o publish";

    private static ReadOnlySpan<byte> ElfSignature => "\u007fELF"u8;

    /// <exception cref="SetupException">The folder holds no program that could be installed.</exception>
    public static PublishedProgram Find(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new SetupException($"The folder {Printable(folder)} does not exist.\n{PublishRemedy}");
        }

        var executable = FindExecutable(folder);
        var name = Path.GetFileName(executable);
        if (!ServiceName().IsMatch(name))
        {
            throw new SetupException(
                $"The program's name, '{Printable(name)}', cannot be a service's.\n"
                    + "Give the project an AssemblyName of up to 64 letters, digits, dots, dashes and underscores."
            );
        }

        return new PublishedProgram(Path.GetFullPath(folder), name, MachineOf(executable)!.Value);
    }

    /// <returns>The processor that a file is built for, or null if it is no Linux binary.</returns>
    public static int? MachineOf(string path)
    {
        Span<byte> header = stackalloc byte[MachineOffset + 2];
        using var file = File.OpenRead(path);
        var length = file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        if (length < header.Length || !header.StartsWith(ElfSignature))
        {
            return null;
        }

        return BinaryPrimitives.ReadUInt16LittleEndian(header[MachineOffset..]);
    }

    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '?' : c));

    /// <summary>Whether it holds Tft28.Ui.Linux. A native or single-file program holds the name of its file.</summary>
    public bool HasSystemPages() =>
        File.Exists(Path.Combine(Folder, "Tft28.Ui.Linux.dll"))
        || File.ReadAllBytes(Path.Combine(Folder, Name)).AsSpan().IndexOf("Tft28.Ui.Linux.dll"u8) >= 0;

    private static string FindExecutable(string folder)
    {
        var executables = Directory.GetFiles(folder).Where(IsExecutable).Order(StringComparer.Ordinal).ToList();

        // Beside helpers that it ships, a .NET program is known by its settings for the runtime.
        var withRuntimeConfig = executables.FindAll(path => File.Exists($"{path}.runtimeconfig.json"));
        var programs = withRuntimeConfig.Count > 0 ? withRuntimeConfig : executables;
        if (programs.Count == 0)
        {
            throw new SetupException($"The folder {Printable(folder)} holds no program for Linux.\n{PublishRemedy}");
        }

        if (programs.Count > 1)
        {
            var names = string.Join(", ", programs.Select(Path.GetFileName));
            throw new SetupException(
                $"The folder {Printable(folder)} holds several programs: {Printable(names)}.\n"
                    + "Delete the folder, and publish only the application's project."
            );
        }

        return programs[0];
    }

    private static bool IsExecutable(string path) =>
        !LibraryOrHelper().IsMatch(Path.GetFileName(path)) && MachineOf(path) is not null;

    [GeneratedRegex(@"\.so(\.[0-9]+)*\z|\.dbg\z|\Acreatedump\z")]
    private static partial Regex LibraryOrHelper();

    /// <summary>Such a name means nothing to a shell, to systemd or in a path.</summary>
    [GeneratedRegex(@"\A[A-Za-z0-9][A-Za-z0-9._-]{0,63}\z")]
    private static partial Regex ServiceName();
}
