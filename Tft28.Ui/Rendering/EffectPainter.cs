namespace Tft28.Ui;

/// <summary>Paints, for the compositor, the subtrees that are faded, turned or scaled as a group.</summary>
internal sealed class EffectPainter(UiContext context, Painter painter, Compositor compositor)
{
    /// <summary>Squares start just before the widget, so that one that fits in a square seldom needs four.</summary>
    private const int TileLead = 8;

    private int _layerDepth;

    /// <summary>The product of the scales around the widget that is being painted.</summary>
    private double _scale;

    public void BeginFrame()
    {
        _layerDepth = 0;
        _scale = 1;
    }

    public void Paint(Widget widget, Point origin, Rect reach, Rect clip, ReadOnlySpan<Rect> damage, uint chosen)
    {
        if (_layerDepth == Widget.MaxNestedEffects)
        {
            RefuseNesting(widget, reach, damage, chosen);
            return;
        }

        var layer = context.Caches.LayerAt(_layerDepth);
        _layerDepth++;
        var isTurned = !widget.Drawn.Turn.IsNone;
        for (var rest = chosen; rest != 0; rest &= rest - 1)
        {
            var area = damage[(int)uint.TrailingZeroCount(rest)].Intersect(reach);
            if (isTurned)
            {
                PaintTurned(widget, origin, area, layer);
            }
            else
            {
                layer.KeepBackdrop(painter.Surface, area);
            }
        }

        if (!isTurned)
        {
            compositor.PaintSubtree(widget, origin, clip, damage, chosen);
            for (var rest = chosen; rest != 0; rest &= rest - 1)
            {
                layer.Fade(
                    painter.Surface,
                    damage[(int)uint.TrailingZeroCount(rest)].Intersect(reach),
                    widget.Drawn.Opacity
                );
            }
        }

        _layerDepth--;
    }

    /// <summary>
    /// Paints the subtree upright, a square at a time, and resamples each. The squares are fixed to the widget and not
    /// to the damage, because their edges are a clip to Skia.
    /// </summary>
    private void PaintTurned(Widget widget, Point origin, Rect area, Layer layer)
    {
        var turn = widget.Drawn.Turn;
        var outerScale = _scale;
        var target = painter.Surface;
        _scale *= turn.Scale;
        if (_scale >= Transform.MinScale * 0.999)
        {
            area = area.Offset(default(Point) - origin);
            var source = turn.Inverse.Around(area).Intersect(widget.Drawn.Extent.Inflate(Layer.Apron));
            for (var top = FirstTileEdge(source.Y); top < source.Bottom; top += Layer.TileSide)
            {
                for (var left = FirstTileEdge(source.X); left < source.Right; left += Layer.TileSide)
                {
                    var square = new Rect(left, top, Layer.TileSide, Layer.TileSide);
                    if (turn.Around(square, margin: 1).Intersect(area) is { IsEmpty: false } part)
                    {
                        PaintTile(widget, square, part, layer.Tile);
                        Resample(widget.Drawn, square, part, layer.Tile, target, origin);
                    }
                }
            }
        }

        _scale = outerScale;
        painter.Surface = target;

        static int FirstTileEdge(int from) => ((from + TileLead) & -Layer.TileSide) - TileLead;
    }

    private void PaintTile(Widget widget, Rect square, Rect part, Surface tile)
    {
        var origin = default(Point) - square.Inflate(Layer.Apron).Origin;
        var whole = new Rect(tile.Size);
        var needed = widget.Drawn.Turn.Inverse.Around(part).Inflate(2).Offset(origin).Intersect(whole);
        tile.Clear(needed);
        painter.Surface = tile;
        compositor.PaintArea(widget, origin, whole, needed);
    }

    /// <summary>Each pixel is taken from the one square that its middle falls in, so squares leave no seam.</summary>
    private static void Resample(in Footprint drawn, Rect square, Rect part, Surface tile, Surface target, Point origin)
    {
        var back = drawn.Turn.Inverse;
        var corner = square.Inflate(Layer.Apron).Origin;
        var share = BlendKernels.Share(drawn.Opacity);
        var sampler = new Sampler(tile.Pixels, tile.Size, (back.Cos, back.Sin), (-back.Sin, back.Cos));
        var inked = square.Intersect(drawn.Extent.Inflate((int)back.Scale + 2));
        for (var y = part.Y; y < part.Bottom; y++)
        {
            var row = target.Row(part.X + origin.X, y + origin.Y, part.Width);
            for (var x = 0; x < row.Length; x++)
            {
                var (u, v) = back.Apply(part.X + x + 0.5, y + 0.5);
                if (u >= inked.X && u < inked.Right && v >= inked.Y && v < inked.Bottom)
                {
                    row[x] = Bgra.Over(row[x], Bgra.Mix(0, sampler.At(u - corner.X, v - corner.Y), share));
                }
            }
        }
    }

    private void RefuseNesting(Widget widget, Rect reach, ReadOnlySpan<Rect> damage, uint chosen)
    {
        painter.BeginWidget(widget, default, reach, damage, chosen);
        painter.FillRect(reach, context.Theme.Danger with { A = 255 });
        painter.EndWidget();
        context.Errors.Report(
            new InvalidOperationException(
                $"{widget} is faded, turned or scaled inside {Widget.MaxNestedEffects} widgets that are too, "
                    + "and that is the limit. Put the effect on fewer levels."
            ),
            widget
        );
    }
}
