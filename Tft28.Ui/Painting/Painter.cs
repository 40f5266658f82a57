using SkiaSharp;

namespace Tft28.Ui;

/// <summary>
/// Draws one widget, in that widget's own coordinates and within its <see cref="Widget.PaintBounds"/>. Use it only
/// during <see cref="Widget.Paint"/>. Rectangles and text touch only the damaged pixels, so prefer them to the canvas.
/// </summary>
public sealed class Painter
{
    private readonly RenderCaches _caches;
    private readonly Rect[] _damage = new Rect[DamageRegion.Capacity];
    private Surface _surface = null!;
    private Theme _theme = Theme.Dark;
    private int _damageCount;
    private Point _origin;
    private Rect _clip;
    private int? _canvasState;

    internal Painter(RenderCaches caches) => _caches = caches;

    /// <summary>Skia's canvas, for everything else. It is moved to the widget, and restored afterwards.</summary>
    public SKCanvas Canvas
    {
        get
        {
            var canvas = _surface.Canvas;
            if (_canvasState is null)
            {
                // Never the damage: under another clip, Skia anti-aliases the same shape differently.
                _canvasState = canvas.Save();
                canvas.ClipRect(SKRect.Create(_clip.X, _clip.Y, _clip.Width, _clip.Height));
                canvas.Translate(_origin.X, _origin.Y);
            }

            return canvas;
        }
    }

    private ReadOnlySpan<Rect> Damage => _damage.AsSpan(0, _damageCount);

    /// <summary>Fills a rectangle.</summary>
    public void FillRect(Rect rect, Brush brush)
    {
        var (color, onScreen) = (brush.ColorIn(_theme), rect.Offset(_origin));
        foreach (var damage in color.A == 0 ? [] : Damage)
        {
            _surface.Fill(damage.Intersect(onScreen), color);
        }
    }

    /// <summary>Fills a rectangle with round corners. The radius is cut to half the shorter side, which gives a pill or a disc.</summary>
    public void FillRoundRect(Rect rect, int radius, Brush brush)
    {
        const int LargestRadius = 512;
        var r = Math.Min(Math.Min(radius, LargestRadius), Math.Min(rect.Width, rect.Height) / 2);
        if (r <= 0)
        {
            FillRect(rect, brush);
            return;
        }

        FillRect(new(rect.X + r, rect.Y, rect.Width - (2 * r), r), brush);
        FillRect(new(rect.X, rect.Y + r, rect.Width, rect.Height - (2 * r)), brush);
        FillRect(new(rect.X + r, rect.Bottom - r, rect.Width - (2 * r), r), brush);

        var (disc, color) = (_caches.Disc(r), brush.ColorIn(_theme));
        for (var corner = 0; corner < 4; corner++)
        {
            var (isRight, isBottom) = ((corner & 1) != 0, (corner & 2) != 0);
            var area = new Rect(isRight ? rect.Right - r : rect.X, isBottom ? rect.Bottom - r : rect.Y, r, r);
            FillThrough(disc, area.Origin - new Point(isRight ? r : 0, isBottom ? r : 0) + disc.Bounds.Origin, area, color);
        }
    }

    /// <summary>Draws a text that has been measured and arranged.</summary>
    public void DrawText(TextLayout text, Brush brush)
    {
        var color = brush.ColorIn(_theme);
        foreach (var glyph in text.Glyphs)
        {
            FillThrough(glyph.Mask, glyph.Area.Origin, glyph.Area, color);
        }
    }

    internal void BeginFrame(Surface surface, Theme theme) => (_surface, _theme) = (surface, theme);

    /// <returns>Whether any of the chosen rectangles of the damage lies within the clip.</returns>
    internal bool BeginWidget(Point origin, Rect clip, ReadOnlySpan<Rect> damage, uint chosen)
    {
        (_origin, _clip, _damageCount) = (origin, clip, 0);
        for (var i = 0; i < damage.Length; i++)
        {
            if (((chosen >> i) & 1) != 0 && damage[i].Intersects(clip))
            {
                _damage[_damageCount++] = damage[i].Intersect(clip);
            }
        }

        return _damageCount > 0;
    }

    internal void EndWidget()
    {
        if (_canvasState is { } state)
        {
            _surface.Canvas.RestoreToCount(state);
            _canvasState = null;
        }

        _damageCount = 0;
    }

    private void FillThrough(CoverageMask mask, Point maskAt, Rect area, Color color)
    {
        var onScreen = area.Offset(_origin);
        foreach (var damage in Damage)
        {
            if (damage.Intersects(onScreen))
            {
                _surface.Fill(damage.Intersect(onScreen), color, mask, maskAt + _origin);
            }
        }
    }
}
