using SkiaSharp;

namespace Tft28.Ui;

/// <summary>
/// Draws one widget, in that widget's own coordinates and within its <see cref="Widget.PaintBounds"/>. Use it only
/// during <see cref="Widget.Paint"/>. Its own methods touch only the damaged pixels, so prefer them to the canvas.
/// </summary>
public sealed partial class Painter
{
    private const int MaxRadius = 512;

    /// <summary>One for each bit of the mask that chooses them.</summary>
    private const int MaxDamageRects = 32;

    private readonly RenderCaches _caches;
    private readonly Rect[] _damage = new Rect[MaxDamageRects];
    private readonly Rect[] _wholeDamage = new Rect[MaxDamageRects];
    private Theme? _theme;
    private int _damageCount;
    private int _wholeDamageCount;
    private Rect _narrowed;
    private Point _origin;
    private Rect _clip;
    private int? _canvasState;

    internal Painter(RenderCaches caches) => _caches = caches;

    /// <summary>Skia's canvas, for everything else. It is moved to the widget, and restored afterwards.</summary>
    public SKCanvas Canvas
    {
        get
        {
            var canvas = Surface.Canvas;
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

    /// <summary>The screen's pixels, or a layer's.</summary>
    internal Surface Surface { get; set; } = null!;

    /// <summary>The widget that is being painted.</summary>
    internal IPaintOwner? Owner { get; private set; }

    private Theme Theme => _theme ??= Owner?.Theme ?? Theme.Dark;

    private ReadOnlySpan<Rect> Damage => _damage.AsSpan(0, _damageCount);

    /// <summary>
    /// Keeps what is drawn inside a rectangle until the result is disposed of. It does not apply to the
    /// <see cref="Canvas"/>, which has clips of its own.
    /// </summary>
    public ClipScope Clip(Rect area)
    {
        if (_wholeDamageCount == 0)
        {
            Damage.CopyTo(_wholeDamage);
            _wholeDamageCount = _damageCount;
            _narrowed = _clip;
        }

        var scope = new ClipScope(this, _narrowed);
        NarrowTo(area.Offset(_origin).Intersect(_narrowed));
        return scope;
    }

    /// <summary>Fills a rectangle.</summary>
    public void FillRect(Rect rect, Brush brush)
    {
        if (brush.IsGradient)
        {
            foreach (var damage in Damage)
            {
                FillDithered(ToWidget(damage).Intersect(rect), brush);
            }

            return;
        }

        var color = brush.ColorIn(Theme);
        if (color.A == 0)
        {
            return;
        }

        var onScreen = rect.Offset(_origin);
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

    /// <summary>All drawing keeps to the damage, so a clip is just less damage.</summary>
    internal void NarrowTo(Rect onScreen)
    {
        _narrowed = onScreen;
        _damageCount = 0;
        foreach (var damage in _wholeDamage.AsSpan(0, _wholeDamageCount))
        {
            if (damage.Intersects(onScreen))
            {
                _damage[_damageCount] = damage.Intersect(onScreen);
                _damageCount++;
            }
        }
    }

    /// <returns>Whether any of the chosen rectangles of the damage lies within the clip.</returns>
    internal bool BeginWidget(IPaintOwner widget, Point origin, Rect clip, ReadOnlySpan<Rect> damage, uint chosen)
    {
        _origin = origin;
        _clip = clip;
        _damageCount = 0;
        for (var i = 0; i < damage.Length; i++)
        {
            var isChosen = ((chosen >> i) & 1) != 0;
            if (isChosen && damage[i].Intersects(clip))
            {
                _damage[_damageCount] = damage[i].Intersect(clip);
                _damageCount++;
            }
        }

        _theme = null;
        Owner = _damageCount > 0 ? widget : null;
        return _damageCount > 0;
    }

    internal void EndWidget()
    {
        if (_canvasState is { } state)
        {
            Surface.Canvas.RestoreToCount(state);
            _canvasState = null;
        }

        _damageCount = 0;
        _wholeDamageCount = 0;
        _theme = null;
        Owner = null;
    }

    private static int RadiusIn(Rect rect, int radius) =>
        Math.Max(0, Math.Min(Math.Min(radius, MaxRadius), Math.Min(rect.Width, rect.Height) / 2));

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
        var onScreen = area.Offset(_origin);
        foreach (var damage in Damage)
        {
            if (!damage.Intersects(onScreen))
            {
                continue;
            }

            if (brush.IsGradient)
            {
                FillDithered(ToWidget(damage).Intersect(area), brush, mask, maskAt);
            }
            else
            {
                Surface.Fill(damage.Intersect(onScreen), brush.ColorIn(Theme), mask, maskAt + _origin);
            }
        }
    }
}
