namespace Tft28.Ui.Storage;

/// <summary>A change to a database. With a key, a later one with an equal key makes it needless.</summary>
internal sealed class QueuedWrite(object? key, Action<Sql> run)
{
    public object? Key => key;

    public Action<Sql> Run => run;
}

/// <summary>The writes that are not on the disk yet, in order and in bounded memory. Any thread may use it.</summary>
internal sealed class WriteQueue
{
    public const int MaxRows = 10_000;

    private readonly Lock _gate = new();
    private readonly List<QueuedWrite> _writes = [];
    private readonly Dictionary<object, QueuedWrite> _keyed = [];
    private long _dropped;

    public bool IsEmpty
    {
        get
        {
            lock (_gate)
            {
                return _writes.Count == 0;
            }
        }
    }

    public void Add(QueuedWrite write)
    {
        lock (_gate)
        {
            if (write.Key is { } key)
            {
                if (_keyed.TryGetValue(key, out var older))
                {
                    _writes.Remove(older);
                }

                _keyed[key] = write;
            }
            else if (_writes.Count - _keyed.Count == MaxRows)
            {
                _dropped++;
                return;
            }

            _writes.Add(write);
        }
    }

    /// <summary>The writes stay queued until they are removed.</summary>
    public List<QueuedWrite> Peek()
    {
        lock (_gate)
        {
            return [.. _writes];
        }
    }

    public void Remove(IEnumerable<QueuedWrite> writes)
    {
        var done = writes.ToHashSet();
        lock (_gate)
        {
            _writes.RemoveAll(done.Contains);
            foreach (var write in done)
            {
                if (write.Key is { } key && _keyed.GetValueOrDefault(key) == write)
                {
                    _keyed.Remove(key);
                }
            }
        }
    }

    /// <summary>How many rows found no room since the last call.</summary>
    public long TakeDropped()
    {
        lock (_gate)
        {
            var dropped = _dropped;
            _dropped = 0;
            return dropped;
        }
    }
}
