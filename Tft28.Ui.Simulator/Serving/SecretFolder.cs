using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Simulator;

/// <summary>Keeps the secrets that a remote view makes for itself, in files that only this user can read.</summary>
/// <param name="folder">The setting for the state directory.</param>
/// <param name="screenName">Each screen has its own secrets.</param>
/// <param name="logger">Is told when a secret is replaced.</param>
internal sealed partial class SecretFolder(string? folder, string screenName, ILogger logger)
{
    private const int Version = 1;
    private const UnixFileMode OpenToOthers =
        UnixFileMode.GroupRead | UnixFileMode.GroupWrite | UnixFileMode.OtherRead | UnixFileMode.OtherWrite;

    /// <summary>Reads a secret, or makes and stores one. A file's first line names its kind and version.</summary>
    /// <exception cref="IOException">The secret cannot be kept.</exception>
    /// <exception cref="UnauthorizedAccessException">The file or the folder is another user's.</exception>
    public (string Secret, string Path) ReadOrCreate(
        string kind,
        string extension,
        Func<string, bool> isValid,
        Func<string> make
    )
    {
        var file = FileFor(kind, extension);
        var header = $"tft28-{kind} {Version}\n";
        if (file.ReadText()?.ReplaceLineEndings("\n") is { } text)
        {
            var stored = text.StartsWith(header, StringComparison.Ordinal) ? text[header.Length..].Trim() : "";
            var isPrivate = IsPrivate(file);
            if (isPrivate && isValid(stored))
            {
                return (stored, file.Path);
            }

            var kept = file.SetAside();
            LogReplaced(logger, file.Path, isPrivate ? "damaged or of a newer version" : "open to other users", kept);
        }

        var secret = make();
        file.Write($"{header}{secret}\n");
        if (!IsPrivate(file))
        {
            File.Delete(file.Path);
            throw new IOException($"The file system of {file.Path} cannot keep a file from other users.");
        }

        return (secret, file.Path);
    }

    private static bool IsPrivate(StateFile file) =>
        OperatingSystem.IsWindows() || (File.GetUnixFileMode(file.Path) & OpenToOthers) == 0;

    [LoggerMessage(LogLevel.Warning, "{Path} was {Fault}, so a new one is made. The old one is {Kept}")]
    private static partial void LogReplaced(ILogger logger, string path, string fault, string? kept);

    private StateFile FileFor(string kind, string extension)
    {
        var name = screenName == "" ? kind : $"{kind}-{Uri.EscapeDataString(screenName)}";
        try
        {
            return new StateFile($"{name}.{extension}", folder);
        }
        catch (SetupException error)
        {
            throw new IOException(error.Message, error);
        }
    }
}
