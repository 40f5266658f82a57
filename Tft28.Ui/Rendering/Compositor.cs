using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Paints the widgets that show within the damage, back to front. Outside the damage the surface holds nothing of use.
/// </summary>
internal sealed class Compositor
{
    private readonly UiContext _context;
    private readonly Painter _painter;
    private readonly EffectPainter _effects;
    private readonly EdgeFader _fader = new();

    /// <summary>For each damaged rectangle, the frontmost widget that hides all that lies behind it there.</summary>
    private readonly Widget?[] _covers = new Widget?[DamageRegion.Capacity];

    /// <summary>The rectangles whose cover the walk has reached, a bit each.</summary>
    private uint _uncovered;

    public Compositor(UiContext context)
    {
        _context = context;
        _painter = new Painter(context.Caches);
        _effects = new EffectPainter(context, _painter, this);
    }

    public void Paint(
        Widget root,
        Surface surface,
        PixelFormat format,
        ReadOnlySpan<Rect> damage,
        bool skipsHidden = true
    )
    {
        var whole = new Rect(surface.Size);
        for (var i = 0; i < damage.Length; i++)
        {
            _covers[i] = (skipsHidden ? FindCover(root, default, whole, damage[i]) : null) ?? root;
        }

        _uncovered = 0;
        _effects.BeginFrame();

        try
        {
            _painter.Surface = surface;
            _painter.Dither = Dither.For(format);
            Walk(root, default, whole, damage, (1u << damage.Length) - 1);
        }
        finally
        {
            Array.Clear(_covers);
        }
    }

    /// <summary>Paints one area of a subtree, on a surface where nothing covers it.</summary>
    public void PaintArea(Widget widget, Point origin, Rect clip, Rect area)
    {
        var uncovered = _uncovered;
        _uncovered = 1;
        PaintSubtree(widget, origin, clip, new ReadOnlySpan<Rect>(in area), touched: 1);
        _uncovered = uncovered;
    }

    /// <summary>Paints a widget and its children, without the widget's own effects.</summary>
    public void PaintSubtree(Widget widget, Point origin, Rect clip, ReadOnlySpan<Rect> damage, uint touched)
    {
        ref readonly var drawn = ref widget.Drawn;
        var ink = drawn.Ink.Offset(origin).Intersect(clip);
        var paintsBehind = _painter.BeginWidget(widget, origin, ink, damage, touched & _uncovered);
        if (paintsBehind)
        {
            _context.RepaintListener?.OnPainted(widget);
            PaintOne(widget, isOver: false);
        }

        // Only an index of many children looks at the area.
        var wanted = widget.ChildSpan.Length > ChildIndex.FewChildren ? UnionOf(damage, touched) : default;

        // A probe of the texts' contrast must not take a row that is scrolling out for a faint one.
        var fading = drawn.FadedEdges != default && _context.TextInterceptor is null ? touched & _uncovered : 0;
        var box = new Rect(drawn.Bounds.Size).Offset(origin);
        var kept = fading == 0 ? 0 : _fader.Keep(_painter.Surface, box, drawn.FadedEdges, clip, damage, fading);
        foreach (var child in widget.ChildrenNear(wanted.Offset(default(Point) - origin)))
        {
            Walk(child, origin, drawn.ClipForChildren(clip, origin), damage, touched);
        }

        if (fading != 0)
        {
            _fader.Fade(_painter.Surface, box, drawn.FadedEdges, clip, damage, fading, kept);
        }

        var paintsInFront = _painter.BeginWidget(widget, origin, ink, damage, touched & _uncovered);
        if (paintsInFront)
        {
            PaintOne(widget, isOver: true);
        }
    }

    private static Widget? FindCover(Widget widget, Point parentOrigin, Rect clip, Rect damage)
    {
        ref readonly var drawn = ref widget.Drawn;
        var origin = parentOrigin + drawn.Bounds.Origin;
        if (
            !drawn.IsPainted
            || drawn.HasEffects
            || !clip.Contains(damage)
            || !drawn.Extent.Offset(origin).Contains(damage)
        )
        {
            return null;
        }

        // What fades hides nothing.
        var area = damage.Offset(default(Point) - origin);
        var children = EdgeFader.Touches(drawn, area) ? [] : widget.ChildrenNear(area);
        for (var i = children.Length - 1; i >= 0; i--)
        {
            if (FindCover(children[i], origin, drawn.ClipForChildren(clip, origin), damage) is { } cover)
            {
                return cover;
            }
        }

        return drawn.Opaque.Offset(origin).Contains(damage) ? widget : null;
    }

    /// <summary>The box around the damaged rectangles whose bits are set.</summary>
    private static Rect UnionOf(ReadOnlySpan<Rect> damage, uint chosen)
    {
        var union = default(Rect);
        for (var rest = chosen; rest != 0; rest &= rest - 1)
        {
            union = union.Union(damage[(int)uint.TrailingZeroCount(rest)]);
        }

        return union;
    }

    private void Walk(Widget widget, Point parentOrigin, Rect clip, ReadOnlySpan<Rect> damage, uint candidates)
    {
        ref readonly var drawn = ref widget.Drawn;
        if (!drawn.IsPainted)
        {
            return;
        }

        var reach = drawn.Reach.Offset(parentOrigin).Intersect(clip);
        var touched = 0u;
        for (var rest = candidates; rest != 0; rest &= rest - 1)
        {
            var i = (int)uint.TrailingZeroCount(rest);
            if (damage[i].Intersects(reach))
            {
                touched |= 1u << i;
            }

            if (_covers[i] == widget)
            {
                _uncovered |= 1u << i;
            }
        }

        if (touched != 0 && !drawn.HasEffects)
        {
            PaintSubtree(widget, parentOrigin + drawn.Bounds.Origin, clip, damage, touched);
        }
        else if ((touched & _uncovered) != 0)
        {
            // No cover lies inside an effect, so what is covered here stays covered.
            _effects.Paint(widget, parentOrigin + drawn.Bounds.Origin, reach, clip, damage, touched & _uncovered);
        }
    }

    private void PaintOne(Widget widget, bool isOver)
    {
        try
        {
            widget.PaintSelf(_painter, isOver);
        }
        catch (Exception error)
        {
            // Half a picture could pass for a reading.
            _painter.FillRect(widget.Drawn.Ink, _context.Theme.Danger with { A = 255 });
            _context.Errors.Report(error, widget);
        }
        finally
        {
            _painter.EndWidget();
        }
    }
}
