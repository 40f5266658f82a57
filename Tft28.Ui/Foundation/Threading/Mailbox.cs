namespace Tft28.Ui;

/// <summary>Items that any thread adds and one thread takes in batches, without allocating once it has grown.</summary>
internal sealed class Mailbox<T>(Action wake)
{
    private readonly Lock _gate = new();
    private List<T> _arriving = [];
    private List<T> _taken = [];

    public int Count
    {
        get
        {
            lock (_gate)
            {
                return _arriving.Count;
            }
        }
    }

    public void Add(T item)
    {
        lock (_gate)
        {
            _arriving.Add(item);
        }

        wake();
    }

    /// <summary>
    /// Hands over what has arrived. What arrives meanwhile waits for the next call, so a busy sender cannot starve the
    /// frame.
    /// </summary>
    public void Drain(Action<T> handle)
    {
        lock (_gate)
        {
            (_taken, _arriving) = (_arriving, _taken);
        }

        try
        {
            foreach (var item in _taken)
            {
                handle(item);
            }
        }
        finally
        {
            // A step that is retried after an exception must not get the same tap twice.
            _taken.Clear();
        }
    }
}
