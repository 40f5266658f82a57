using Microsoft.Data.Sqlite;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Storage;

/// <summary>Opens, creates and replaces the file of one database.</summary>
internal sealed class DatabaseFile(StateFile file, Schema schema)
{
    /// <summary>"Tft2" in ASCII, which tells our files from another program's.</summary>
    private const int ApplicationId = 0x54667432;

    private const int CacheKilobytes = 128;

    public string Path => file.Path;

    private string LogPath => $"{Path}-wal";

    private string RebuiltPath => $"{Path}.new";

    /// <summary>Opens it for this program alone, and creates it if need be.</summary>
    public Sql OpenForWriting()
    {
        FinishReplacing();
        CreateIfMissing(Path);

        // SQLite would open a file that it cannot write, and complain only later and less clearly.
        File.OpenHandle(Path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
        return Open(Path, SqliteOpenMode.ReadWrite, sql =>
        {
            var isNew = CheckVersion(sql);
            if (isNew)
            {
                // Lets a database that has been trimmed give space back. It cannot be turned on later.
                sql.Execute("PRAGMA auto_vacuum = INCREMENTAL");
            }

            sql.Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");

            // A log that is still growing costs the file system's journal twice as much, so it is reused early.
            sql.Execute("PRAGMA wal_autocheckpoint = 200; PRAGMA journal_size_limit = 2097152");
            if (isNew)
            {
                sql.Transact(() => CreateTables(sql));
            }
        });
    }

    /// <summary>Opens it on a disk that cannot be written.</summary>
    public Sql OpenForReading() => Open(ReadOnlySource(), SqliteOpenMode.ReadOnly, sql =>
        {
            var isNew = CheckVersion(sql);
            if (isNew)
            {
                throw new IOException("It has not been created yet.");
            }
        });

    /// <summary>Sets a damaged file aside, and puts one with its readable rows in its place.</summary>
    /// <returns>The path of the damaged file, and how many rows were salvaged.</returns>
    public (string Kept, long Rows) Replace()
    {
        long rows;
        try
        {
            rows = Rebuild();
        }
        catch
        {
            DeleteRebuilt();
            throw;
        }

        var kept = file.SetAside()!;
        FinishReplacing(kept);
        return (kept, rows);
    }

    /// <summary>
    /// An exclusive lock keeps out a second copy of the program. It also spares SQLite its shared-memory file, which it
    /// could not create on a full or read-only disk.
    /// </summary>
    private static Sql Open(string source, SqliteOpenMode mode, Action<Sql> prepare)
    {
        var sql = new Sql(source, mode);
        try
        {
            sql.Execute("PRAGMA locking_mode = EXCLUSIVE; PRAGMA temp_store = MEMORY; PRAGMA cell_size_check = ON");
            prepare(sql);

            // One long read would otherwise take 2 MB. This statement reads the schema, so it comes after the check
            // that tells damage from other errors.
            sql.Execute($"PRAGMA cache_size = -{CacheKilobytes}");
            return sql;
        }
        catch
        {
            sql.LeaveFilesAsTheyAre();
            sql.Dispose();
            throw;
        }
    }

    /// <summary>Only this user can read it, like the other state files. SQLite gives its log the same mode.</summary>
    private static void CreateIfMissing(string path)
    {
        if (File.Exists(path))
        {
            return;
        }

        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        var options = new FileStreamOptions { Mode = FileMode.OpenOrCreate, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        new FileStream(path, options).Dispose();
    }

    /// <summary>
    /// A file that is open for reading cannot be locked exclusively, so locks are off. With no log to replay, SQLite
    /// must be kept from creating one.
    /// </summary>
    private string ReadOnlySource()
    {
        var withoutLocks = OperatingSystem.IsWindows() ? "vfs=win32-none" : "vfs=unix-none";
        var path = Uri.EscapeDataString(Path);
        return File.Exists(LogPath) ? $"file:{path}?{withoutLocks}" : $"file:{path}?immutable=1";
    }

    /// <returns>Whether the file has no tables yet.</returns>
    private bool CheckVersion(Sql sql)
    {
        var definitions = Schema.ReadDefinitions(sql);
        if (definitions.Count == 0)
        {
            return true;
        }

        var version = sql.Scalar<int>("PRAGMA user_version");
        if (sql.Scalar<int>("PRAGMA application_id") != ApplicationId || version < 1)
        {
            throw new InvalidDataException("It is not this program's database.");
        }

        if (version > schema.Version)
        {
            throw new NewerDatabaseException(version, schema.Version);
        }

        // A changed letter can leave a definition that SQLite accepts, and on which every statement fails.
        if (schema.ListDefinitions().Except(definitions).Any())
        {
            throw new InvalidDataException("The definition of a table is missing or has changed.");
        }

        return false;
    }

    private void CreateTables(Sql sql)
    {
        schema.Create(sql);
        sql.Execute($"PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {schema.Version}");
    }

    private long Rebuild()
    {
        DeleteRebuilt();
        CreateIfMissing(RebuiltPath);
        using var rebuilt = new Sql(RebuiltPath, SqliteOpenMode.ReadWrite);
        rebuilt.Execute("PRAGMA auto_vacuum = INCREMENTAL; PRAGMA journal_mode = MEMORY; PRAGMA synchronous = FULL");
        var rows = 0L;
        rebuilt.Transact(() =>
        {
            CreateTables(rebuilt);
            using var damaged = new Sql(ReadOnlySource(), SqliteOpenMode.ReadOnly);
            damaged.LeaveFilesAsTheyAre();
            rows = Salvage.Copy(damaged, rebuilt);
            ClockSpanTable.ReserveLostIds(rebuilt, schema.SpanColumns);
        });
        return rows;
    }

    private void DeleteRebuilt() => File.Delete(RebuiltPath);

    /// <summary>
    /// A rebuilt file with no database beside it is whole, and only a power cut kept it from its place. The old log
    /// goes first, or SQLite would replay it into the new file.
    /// </summary>
    private void FinishReplacing(string? keptPath = null)
    {
        if (File.Exists(Path) || !File.Exists(RebuiltPath))
        {
            return;
        }

        if (File.Exists(LogPath))
        {
            File.Move(LogPath, $"{keptPath ?? NewestKeptPath()}-wal", overwrite: true);
        }

        File.Move(RebuiltPath, Path);
    }

    private string NewestKeptPath()
    {
        var number = 1;
        while (File.Exists($"{Path}.kept-{number + 1}"))
        {
            number++;
        }

        return $"{Path}.kept-{number}";
    }
}

/// <summary>A later release has written the database, so this one leaves it alone.</summary>
internal sealed class NewerDatabaseException(int version, int known)
    : IOException(
        $"It has version {version}, and this program knows only {known}. Update the program, or move the file away."
    );
