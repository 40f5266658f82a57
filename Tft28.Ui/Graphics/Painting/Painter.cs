using System.Numerics;
using SkiaSharp;

namespace Tft28.Ui;

/// <summary>
/// Draws one widget, in that widget's own coordinates and within its <see cref="Widget.PaintBounds"/>. Use it only
/// during <see cref="Widget.Paint"/>. Its own methods touch only the damaged pixels, so prefer them to the canvas.
/// </summary>
public sealed class Painter
{
    private const int MaxRadius = 512;

    private readonly RenderCaches _caches;
    private readonly PaintRegion _region = new();
    private readonly RunPainter _runs;
    private Theme? _theme;
    private Rect _bounds;
    private int? _canvasState;

    internal Painter(RenderCaches caches)
    {
        _caches = caches;
        _runs = new RunPainter(this);
    }

    /// <summary>
    /// Skia's canvas, for everything else. It is moved to the widget, and restored afterwards. It is not dithered.
    /// </summary>
    public SKCanvas Canvas
    {
        get
        {
            var canvas = Surface.Canvas;
            if (_canvasState is null)
            {
                // Never the damage: under another clip, Skia anti-aliases the same shape differently.
                _canvasState = canvas.Save();
                canvas.ClipRect(SKRect.Create(_bounds.X, _bounds.Y, _bounds.Width, _bounds.Height));
                canvas.Translate(Origin.X, Origin.Y);
            }

            return canvas;
        }
    }

    /// <summary>The screen's pixels, or a layer's.</summary>
    internal Surface Surface { get; set; } = null!;

    /// <summary>The widget that is being painted.</summary>
    internal IPaintOwner? Owner { get; private set; }

    internal Dither Dither { get; set; } = null!;

    /// <summary>Where the widget's top left lies on the surface.</summary>
    internal Point Origin { get; private set; }

    internal Theme Theme => _theme ??= Owner?.Theme ?? Theme.Dark;

    private ReadOnlySpan<Rect> Damage => _region.Rects;

    /// <summary>
    /// All that <see cref="DrawArc"/> may touch with these arguments. When an arc grows, invalidate just the stretch
    /// between its old end and its new one.
    /// </summary>
    public static Rect ArcBounds(
        Vector2 center,
        float radius,
        float thickness,
        double startDegrees,
        double sweepDegrees,
        bool roundEnds = false
    ) => new ArcShape(center, radius, thickness, startDegrees, sweepDegrees, roundEnds).Bounds;

    /// <summary>All that <see cref="DrawLine"/> may touch with these arguments.</summary>
    public static Rect LineBounds(Vector2 from, Vector2 to, float thickness) =>
        new LineShape(from, to, thickness).Bounds;

    /// <summary>
    /// Keeps what is drawn inside a rectangle until the result is disposed of. It does not apply to the
    /// <see cref="Canvas"/>, which has clips of its own.
    /// </summary>
    public ClipScope Clip(Rect area)
    {
        var scope = new ClipScope(_region, _region.Clip);
        _region.ClipTo(area.Offset(Origin).Intersect(_region.Clip));
        return scope;
    }

    /// <summary>Fills a rectangle.</summary>
    public void FillRect(Rect rect, Brush brush)
    {
        if (brush.IsGradient)
        {
            foreach (var damage in Damage)
            {
                _runs.FillGradient(ToWidget(damage).Intersect(rect), brush);
            }

            return;
        }

        var color = brush.ColorIn(Theme);
        if (color.A == 0)
        {
            return;
        }

        var onScreen = rect.Offset(Origin);
        foreach (var damage in Damage)
        {
            Surface.Fill(damage.Intersect(onScreen), color);
        }
    }

    /// <summary>
    /// Fills a rectangle with round corners. The radius is cut to half the shorter side, which gives a pill or a disc.
    /// </summary>
    public void FillRoundRect(Rect rect, int radius, Brush brush)
    {
        var r = RadiusIn(rect, radius);
        if (r <= 0)
        {
            FillRect(rect, brush);
            return;
        }

        FillRect(new(rect.X + r, rect.Y, rect.Width - (2 * r), r), brush);
        FillRect(new(rect.X, rect.Y + r, rect.Width, rect.Height - (2 * r)), brush);
        FillRect(new(rect.X + r, rect.Bottom - r, rect.Width - (2 * r), r), brush);
        FillCorners(rect, r, _caches.Disc(r), brush);
    }

