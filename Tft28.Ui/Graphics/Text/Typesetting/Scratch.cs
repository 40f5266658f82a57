namespace Tft28.Ui;

/// <summary>A buffer that is used again and again, and allocates only to grow.</summary>
internal sealed class Scratch<T>
    where T : unmanaged
{
    private T[] _items = [];
    private int _length;

    /// <summary>What was last taken.</summary>
    public Span<T> Span => _items.AsSpan(0, _length);

    /// <summary>Room for this many items, with whatever was left in it.</summary>
    public Span<T> Take(int length)
    {
        if (length > _items.Length)
        {
            _items = new T[Math.Max(Math.Max(length, 64), 2 * _items.Length)];
        }

        _length = length;
        return Span;
    }
}
