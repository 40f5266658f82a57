using System.Collections;

namespace Tft28.Ui;

/// <summary>A widget's gestures. Where two could win, the earlier does.</summary>
public sealed class GestureCollection : IReadOnlyList<Gesture>
{
    private readonly Widget _owner;
    private readonly List<Gesture> _gestures = [];

    internal GestureCollection(Widget owner) => _owner = owner;

    /// <inheritdoc/>
    public int Count => _gestures.Count;

    /// <inheritdoc/>
    public Gesture this[int index] => _gestures[index];

    /// <summary>Adds a gesture, which takes part from the next touch on.</summary>
    /// <exception cref="InvalidOperationException">The gesture belongs to a widget already.</exception>
    public void Add(Gesture gesture)
    {
        _owner.VerifyAccess("the gestures");
        if (gesture.Widget is { } other)
        {
            throw new InvalidOperationException(
                $"Cannot add this {gesture.GetType().Name} to {_owner}: it belongs to {other}. "
                    + "Create one for each widget."
            );
        }

        gesture.Widget = _owner;
        _gestures.Add(gesture);
        _owner.TouchTargetChanged();
    }

    /// <summary>Removes a gesture, and cancels it if it is in progress.</summary>
    /// <returns>Whether it was here.</returns>
    public bool Remove(Gesture gesture)
    {
        _owner.VerifyAccess("the gestures");
        var wasHere = _gestures.Remove(gesture);
        if (!wasHere)
        {
            return false;
        }

        if (_owner.Context is not null)
        {
            gesture.Arena?.Drop(gesture);
        }

        gesture.Widget = null;
        _owner.TouchTargetChanged();
        return true;
    }

    /// <inheritdoc/>
    public IEnumerator<Gesture> GetEnumerator() => _gestures.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
