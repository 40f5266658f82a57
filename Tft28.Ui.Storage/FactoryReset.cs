using Tft28.Ui.Hal;

namespace Tft28.Ui.Storage;

/// <summary>
/// Erases an application's storage at its next start, when nothing has the files open. The request is a file that goes
/// last, so a power cut cannot leave half a reset.
/// </summary>
internal sealed class FactoryReset(string name, string? folder)
{
    private const string Heading = "tft28-factory-reset 1\n";

    /// <summary>
    /// With the copies that were kept of them. A database's log goes first: alone it would harm a new one.
    /// </summary>
    private static readonly string[] Patterns =
    [
        "db-wal",
        "history.db-wal",
        "db",
        "db.*",
        "history.db",
        "history.db.*",
        "settings.json*",
        "*.settings.json*",
        "checkpoint.json*",
        "*.checkpoint.json*",
        "users.json*",
    ];

    private readonly StateFile _request = new($"{name}.reset", folder);

    /// <summary>Whether this start has erased the storage.</summary>
    public bool HasErased { get; private set; }

    /// <summary>Who asked for that, if somebody was logged in.</summary>
    public string? User { get; private set; }

    /// <exception cref="IOException">The request could not be stored.</exception>
    public void Request(string? user)
    {
        try
        {
            _request.Write(Heading + user);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new IOException($"{_request.Path} cannot be written. {DiskErrors.Describe(error)}", error);
        }
    }

    public void EraseIfRequested(StorageAlarms alarms)
    {
        try
        {
            if (
                File.Exists(_request.Path)
                && _request.ReadText() is { } text
                && text.StartsWith(Heading, StringComparison.Ordinal)
            )
            {
                Erase();
                User = text.Length > Heading.Length ? text[Heading.Length..] : null;
                HasErased = true;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            alarms.ReportFailure(
                _request.Path,
                "The factory reset waits for the next start.",
                DiskErrors.Describe(error)
            );
        }
    }

    private void Erase()
    {
        var directory = Path.GetDirectoryName(_request.Path)!;
        var simple = new EnumerationOptions { MatchType = MatchType.Simple };
        foreach (var pattern in Patterns)
        {
            Array.ForEach(Directory.GetFiles(directory, $"{name}.{pattern}", simple), File.Delete);
        }

        File.Delete(_request.Path);
    }
}
