using System.Runtime.InteropServices;

namespace Tft28.Ui;

/// <summary>
/// Collects what is set, damaged and painted for one frame, and works out why each widget was painted.
/// </summary>
internal sealed class RepaintTracker : IRepaintListener
{
    private readonly Dictionary<Widget, List<string>> _properties = [];
    private readonly Dictionary<Widget, (RepaintCause Cause, string? Detail)> _causes = [];
    private readonly List<(Widget Widget, Rect Area)> _damage = [];
    private readonly HashSet<Widget> _painted = [];
    private readonly List<Repaint> _repaints = [];
    private string? _setting;

    public bool HasProperties => _properties.Count > 0;

    public void OnSettingChanged(string name) => _setting = name;

    public void OnPropertySet(Widget widget, string name)
    {
        // What a widget notes for itself as it is laid out, or in a callback from its constructor, has no property's
        // name.
        if (name is "Measure" or "Arrange" or ".ctor")
        {
            return;
        }

        if (!_properties.TryGetValue(widget, out var names))
        {
            names = [];
            _properties.Add(widget, names);
        }

        if (!names.Contains(name))
        {
            names.Add(name);
        }
    }

    /// <summary>
    /// A widget that appears inside another that does has no area yet, and counts all the same. The passes come last,
    /// and know best.
    /// </summary>
    public void OnDamage(Widget widget, Rect onScreen, RepaintCause cause, string? detail = null)
    {
        if (!onScreen.IsEmpty)
        {
            _damage.Add((widget, onScreen));
        }

        if (
            cause == RepaintCause.Appeared
            || (!onScreen.IsEmpty && (cause != RepaintCause.Invalidated || !_causes.ContainsKey(widget)))
        )
        {
            _causes[widget] = (cause, detail);
        }
    }

    public void OnPlaced(Widget widget, in Footprint before, Rect onScreen)
    {
        if (!before.IsPainted)
        {
            OnDamage(widget, onScreen, RepaintCause.Appeared);
        }
        else if (before.Bounds != widget.Drawn.Bounds)
        {
            OnDamage(widget, onScreen, RepaintCause.Layout, $"from {before.Bounds} to {widget.Drawn.Bounds}");
        }
        else
        {
            OnDamage(widget, onScreen, RepaintCause.Invalidated);
        }
    }

    public void OnPainted(Widget widget) => _painted.Add(widget);

    /// <summary>It lasts until <see cref="Clear"/>.</summary>
    public ReadOnlySpan<Repaint> Explain()
    {
        foreach (var widget in _painted)
        {
            if (widget is not Scaffold)
            {
                _repaints.Add(_setting is null ? Blame(widget) : new(widget, null, RepaintCause.Setting, _setting));
            }
        }

        return CollectionsMarshal.AsSpan(_repaints);
    }

    public void Clear()
    {
        _properties.Clear();
        _causes.Clear();
        _damage.Clear();
        _painted.Clear();
        _repaints.Clear();
        _setting = null;
    }

    private Repaint Blame(Widget widget)
    {
        var source = _causes.ContainsKey(widget) ? widget : Nearest(DamageTracker.OnScreen(widget, widget.Drawn.Ink));
        if (source is null)
        {
            return new(widget, null, RepaintCause.Invalidated, null);
        }

        while (HasAppeared(source) && source.Parent is { } parent && HasAppeared(parent))
        {
            source = parent;
        }

        var (cause, detail) = _causes[source];
        if (source is Scaffold)
        {
            // A page's frame slides or fades for it.
            return new(widget, source.Subtree().Find(inner => inner is not Scaffold), cause, detail);
        }

        // What is set on a widget as it joins the screen is not why it is painted.
        return
            _properties.TryGetValue(source, out var names)
            && source.Context is { } context
            && source.FirstFrame < context.FrameCount
            ? new(widget, source, RepaintCause.Property, string.Join(", ", names))
            : new(widget, source, cause, detail);
    }

    private bool HasAppeared(Widget widget) =>
        _causes.TryGetValue(widget, out var own) && own.Cause == RepaintCause.Appeared;

    /// <summary>
    /// The source of the damage that overlaps an area most. Rectangles get joined, so there may be only a near one.
    /// </summary>
    private Widget? Nearest(Rect area)
    {
        var nearest = default(Widget);
        var best = long.MinValue;
        foreach (var (widget, damaged) in _damage)
        {
            var score = damaged.Intersects(area)
                ? damaged.Intersect(area).Area
                : damaged.Area - damaged.Union(area).Area;
            if (score >= best)
            {
                nearest = widget;
                best = score;
            }
        }

        return nearest;
    }
}
