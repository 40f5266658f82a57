using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace Tft28.Ui.Storage;

/// <summary>Sorts the exceptions of a database by what can be done about them.</summary>
internal static class DiskErrors
{
    /// <summary>On Linux, the <c>HResult</c> of an <see cref="IOException"/> is the C library's error number.</summary>
    private const int NoSpace = 28;
    private const int ReadOnlyFileSystem = 30;

    private const string SomeFailure = "The disk failed, or is full or read-only. Check the disk.";

    /// <summary>The file's content is wrong, and will stay so.</summary>
    public static bool IsDamage(Exception error) =>
        error is InvalidDataException or SqliteException { SqliteErrorCode: SQLITE_CORRUPT or SQLITE_NOTADB };

    /// <summary>What reading a row throws for a null, or a value that is out of range.</summary>
    public static bool IsBadValue(Exception error) =>
        error is InvalidOperationException or OverflowException or ArgumentOutOfRangeException or FormatException;

    /// <summary>The disk or the file is at fault, not the statement.</summary>
    public static bool IsOfDisk(Exception error) =>
        IsDamage(error)
        || IsReadOnly(error)
        || IsFull(error)
        || IsBusy(error)
        || error is IOException or SqliteException { SqliteErrorCode: SQLITE_IOERR or SQLITE_CANTOPEN or SQLITE_NOMEM };

    /// <summary>What .NET throws when a plain file cannot be read or written.</summary>
    public static bool IsOfFile(Exception error) => error is IOException or UnauthorizedAccessException;

    public static bool IsFull(Exception error) =>
        error is SqliteException { SqliteErrorCode: SQLITE_FULL } or IOException { HResult: NoSpace };

    public static bool IsBusy(Exception error) => error is SqliteException { SqliteErrorCode: SQLITE_BUSY };

    /// <summary>The cause and the remedy.</summary>
    public static string Describe(Exception error) => KnownCauseOf(error) ?? error.Message;

    /// <summary>The same as a stock text, which may be less exact.</summary>
    public static string CauseOf(Exception error) =>
        KnownCauseOf(error) ?? (error is NewerDatabaseException ? FileFault.NewerText : SomeFailure);

    private static string? KnownCauseOf(Exception error) =>
        error switch
        {
            _ when IsFull(error) => "The disk is full. Free some space.",
            _ when IsBusy(error) => "Another program has it open. Stop that one.",
            _ when IsDamage(error) => "It is damaged, and could not be replaced yet. Check the disk.",
            _ when IsReadOnly(error) => "It is read-only. Check the disk, and the folder's permissions.",
            SqliteException => SomeFailure,
            _ => null,
        };

    private static bool IsReadOnly(Exception error) =>
        error
            is UnauthorizedAccessException
                or SqliteException { SqliteErrorCode: SQLITE_READONLY or SQLITE_PERM }
                or IOException { HResult: ReadOnlyFileSystem };
}
