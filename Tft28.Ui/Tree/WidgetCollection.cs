using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tft28.Ui;

/// <summary>A widget's children, from back to front. It may be changed from any handler.</summary>
public sealed class WidgetCollection : IReadOnlyList<Widget>
{
    private readonly Widget _owner;
    private readonly List<Widget> _widgets = [];

    internal WidgetCollection(Widget owner) => _owner = owner;

    /// <inheritdoc/>
    public int Count => _widgets.Count;

    /// <inheritdoc/>
    public Widget this[int index] => _widgets[index];

    /// <summary>Adds a widget in front of the others.</summary>
    /// <exception cref="InvalidOperationException">
    /// The widget has a parent already, or the tree would be too deep.
    /// </exception>
    public void Add(Widget child) => Insert(Count, child);

    /// <summary>Adds a widget at a place in the order.</summary>
    /// <exception cref="InvalidOperationException">
    /// The widget has a parent already, or the tree would be too deep.
    /// </exception>
    public void Insert(int index, Widget child)
    {
        _owner.VerifyAccess("the children");
        TreeRules.RequireCanAdopt(_owner, child);
        _widgets.Insert(index, child);
        _owner.DiscardChildIndex();
        child.MoveTo(_owner);
    }

    /// <summary>Removes a widget, which cancels the presses and stops the timers and bindings of its subtree.</summary>
    /// <returns>Whether it was a child.</returns>
    public bool Remove(Widget child)
    {
        _owner.VerifyAccess("the children");
        var index = _widgets.LastIndexOf(child);
        if (index >= 0)
        {
            _widgets.RemoveAt(index);
            _owner.DiscardChildIndex();
            child.MoveTo(null);
        }

        return index >= 0;
    }

    /// <summary>
    /// Moves a child to another place in the order. It stays on the screen, with its timers, bindings and focus.
    /// </summary>
    public void Move(int from, int to)
    {
        _owner.VerifyAccess("the children");
        var child = _widgets[from];
        ArgumentOutOfRangeException.ThrowIfNegative(to);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(to, Count);
        if (from != to)
        {
            _widgets.RemoveAt(from);
            _widgets.Insert(to, child);
            _owner.DiscardChildIndex();
            child.LeaveFrame();
        }
    }

    /// <summary>Removes every child.</summary>
    public void Clear()
    {
        _owner.VerifyAccess("the children");
        foreach (var child in _widgets.ToArray().Reverse())
        {
            Remove(child);
        }
    }

    /// <summary>
    /// Makes a widget the only child, or with null leaves none. If the widget is refused, nothing is removed.
    /// </summary>
    public void SetSingle(Widget? child)
    {
        _owner.VerifyAccess("the content");
        if (_widgets is [var only] && only == child)
        {
            return;
        }

        if (child is not null && child.Owner != _owner)
        {
            TreeRules.RequireCanAdopt(_owner, child);
        }

        // A handler that a removal sets off may add content of its own, and this call comes later.
        while (Count > 0)
        {
            Clear();
        }

        if (child is not null)
        {
            Add(child);
        }
    }

    /// <summary>The place of a widget in the order, or -1.</summary>
    public int IndexOf(Widget child) => _widgets.IndexOf(child);

    /// <summary>Walks the children without allocating.</summary>
    public List<Widget>.Enumerator GetEnumerator() => _widgets.GetEnumerator();

    IEnumerator<Widget> IEnumerable<Widget>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal ReadOnlySpan<Widget> AsSpan() => CollectionsMarshal.AsSpan(_widgets);

    /// <summary>
    /// Changes the child in one of a widget's named places. If the new one is refused, the old one stays.
    /// </summary>
    internal void SetSlot(ref Widget? slot, Widget? child, bool isFirst, [CallerMemberName] string property = "")
    {
        _owner.VerifyAccess(property);
        if (slot == child)
        {
            return;
        }

        if (child is not null)
        {
            TreeRules.RequireCanAdopt(_owner, child);
        }

        // A handler that a removal sets off may fill the place itself, and this call comes later.
        while (slot is { } old)
        {
            slot = null;
            Remove(old);
        }

        slot = child;
        if (child is not null)
        {
            Insert(isFirst ? 0 : Count, child);
        }
    }
}
