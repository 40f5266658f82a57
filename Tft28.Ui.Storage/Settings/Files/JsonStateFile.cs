using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hal;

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
/// raises the alarms, and never overwrites a text that it did not read or write itself. Any thread may use it.
/// </summary>
internal sealed class JsonStateFile : IStoragePart, IDisposable
{
    /// <summary>The most that a <see cref="StateFile"/> holds.</summary>
    public const int MaxBytes = 64 * 1024;

    private static readonly TimeSpan SaveDelay = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(5);

    private readonly Lock _gate = new();
    private readonly StateFile _file;
    private readonly Databases _databases;
    private readonly StorageAlarms _alarms;
    private readonly Action<string?> _read;
    private readonly Func<string> _write;
    private readonly ITimer _timer;
    private bool _isScheduled;
    private bool _isDisposed;
    private long _changes;
    private volatile FileStatus _status;

    // Once loaded, only the disk's thread uses these.
    private long _savedChanges;
    private string? _knownText;
    private string? _failedText;
    private string? _copyEnding;

    /// <param name="services">The application's services.</param>
    /// <param name="ending">The end of the file's name, such as <c>settings.json</c>.</param>
    /// <param name="read">
    /// Takes the text, or null if there is no file. It throws <see cref="InvalidDataException"/> to refuse it.
    /// </param>
    /// <param name="write">Gives the present text, on any thread.</param>
    public JsonStateFile(IServiceProvider services, string ending, Action<string?> read, Func<string> write)
    {
        _file = services.GetRequiredService<StorageFiles>().Open(ending);
        _databases = services.GetRequiredService<Databases>();
        _alarms = services.GetRequiredService<StorageAlarms>();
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
        MakePrivate();
        try
        {
            ReadFile();
        }
        catch (Exception error) when (IsDiskError(error))
        {
            _alarms.ReportFailure(Path, "Reading failed, and is tried again.", DiskErrors.Describe(error));
            Schedule(RetryDelay);
        }
    }

    /// <summary>For <c>read</c>: the next save first copies the file to one with this ending added.</summary>
    public void KeepCopy(string ending) => _copyEnding = ending;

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

    private static bool IsDiskError(Exception error) => error is IOException or UnauthorizedAccessException;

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
            _knownText = ReadText();
            _read(_knownText);
            _status = FileStatus.Read;
        }
        catch (InvalidDataException error)
        {
            _status = FileStatus.Damaged;
            _alarms.ReportDamage(Path, "The file cannot be used.", error.Message);
        }

        _alarms.ReportSuccess(Path);
    }

    /// <summary>Tells a file that will never be readable from a disk that fails just now.</summary>
    private string? ReadText()
    {
        try
        {
            return _file.ReadText();
        }
        catch (IOException error) when (error.InnerException is DecoderFallbackException)
        {
            throw FileFault.NotUtf8();
        }
        catch (IOException) when (LengthOnDisk() > MaxBytes)
        {
            throw new InvalidDataException($"The file is larger than {MaxBytes / 1024} KB.");
        }
    }

    private long LengthOnDisk()
    {
        using var handle = File.OpenHandle(Path, share: FileShare.ReadWrite | FileShare.Delete);
        return RandomAccess.GetLength(handle);
    }

    private void WriteFile(string text)
    {
        try
        {
            MakePrivate();
            KeepWhatIsThere();

            // A write can fail after it has replaced the file.
            _failedText = text;
            _file.Write(text);
            _failedText = null;
        }
        catch (Exception error) when (IsDiskError(error))
        {
            _alarms.ReportFailure(Path, error);
            Schedule(RetryDelay);
            throw new IOException($"{Path} could not be saved. {DiskErrors.Describe(error)}", error);
        }

        _knownText = text;
        _status = FileStatus.Read;
        _alarms.ReportSuccess(Path);
    }

    /// <summary>A file that a person has put here is often open to all, and a write keeps its mode.</summary>
    private void MakePrivate()
    {
        const UnixFileMode Own = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        if (OperatingSystem.IsWindows() || !File.Exists(Path))
        {
            return;
        }

        try
        {
            var mode = File.GetUnixFileMode(Path);
            if ((mode & ~Own) != 0)
            {
                File.SetUnixFileMode(Path, mode & Own);
            }
        }
        catch (Exception error) when (IsDiskError(error))
        {
            // FAT, a read-only disk or another owner refuses this, and the file is still of use.
        }
    }

    private void KeepWhatIsThere()
    {
        string? text;
        try
        {
            text = ReadText();
        }
        catch (InvalidDataException)
        {
            ReportKept(_file.SetAside());
            return;
        }

        if (text is null || text == _failedText)
        {
            return;
        }

        if (Status == FileStatus.Damaged)
        {
            ReportKept(_file.SetAside());
        }
        else if (text != _knownText)
        {
            // A copy, since a power cut between a rename and the write would leave no file.
            var copy = Enumerable.Range(1, int.MaxValue).Select(n => Beside($".kept-{n}")).First(IsFree);
            copy.Write(text);
            _knownText = text;
            ReportKept(copy.Path);
        }
        else if (_copyEnding is { } ending)
        {
            var copy = Beside(ending);
            copy.SetAside();
            copy.Write(text);
        }

        _copyEnding = null;

        static bool IsFree(StateFile file) => !System.IO.Path.Exists(file.Path);
    }

    private StateFile Beside(string ending) =>
        new(System.IO.Path.GetFileName(Path) + ending, System.IO.Path.GetDirectoryName(Path));

    private void ReportKept(string? keptPath)
    {
        var cause =
            Status == FileStatus.Damaged
                ? "A faulty file was replaced."
                : "The file was edited while the program ran. That edit is not in use.";
        _alarms.ReportDamage(Path, cause, $"It is kept as {System.IO.Path.GetFileName(keptPath)}.");
    }
}
