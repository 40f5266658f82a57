using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Cli;

/// <summary>What goes to the board: the program, its unit, its rules, and the script that installs them.</summary>
internal static class InstallArchive
{
    public const string Script = "install.sh";

    private const string Rules = "60-tft28.rules";
    private const string SampleName = "tft28-app";

    // The script decides what others may do.
    private const UnixFileMode Plain = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const UnixFileMode Executable = Plain | UnixFileMode.UserExecute;

    /// <summary>The unit for a project that has none of its own.</summary>
    public static string SampleUnit(string name) =>
        ReadResource($"{SampleName}.service").Replace(SampleName, name, StringComparison.Ordinal);

    /// <summary>The polkit rules for a project that has none of its own.</summary>
    public static string SamplePolkitRules() => ReadResource($"{SampleName}.polkit.rules");

    /// <summary>Writes a .tar.gz, whose checksum shows the board whether all of it has arrived.</summary>
    public static void Write(Stream destination, PublishedProgram program, string unit, string? polkitRules)
    {
        using var compressed = new GZipStream(destination, CompressionLevel.Optimal, leaveOpen: true);
        using var tar = new TarWriter(compressed);
        foreach (var path in Directory.EnumerateFiles(program.Folder, "*", SearchOption.AllDirectories))
        {
            AddProgramFile(tar, program, path);
        }

        AddText(tar, "program.service", unit);
        if (polkitRules is not null)
        {
            AddText(tar, "polkit.rules", polkitRules);
        }

        AddText(tar, Rules, ReadResource(Rules));
        AddText(tar, Script, ReadResource(Script));
    }

    private static void AddProgramFile(TarWriter tar, PublishedProgram program, string path)
    {
        var name = Path.GetRelativePath(program.Folder, path).Replace(Path.DirectorySeparatorChar, '/');
        if (name.Any(char.IsControl))
        {
            throw new SetupException(
                $"The file name '{PublishedProgram.Printable(name)}' has a control character.\nRename the file."
            );
        }

        using var file = File.OpenRead(path);
        Add(tar, $"program/{name}", file, IsExecutable(path) ? Executable : Plain);
    }

    /// <summary>Windows has no execute bit, so the contents count too.</summary>
    private static bool IsExecutable(string path) =>
        PublishedProgram.MachineOf(path) is not null
        || (!OperatingSystem.IsWindows() && File.GetUnixFileMode(path).HasFlag(UnixFileMode.UserExecute));

    private static void AddText(TarWriter tar, string name, string text)
    {
        using var content = new MemoryStream(Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\n")));
        Add(tar, name, content, Plain);
    }

    private static void Add(TarWriter tar, string name, Stream content, UnixFileMode mode) =>
        tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, name) { DataStream = content, Mode = mode });

    private static string ReadResource(string name)
    {
        using var reader = new StreamReader(typeof(InstallArchive).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