    /// <summary>Draws a frame just inside a rectangle, with corners as <see cref="FillRoundRect"/> has them.</summary>
    public void StrokeRoundRect(Rect rect, int radius, int thickness, Brush brush)
    {
        var r = RadiusIn(rect, radius);
        var t = thickness;
        if (t <= 0)
        {
            return;
        }

        if (t >= Math.Min(rect.Width, rect.Height) / 2)
        {
            FillRoundRect(rect, radius, brush);
            return;
        }

        var side = Math.Max(r, t);
        FillRect(new(rect.X + r, rect.Y, rect.Width - (2 * r), Math.Min(r, t)), brush);
        FillRect(new(rect.X + r, rect.Bottom - Math.Min(r, t), rect.Width - (2 * r), Math.Min(r, t)), brush);
        FillRect(new(rect.X, rect.Y + r, rect.Width, t - r), brush);
        FillRect(new(rect.X, rect.Bottom - t, rect.Width, t - r), brush);
        FillRect(new(rect.X, rect.Y + side, t, rect.Height - (2 * side)), brush);
        FillRect(new(rect.Right - t, rect.Y + side, t, rect.Height - (2 * side)), brush);
        if (r > 0)
        {
            FillCorners(rect, r, r > t ? _caches.Ring(r, t) : _caches.Disc(r), brush);
        }
    }

    /// <summary>Draws an icon as large as fits in a box, in its middle.</summary>
    public void DrawIcon(IconShape icon, Rect box, Brush brush)
    {
        var side = Math.Min(Math.Min(box.Width, box.Height), IconShape.MaxSide);
        if (side <= 0)
        {
            return;
        }

        var area = new Rect(box.X + ((box.Width - side) / 2), box.Y + ((box.Height - side) / 2), side, side);
        var isMirrored = icon.Mirrors && Owner!.IsRightToLeft;
        FillMask(_caches.Icon(icon, side, isMirrored), area.Origin, area, brush);
    }

    /// <summary>
    /// Draws a line with round ends. The middle of the top left pixel is 0.5, 0.5. An argument that is not finite draws
    /// nothing.
    /// </summary>
    public void DrawLine(Vector2 from, Vector2 to, float thickness, Brush brush) =>
        Fill(new LineShape(from, to, thickness), brush);

    /// <summary>Draws a part of a ring. A sweep of zero, or an argument that is not finite, draws nothing.</summary>
    /// <param name="center">The middle of the ring.</param>
    /// <param name="radius">The distance to the middle of the stroke.</param>
    /// <param name="thickness">The width of the stroke.</param>
    /// <param name="startDegrees">Where it starts: 0 is up, and 90 is right.</param>
    /// <param name="sweepDegrees">How far it goes clockwise, or if negative the other way.</param>
    /// <param name="brush">What to paint it with.</param>
    /// <param name="roundEnds">Whether a half disc is added to each end.</param>
    public void DrawArc(
        Vector2 center,
        float radius,
        float thickness,
        double startDegrees,
        double sweepDegrees,
        Brush brush,
        bool roundEnds = false
    )
    {
        if (sweepDegrees != 0)
        {
            Fill(new ArcShape(center, radius, thickness, startDegrees, sweepDegrees, roundEnds), brush);
        }
    }

    /// <summary>Fills a circle. An argument that is not finite draws nothing.</summary>
    public void FillCircle(Vector2 center, float radius, Brush brush) => Fill(new RingShape(center, 0, radius), brush);

    /// <summary>
    /// Draws a smooth line, two pixels wide, that runs from left to right through a box and is cut off at it. A column
    /// that joins neither neighbour becomes a dot. A gradient paints as its middle colour.
    /// </summary>
    public void DrawTrace(Rect box, ReadOnlySpan<TraceColumn> columns, Brush brush)
    {
        var color = brush.ColorIn(Theme);
        var onSurface = box.Offset(Origin);
        foreach (var damage in Damage)
        {
            TraceRasterizer.Draw(Surface, damage.Intersect(onSurface), box.Origin + Origin, columns, color);
        }
    }

