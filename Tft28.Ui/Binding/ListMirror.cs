using System.Collections.Specialized;

namespace Tft28.Ui;

/// <summary>The UI thread's copy of an observable list. The list itself is read only inside its own events, where it holds still.</summary>
internal sealed class ListMirror<T> : IDisposable
{
    /// <summary>With more changes than this waiting, a new copy is cheaper than replaying them.</summary>
    private const int MostChanges = 1024;

    private readonly Lock _gate = new();
    private readonly IReadOnlyList<T> _source;
    private readonly Action _changed;
    private readonly List<NotifyCollectionChangedEventArgs> _changes = [];
    private List<T>? _fresh;
    private bool _isInStep;

    public ListMirror(IReadOnlyList<T> source, Action changed)
    {
        (_source, _changed) = (source, changed);
        ((INotifyCollectionChanged)source).CollectionChanged += OnChanged;
        try
        {
            Items = [.. source];
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // Another thread is changing the list, and its event will bring a sound copy.
        }
    }

    public List<T> Items { get; private set; } = [];

    public void CatchUp()
    {
        lock (_gate)
        {
            (Items, _fresh) = (_fresh ?? Items, null);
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
        var canReplay = change is { Action: not NotifyCollectionChangedAction.Reset }
            and ({ OldItems: null } or { OldStartingIndex: >= 0 }) and ({ NewItems: null } or { NewStartingIndex: >= 0 });
        lock (_gate)
        {
            // The first copy may or may not hold the first change.
            if (_isInStep && canReplay && _changes.Count < MostChanges)
            {
                _changes.Add(change);
            }
            else
            {
                (_fresh, _isInStep) = ([.. _source], true);
                _changes.Clear();
            }
        }

        _changed();
    }
}
