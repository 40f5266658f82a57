using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>What came of reading a <see cref="JsonStateFile"/>.</summary>
internal enum FileStatus
{
    /// <summary>The disk failed. Reading is tried again, and until it succeeds nothing is written.</summary>
    Unreadable,

    /// <summary>The file was read, or there is none.</summary>
    Read,

    /// <summary>The file is wrong or newer. The next save sets it aside.</summary>
    Damaged,
}

/// <summary>
/// A state file that is saved on the disk's thread shortly after a change, and after the audit trail. It retries,
/// and raises the alarms. Any thread may use it.
/// </summary>
internal sealed class JsonStateFile : IStoragePart, IDisposable
{
    /// <summary>The most that a <see cref="Hal.StateFile"/> holds.</summary>
    public const int MaxBytes = 64 * 1024;

    private static readonly TimeSpan SaveDelay = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(5);

    private readonly Lock _gate = new();
    private readonly ProtectedFile _file;
    private readonly Databases _databases;
    private readonly StorageAlarms _alarms;
    private readonly Action<string?> _read;
    private readonly Func<string> _write;
    private readonly ITimer _timer;
    private bool _isScheduled;
    private bool _isDisposed;
    private long _changes;
    private volatile FileStatus _status;

    // Once loaded, only the disk's thread uses this, and the file.
    private long _savedChanges;

    /// <param name="services">The application's services.</param>
    /// <param name="ending">The end of the file's name, such as <c>settings.json</c>.</param>
    /// <param name="read">
    /// Takes the text, or null if there is no file. It throws <see cref="InvalidDataException"/> to refuse it.
    /// </param>
    /// <param name="write">Gives the present text, on any thread.</param>
    public JsonStateFile(IServiceProvider services, string ending, Action<string?> read, Func<string> write)
    {
        _databases = services.GetRequiredService<Databases>();
        _alarms = services.GetRequiredService<StorageAlarms>();
        _file = new ProtectedFile(services.GetRequiredService<StorageFiles>().Open(ending), _alarms);
        _read = read;
        _write = write;

        // The timer must not carry along the context of whoever first asked for the service.
        using var noFlow = ExecutionContext.SuppressFlow();
        var time = services.GetRequiredService<TimeProvider>();
        _timer = time.CreateTimer(_ => OnTimer(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public string Path => _file.Path;

    public FileStatus Status => _status;

    /// <summary>Reads the file on this thread. If the disk fails, it is read later on the disk's thread.</summary>
    public void Load()
    {
        _file.MakePrivate();
        try
        {
            ReadFile();
        }
        catch (Exception error) when (DiskErrors.IsOfFile(error))
        {
            _alarms.ReportFailure(Path, "Reading failed, and is tried again.", DiskErrors.Describe(error));
            Schedule(RetryDelay);
        }
    }

    /// <summary>For <c>read</c>: the next save first copies the file to one with this ending added.</summary>
    public void KeepCopy(string ending) => _file.KeepCopy(ending);

    /// <summary>Notes a change. Later ones do not put the save off, so a stream of them is saved too.</summary>
    public void SaveSoon()
    {
        Interlocked.Increment(ref _changes);
        Schedule(SaveDelay);
    }

    /// <summary>Notes a change, and has the disk's thread save it with no delay.</summary>
    public void SaveNow()
    {
        Interlocked.Increment(ref _changes);
        _databases.Worker.Post(TrySave);
    }

    public Task SaveAsync() => _databases.Worker.RunAsync(Save);

    /// <summary>Saves what has changed since the stop. The disk's thread is disposed of later.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _isDisposed = true;
            _timer.Dispose();
        }

        if (Status != FileStatus.Unreadable)
        {
            _databases.Worker.Post(TrySave);
        }
    }

    private void Schedule(TimeSpan delay)
    {
        lock (_gate)
        {
            if (!_isScheduled && !_isDisposed)
            {
                _isScheduled = true;
                _timer.Change(delay, Timeout.InfiniteTimeSpan);
            }
        }
    }

    private void OnTimer()
    {
        lock (_gate)
        {
            _isScheduled = false;
        }

        _databases.Worker.Post(TrySave);
    }

    private void TrySave()
    {
        try
        {
            Save();
        }
        catch (IOException)
        {
            // The alarm stands, and the next try is scheduled.
        }
    }

    private void Save()
    {
        if (Status == FileStatus.Unreadable)
        {
            Load();
        }

        var changes = Interlocked.Read(ref _changes);
        if (changes == _savedChanges)
        {
            return;
        }

        if (Status == FileStatus.Unreadable)
        {
            throw new IOException(
                $"{Path} cannot be saved until it has been read. Check the disk and its permissions."
            );
        }

        // The text is taken first, so the entries for all that it holds are in this save of the trail. A trail that
        // cannot be written, as after a return to an older release, must not cost the file its changes too.
        var text = _write();
        _databases.Records.CommitIfPossible();
        WriteFile(text);
        _savedChanges = changes;
    }

    private void ReadFile()
    {
        try
        {
            _read(_file.Read());
            _status = FileStatus.Read;
        }
        catch (InvalidDataException error)
        {
            _status = FileStatus.Damaged;
            _alarms.ReportDamage(Path, "The file cannot be used.", error.Message);
        }

        _alarms.ReportSuccess(Path);
    }

    private void WriteFile(string text)
    {
        try
        {
            _file.Write(text, isDamaged: Status == FileStatus.Damaged);
        }
        catch (Exception error) when (DiskErrors.IsOfFile(error))
        {
            _alarms.ReportFailure(Path, error);
            Schedule(RetryDelay);
            throw new IOException($"{Path} could not be saved. {DiskErrors.Describe(error)}", error);
        }

        _status = FileStatus.Read;
        _alarms.ReportSuccess(Path);
    }
}
