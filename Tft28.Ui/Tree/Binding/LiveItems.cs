using System.Collections;
using System.Collections.Specialized;
using System.Diagnostics.CodeAnalysis;

namespace Tft28.Ui;

/// <summary>
/// A widget's view of a list. If the list is an <see cref="INotifyCollectionChanged"/>, one thread of any kind may
/// change it, and the view is a copy that catches up on the UI thread once a frame while the widget is on a screen. Any
/// other list is read in place.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
[SuppressMessage("Design", "CA1001", Justification = "The binding and the copy end when the owner leaves its screen.")]
public sealed class LiveItems<T> : IReadOnlyList<T>
{
    private readonly Widget _owner;
    private readonly Action _changed;
    private Binding? _binding;
    private ListMirror<T>? _mirror;
    private List<T>? _copy;

    /// <summary>Creates an empty view.</summary>
    /// <param name="owner">The widget that shows the items.</param>
    /// <param name="changed">Called on the UI thread when the items may have changed.</param>
    public LiveItems(Widget owner, Action changed)
    {
        _owner = owner;
        _changed = changed;
    }

    /// <summary>The list. Setting it, even to the same list, counts as a change.</summary>
    public IReadOnlyList<T> Source
    {
        get;
        set
        {
            _owner.VerifyAccess("the items");
            _binding?.Dispose();
            var earlier = ReferenceEquals(value, field) ? _copy : null;
            field = value ?? [];
            _binding = null;
            _copy = null;
            if (value is INotifyCollectionChanged)
            {
                // On a screen, the binding makes its own copy at once.
                _copy = _owner.Context is null ? ListMirror<T>.TryCopy(value) : null;
                _copy ??= earlier ?? [];
                _binding = WidgetAttachments.Add(new Binding(_owner, CatchUp) { Listen = Listen });
            }

            if (_mirror is null)
            {
                _changed();
            }
        }
    } = [];

    /// <inheritdoc/>
    public int Count => Shown.Count;

    private IReadOnlyList<T> Shown => _mirror?.Items ?? _copy ?? Source;

    /// <inheritdoc/>
    public T this[int index] => Shown[index];

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => Shown.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Action Listen(Action changed)
    {
        var mirror = new ListMirror<T>(Source, _copy ?? [], changed);
        _mirror = mirror;
        return () =>
        {
            mirror.Dispose();
            _copy = mirror.Items;
            _mirror = null;
        };
    }

    private void CatchUp()
    {
        _mirror?.CatchUp();
        _changed();
    }
}
