namespace Tft28.Ui.Storage;

/// <summary>
/// One SQLite file, behind a queue. Any thread may use it, and none waits for the disk. While the disk fails, writes
/// stay queued and an alarm stands.
/// </summary>
internal sealed class Database : IDisposable
{
    /// <summary>Changes that come together share a transaction, which spares the card.</summary>
    private static readonly TimeSpan CommitAfter = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(5);

    /// <summary>Even a healthy SD card can pause for some seconds while it erases.</summary>
    private static readonly TimeSpan MaxCommitTime = TimeSpan.FromSeconds(30);

    private readonly DatabaseConnection _connection;
    private readonly DiskWorker _worker;
    private readonly TimeProvider _time;
    private readonly StorageAlarms _alarms;
    private readonly WriteQueue _queue = new();
    private readonly Queue<Action<Sql>> _waitingLoads = [];
    private readonly ITimer _timer;
    private int _isScheduled;
    private bool _isFailing;
    private bool _hasLostWrites;

    public Database(DatabaseFile file, DiskWorker worker, TimeProvider time, StorageAlarms alarms)
    {
        Path = file.Path;
        _connection = new DatabaseConnection(file, time, alarms);
        _worker = worker;
        _time = time;
        _alarms = alarms;
        _timer = time.CreateTimer(_ => OnTimer(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        worker.Post(() => TryCommit());
    }

    /// <summary>
    /// The file was damaged, and a new one holds what could be salvaged. It is raised on the database's thread.
    /// </summary>
    public event Action? Replaced
    {
        add => _connection.Replaced += value;
        remove => _connection.Replaced -= value;
    }

    public string Path { get; }

    /// <summary>
    /// Queues a write of state, in place of any waiting one with an equal key. It may run more than once, so it must
    /// change memory only in <see cref="Sql.AfterCommit"/>.
    /// </summary>
    public void Write(object key, Action<Sql> write) => Enqueue(new QueuedWrite(key, write));

    /// <summary>Queues a row of a log. Beyond <see cref="WriteQueue.MaxRows"/> it is reported as lost.</summary>
    public void Append(Action<Sql> write) => Enqueue(new QueuedWrite(null, write));

    /// <summary>
    /// Reads, after the writes that wait. If the reader throws an <see cref="InvalidDataException"/>, the file counts
    /// as damaged.
    /// </summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public Task<T> ReadAsync<T>(Func<Sql, T> read, CancellationToken token = default) =>
        _worker.RunAsync(() =>
        {
            token.ThrowIfCancellationRequested();
            if (!_isFailing)
            {
                CommitIfPossible();
            }

            return Read(read);
        });

    /// <summary>
    /// Reads for a part that is being constructed, and waits for it. If the file cannot be read now, the action runs on
    /// the database's thread as soon as it can, and before any write.
    /// </summary>
    /// <returns>Whether the action has run.</returns>
    public bool Load(Action<Sql> load) => _worker.RunAsync(() => LoadOrDefer(load)).GetAwaiter().GetResult();

    /// <summary>Commits the writes that wait.</summary>
    /// <exception cref="IOException">They could not be saved.</exception>
    public Task SaveAsync() => _worker.RunAsync(Save);

    /// <summary>Commits the writes that wait, if the disk allows. Call it on the database's thread.</summary>
    public void CommitIfPossible()
    {
        if (!_queue.IsEmpty)
        {
            TryCommit();
        }
    }

    /// <summary>Saves what the disposal of other services has written.</summary>
    public void Dispose()
    {
        _timer.Dispose();
        _worker.Post(() =>
        {
            CommitIfPossible();
            _connection.Dispose();
        });
    }

    private void Enqueue(QueuedWrite write)
    {
        _queue.Add(write);
        Schedule(CommitAfter);
    }

    private void Schedule(TimeSpan delay)
    {
        var wasScheduled = Interlocked.Exchange(ref _isScheduled, 1) == 1;
        if (!wasScheduled)
        {
            _timer.Change(delay, Timeout.InfiniteTimeSpan);
        }
    }

    private void OnTimer()
    {
        var deadline = _time.CreateTimer(_ => OnHang(), null, MaxCommitTime, Timeout.InfiniteTimeSpan);
        _worker.Post(() =>
        {
            using (deadline)
            {
                Volatile.Write(ref _isScheduled, 0);
                TryCommit();
            }
        });
    }

    /// <summary>The further commit ends the alarm if the late one has just ended.</summary>
    private void OnHang()
    {
        _alarms.ReportFailure(Path, "The disk does not answer. Check the disk.");
        Schedule(RetryAfter);
    }

    private void Save()
    {
        var error = _queue.IsEmpty ? null : TryCommit();
        if (error is not null)
        {
            throw new IOException($"{Path} cannot be written. {DiskErrors.Describe(error)}", error);
        }

        if (_hasLostWrites)
        {
            _hasLostWrites = false;
            throw new IOException($"Some changes to {Path} were lost. The log has the cause.");
        }
    }

    private T Read<T>(Func<Sql, T> read)
    {
        try
        {
            return _connection.Read(read);
        }
        catch (Exception error) when (DiskErrors.IsOfDisk(error))
        {
            OnFailure(error);
            throw new IOException($"{Path} cannot be read. {DiskErrors.Describe(error)}", error);
        }
    }

    private bool LoadOrDefer(Action<Sql> load)
    {
        try
        {
            return Read(sql =>
            {
                load(sql);
                return true;
            });
        }
        catch (IOException)
        {
            _waitingLoads.Enqueue(load);
            return false;
        }
        catch (Exception error)
        {
            // Whatever the file holds, it must not keep the instrument from starting.
            _alarms.ReportLoss(Path, "A part could not be loaded.", error: error);
            return false;
        }
    }

    /// <returns>Null, or why the writes are still waiting.</returns>
    private Exception? TryCommit()
    {
        try
        {
            _connection.Write(Commit);
        }
        catch (Exception error) when (DiskErrors.IsOfDisk(error))
        {
            OnFailure(error);
            return error;
        }

        _isFailing = false;
        _alarms.ReportSuccess(Path);
        var dropped = _queue.TakeDropped();
        if (dropped > 0)
        {
            ReportLoss("Log entries are missing.", $"{dropped} came while {WriteQueue.MaxRows} waited for the disk.");
        }

        return null;
    }

    private void Commit(Sql sql)
    {
        while (_waitingLoads.Count > 0)
        {
            RunAlone(_waitingLoads.Peek(), sql);
            _waitingLoads.Dequeue();
        }

        var writes = _queue.Peek();
        if (writes.Count > 0)
        {
            sql.Transact(() => writes.ForEach(write => RunAlone(write.Run, sql)));
            _queue.Remove(writes);
            sql.RunAfterCommit();
        }
    }

    /// <summary>An action that is at fault is undone and given up, or it would block the queue for good.</summary>
    private void RunAlone(Action<Sql> action, Sql sql)
    {
        try
        {
            sql.UndoOnError(action);
        }
        catch (Exception error) when (!DiskErrors.IsOfDisk(error))
        {
            ReportLoss(StorageAlarms.ChangeLost, error: error);
        }
    }

    private void ReportLoss(string cause, string? note = null, Exception? error = null)
    {
        _hasLostWrites = true;
        _alarms.ReportLoss(Path, cause, note, error);
    }

    private void OnFailure(Exception error)
    {
        _isFailing = true;
        Schedule(RetryAfter);
        _alarms.ReportFailure(Path, error);
    }
}
