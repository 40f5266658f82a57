namespace Tft28.Ui.Simulator;

/// <summary>
/// The newest items that a viewer has yet to be sent. The screen's threads add, and a viewer that is behind loses the
/// oldest.
/// </summary>
internal sealed class Backlog<T>(int capacity)
{
    private readonly Lock _lock = new();
    private readonly Queue<T> _items = [];
    private long _dropped;

    public void Add(params ReadOnlySpan<T> items)
    {
        lock (_lock)
        {
            foreach (var item in items)
            {
                if (_items.Count == capacity)
                {
                    _items.Dequeue();
                    _dropped++;
                }

                _items.Enqueue(item);
            }
        }
    }

    public (T[] Items, long Dropped) Take()
    {
        lock (_lock)
        {
            var taken = (_items.ToArray(), _dropped);
            _items.Clear();
            _dropped = 0;
            return taken;
        }
    }
}
