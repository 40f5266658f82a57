namespace Tft28.Ui.Storage;

/// <summary>
/// Keeps a database open as well as its disk allows: for writing, else for reading. It replaces a file that turns out
/// to be damaged. Only the database's thread uses it.
/// </summary>
internal sealed class DatabaseConnection(DatabaseFile file, TimeProvider time, StorageAlarms alarms) : IDisposable
{
    private const int FailuresBeforeReopening = 3;

    /// <summary>A dying card must not be filled with copies.</summary>
    private static readonly TimeSpan MinTimeBetweenReplacements = TimeSpan.FromMinutes(10);

    private Sql? _sql;
    private bool _isWritable;
    private bool _isDisposed;
    private bool _hasReportedRows;
    private int _failures;
    private long? _replacedAt;

    public event Action? Replaced;

    public void Write(Action<Sql> write)
    {
        try
        {
            Use(OpenForWriting, sql =>
            {
                write(sql);
                return true;
            });
            _failures = 0;
        }
        catch (Exception error) when (DiskErrors.IsOfDisk(error) && !DiskErrors.IsFull(error))
        {
            // A disk that has come back needs new handles. The old ones get some tries first, because only they know
            // that the last commit failed, while new ones might find it complete and get its rows twice.
            _failures++;
            if (_failures >= FailuresBeforeReopening)
            {
                Abandon();
            }

            throw;
        }
    }

    public T Read<T>(Func<Sql, T> read) => Use(OpenForReading, read);

    public void Dispose()
    {
        _isDisposed = true;
        _sql?.Dispose();
        _sql = null;
    }

    private T Use<T>(Func<Sql> open, Func<Sql, T> work)
    {
        if (_isDisposed)
        {
            throw new IOException("The storage has stopped with the application.");
        }

        try
        {
            return work(open());
        }
        catch (Exception error) when (DiskErrors.IsDamage(error) && CanReplace())
        {
            Replace();
            return work(open());
        }
        finally
        {
            ReportLeftOutRows();
        }
    }

    /// <summary>Once is enough, since every read would meet the same rows.</summary>
    private void ReportLeftOutRows()
    {
        if (_sql is { HasLeftOutRows: true } && !_hasReportedRows)
        {
            _hasReportedRows = true;
            alarms.ReportDamage(file.Path, "Some rows cannot be read, and are left out.");
        }
    }

    private bool CanReplace() => _replacedAt is not { } then || time.GetElapsedTime(then) >= MinTimeBetweenReplacements;

    private void Replace()
    {
        _replacedAt = time.GetTimestamp();
        Abandon();
        var (kept, rows) = file.Replace();
        var loss =
            rows == 0
                ? "Nothing could be read, so it starts empty."
                : "Some of it may be lost. What could be read is in use.";
        alarms.ReportDamage(file.Path, loss, $"The old file is kept as {Path.GetFileName(kept)}.");
        Replaced?.Invoke();
    }

    private Sql OpenForWriting()
    {
        if (_sql is null || !_isWritable)
        {
            // Closing any handle of a file ends all of this process's locks on it.
            Abandon();
            _sql = file.OpenForWriting();
            _isWritable = true;
        }

        return _sql;
    }

    private Sql OpenForReading()
    {
        if (_sql is not null)
        {
            return _sql;
        }

        try
        {
            return OpenForWriting();
        }
        catch (Exception error) when (MayStillBeReadable(error))
        {
            _sql = file.OpenForReading();
            _isWritable = false;
            return _sql;
        }
    }

    /// <summary>A file that another program is writing would look damaged without its lock.</summary>
    private bool MayStillBeReadable(Exception error) =>
        DiskErrors.IsOfDisk(error)
        && !DiskErrors.IsBusy(error)
        && !DiskErrors.IsDamage(error)
        && File.Exists(file.Path);

    private void Abandon()
    {
        _sql?.LeaveFilesAsTheyAre();
        _sql?.Dispose();
        _sql = null;
    }
}
