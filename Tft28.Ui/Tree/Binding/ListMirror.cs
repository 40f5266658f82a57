using System.Collections.Specialized;

namespace Tft28.Ui;

/// <summary>
/// The UI thread's copy of an observable list. Only what is read inside the list's events, where it holds still, is
/// relied on.
/// </summary>
internal sealed class ListMirror<T> : IDisposable
{
    /// <summary>With more changes than this waiting, a new copy is cheaper than replaying them.</summary>
    private const int MaxChanges = 1024;

    private readonly Lock _gate = new();
    private readonly IReadOnlyList<T> _source;
    private readonly Action _changed;
    private readonly List<NotifyCollectionChangedEventArgs> _changes = [];
    private List<T>? _fresh;
    private bool _isInStep;

    /// <param name="source">The list.</param>
    /// <param name="earlier">An earlier copy, which stands in if the list is being changed just now.</param>
    /// <param name="changed">Called after each change, on the thread that made it.</param>
    public ListMirror(IReadOnlyList<T> source, List<T> earlier, Action changed)
    {
        _source = source;
        _changed = changed;

        // Listening comes first, so that a change that spoils the copy brings a sound one with its event.
        ((INotifyCollectionChanged)source).CollectionChanged += OnChanged;
        Items = TryCopy(source) ?? earlier;
    }

    public List<T> Items { get; private set; }

    /// <summary>Copies a list that another thread may be changing.</summary>
    /// <returns>Null if it was seen to change meanwhile.</returns>
    public static List<T>? TryCopy(IReadOnlyList<T> source)
    {
        var copy = new List<T>(source.Count);
        try
        {
            // Item by item: a block copy would not notice a removal, and would end in a blank item.
            foreach (var item in source)
            {
                copy.Add(item);
            }
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            return null;
        }

        return copy.Count == source.Count ? copy : null;
    }

    public void CatchUp()
    {
        lock (_gate)
        {
            Items = _fresh ?? Items;
            _fresh = null;
            foreach (var change in _changes)
            {
                if (change.OldItems is { } removed)
                {
                    Items.RemoveRange(change.OldStartingIndex, removed.Count);
                }

                if (change.NewItems is { } added)
                {
                    Items.InsertRange(change.NewStartingIndex, added.Cast<T>());
                }
            }

            _changes.Clear();
        }
    }

    public void Dispose() => ((INotifyCollectionChanged)_source).CollectionChanged -= OnChanged;

    private void OnChanged(object? sender, NotifyCollectionChangedEventArgs change)
    {
        var canReplay =
            change
            is { Action: not NotifyCollectionChangedAction.Reset }
                and ({ OldItems: null } or { OldStartingIndex: >= 0 })
                and ({ NewItems: null } or { NewStartingIndex: >= 0 });
        lock (_gate)
        {
            // The first copy may or may not hold the first change.
            if (_isInStep && canReplay && _changes.Count < MaxChanges)
            {
                _changes.Add(change);
            }
            else
            {
                _fresh = [.. _source];
                _isInStep = true;
                _changes.Clear();
            }
        }

        _changed();
    }
}