    /// <summary>
    /// Fills the area between a trace and a horizontal line. Its edge is not smooth, so draw the trace over it.
    /// </summary>
    /// <param name="box">The trace's box, at which the area is cut off.</param>
    /// <param name="columns">The trace.</param>
    /// <param name="baseline">How far the line is below the top of the box.</param>
    /// <param name="brush">What to paint with. A gradient paints as its middle colour.</param>
    public void FillTrace(Rect box, ReadOnlySpan<TraceColumn> columns, int baseline, Brush brush)
    {
        var color = brush.ColorIn(Theme);
        var onSurface = box.Offset(Origin);
        foreach (var damage in Damage)
        {
            TraceRasterizer.Fill(Surface, damage.Intersect(onSurface), onSurface.Origin, columns, baseline, color);
        }
    }

    /// <summary>Draws the shadow of a rectangle with round corners, and leaves the rectangle itself clear.</summary>
    public void DrawShadow(Rect rect, int radius, DropShadow shadow) =>
        Fill(new ShadowShape(rect, RadiusIn(rect, radius), shadow), shadow.Color, dithers: true);

    /// <summary>Draws a picture, stretched smoothly to fill a rectangle.</summary>
    public void DrawImage(Bitmap image, Rect destination)
    {
        ArgumentNullException.ThrowIfNull(image);
        if (destination.IsEmpty)
        {
            return;
        }

        foreach (var damage in Damage)
        {
            _runs.DrawImage(ToWidget(damage).Intersect(destination), image, destination);
        }
    }

    internal void DrawGlyph(in PlacedGlyph glyph, Brush brush)
    {
        if (glyph.Mask is { } mask)
        {
            FillMask(mask, glyph.Area.Origin, glyph.Area, brush);
        }
        else
        {
            FillRect(glyph.Area, brush);
        }
    }

    /// <returns>Whether any of the chosen rectangles of the damage lies within the clip.</returns>
    internal bool BeginWidget(IPaintOwner widget, Point origin, Rect clip, ReadOnlySpan<Rect> damage, uint chosen)
    {
        Origin = origin;
        _bounds = clip;
        _region.Begin(clip, damage, chosen);
        _theme = null;
        var isDamaged = !Damage.IsEmpty;
        Owner = isDamaged ? widget : null;
        return isDamaged;
    }

    internal void EndWidget()
    {
        if (_canvasState is { } state)
        {
            Surface.Canvas.RestoreToCount(state);
            _canvasState = null;
        }

        _region.Clear();
        _theme = null;
        Owner = null;
    }

    private static int RadiusIn(Rect rect, int radius) =>
        Math.Max(0, Math.Min(Math.Min(radius, MaxRadius), Math.Min(rect.Width, rect.Height) / 2));

    private Rect ToWidget(Rect onSurface) => onSurface.Offset(default(Point) - Origin);

    private void Fill<TShape>(in TShape shape, Brush brush, bool dithers = false)
        where TShape : struct, IShape
    {
        var bounds = shape.Bounds;
        foreach (var damage in Damage)
        {
            _runs.FillShape(ToWidget(damage).Intersect(bounds), shape, brush, dithers);
        }
    }

    /// <summary>Puts each quarter of a round mask into its corner.</summary>
    private void FillCorners(Rect rect, int r, CoverageMask round, Brush brush)
    {
        for (var corner = 0; corner < 4; corner++)
        {
            var isRight = (corner & 1) != 0;
            var isBottom = (corner & 2) != 0;
            var area = new Rect(isRight ? rect.Right - r : rect.X, isBottom ? rect.Bottom - r : rect.Y, r, r);
            var quarterInMask = new Point(isRight ? r : 0, isBottom ? r : 0);
            FillMask(round, area.Origin - quarterInMask + round.Bounds.Origin, area, brush);
        }
    }

    private void FillMask(CoverageMask mask, Point maskAt, Rect area, Brush brush)
    {
        var onScreen = area.Offset(Origin);
        foreach (var damage in Damage)
        {
            if (!damage.Intersects(onScreen))
            {
                continue;
            }

            if (brush.IsGradient)
            {
                _runs.FillGradient(ToWidget(damage).Intersect(area), brush, mask, maskAt);
            }
            else
            {
                Surface.Fill(damage.Intersect(onScreen), brush.ColorIn(Theme), mask, maskAt + Origin);
            }
        }
    }
}
