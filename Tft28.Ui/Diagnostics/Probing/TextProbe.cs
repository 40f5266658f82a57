using System.Text;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Finds the colours that texts really end in. It paints the screen three times, with each glyph as nothing, as a block
/// of its ink and as a block of another colour. So pictures, gradients, fades and whatever lies in front all count.
/// </summary>
internal sealed class TextProbe : ITextInterceptor
{
    /// <summary>Fainter pixels of a mask are a glyph's edge.</summary>
    private const byte Stroke = 96;

    private readonly List<(Widget Widget, TextLayout Text)> _drawn = [];
    private readonly Size _size;
    private readonly uint[] _paper;
    private readonly uint[] _ink;
    private readonly uint[] _decoy;
    private Pass _pass;

    private TextProbe(UiContext context, RootWidget root, Size size, PixelFormat format)
    {
        _size = size;
        using var surface = new Surface(size);
        var compositor = new Compositor(context);
        context.TextInterceptor = this;
        try
        {
            _paper = Paint(Pass.None);
            _ink = Paint(Pass.Ink);
            _decoy = Paint(Pass.Decoy);
        }
        finally
        {
            context.TextInterceptor = null;
        }

        uint[] Paint(Pass pass)
        {
            _pass = pass;
            compositor.Paint(root, surface, format, [new Rect(_size)], skipsHidden: false);
            return surface.Pixels.ToArray();
        }
    }

    private enum Pass
    {
        None,
        Ink,
        Decoy,
    }

    public static List<PaintedText> Of(UiContext context, RootWidget root, Size size, PixelFormat format)
    {
        var probe = new TextProbe(context, root, size, format);
        return [.. probe._drawn.Distinct().Select(drawn => probe.Describe(drawn.Widget, drawn.Text))];
    }

    public void Draw(Painter painter, Widget widget, TextLayout text, Brush brush)
    {
        if (_pass == Pass.None)
        {
            if (!text.Glyphs.IsEmpty || text.Faults != TextFaults.None)
            {
                _drawn.Add((widget, text));
            }

            return;
        }

        // Resampling would blur a tight block's edge into the glyph.
        var rim = IsResampled(ToScreen(widget)) ? 2 : 0;
        foreach (ref readonly var glyph in text.Glyphs)
        {
            var ink = glyph.Foreground is { } own && text.ShowsSpanColors ? own : brush;
            painter.FillRect(glyph.Area.Inflate(rim), _pass == Pass.Ink ? ink : FarFrom(ink.ColorIn(widget.Theme)));
        }

        static Color FarFrom(Color color) =>
            new((byte)(color.R ^ 0x80), (byte)(color.G ^ 0x80), (byte)(color.B ^ 0x80));
    }

    private static Transform ToScreen(Widget widget) =>
        widget.Owner is { } owner ? widget.Drawn.ToParent.Then(ToScreen(owner)) : widget.Drawn.ToParent;

    private static bool IsResampled(Transform toScreen) => toScreen is not { Cos: 1, Sin: 0 };

    private static string MissingFrom(ShapedText shaped)
    {
        List<Rune> missing = [];
        foreach (ref readonly var line in shaped.Lines)
        {
            foreach (ref readonly var glyph in shaped.GlyphsOf(line))
            {
                if (glyph is { Id: 0, Cluster: >= 0 })
                {
                    missing.Add(shaped.Source.Text.RuneAt(line.Start + glyph.Cluster));
                }
            }
        }

        return string.Concat(missing.Distinct().Order());
    }

    private PaintedText Describe(Widget widget, TextLayout text)
    {
        var toScreen = ToScreen(widget);
        var inSight = DamageTracker.OnScreen(widget, widget.Drawn.Ink);
        var least = double.MaxValue;
        var faintest = default((Color, Color)?);
        foreach (ref readonly var glyph in text.Glyphs)
        {
            if (ColorsOf(glyph, toScreen, inSight) is not { } colors)
            {
                continue;
            }

            var contrast = Theme.Contrast(colors.Ink, colors.Paper);
            if (contrast < least)
            {
                least = contrast;
                faintest = colors;
            }
        }

        var mayBeCut = text.MayBeCut && !(text.Substitute is not null && text.Shaped.IsCut);
        return new(
            widget,
            text.Shaped.Source.Text.ToString(),
            text.Faults,
            mayBeCut,
            MissingFrom(text.Shaped),
            toScreen.Around(text.InkBounds),
            toScreen.Around(widget.Drawn.Ink),
            faintest
        );
    }

    /// <summary>
    /// Those of the glyph's median pixel, so that a grid line behind it does not count. Null if most of it is hidden.
    /// </summary>
    private (Color Ink, Color Paper)? ColorsOf(in PlacedGlyph glyph, Transform toScreen, Rect inSight)
    {
        if (glyph.Mask is not { } mask || !toScreen.Around(glyph.Area).Intersects(inSight))
        {
            return null;
        }

        var strokes = 0;
        var seen = new List<(uint Ink, uint Paper)>();
        for (var y = 0; y < glyph.Area.Height; y++)
        {
            var row = mask.Row(0, y, glyph.Area.Width);
            for (var x = 0; x < row.Length; x++)
            {
                if (row[x] >= Stroke)
                {
                    strokes++;
                    var point = toScreen.Apply(glyph.Area.Origin + new Point(x, y));
                    if (inSight.Contains(point) && ExposureAt(point) > 0)
                    {
                        var at = IndexOf(IsResampled(toScreen) ? MostExposedAround(point, inSight) : point);
                        seen.Add((_ink[at], _paper[at]));
                    }
                }
            }
        }

        if (2 * seen.Count <= strokes)
        {
            return null;
        }

        var median = seen.TrueForAll(seen[0].Equals)
            ? seen[0]
            : seen.OrderBy(pair => Theme.Contrast(Color.FromRgb(pair.Ink), Color.FromRgb(pair.Paper)))
                .ElementAt(seen.Count / 2);
        return (Color.FromRgb(median.Ink), Color.FromRgb(median.Paper));
    }

    /// <summary>
    /// Resampling blurs the edge of whatever clips or covers a text. A pixel in that blur has only a part of the ink,
    /// whatever the text's colour, so the pixel beside it stands in. A text that is faint all over stays faint.
    /// </summary>
    private Point MostExposedAround(Point middle, Rect inSight)
    {
        var around = new Rect(middle.X, middle.Y, 1, 1).Inflate(1).Intersect(inSight);
        var best = middle;
        for (var y = around.Y; y < around.Bottom; y++)
        {
            for (var x = around.X; x < around.Right; x++)
            {
                var point = new Point(x, y);
                if (ExposureAt(point) > ExposureAt(best))
                {
                    best = point;
                }
            }
        }

        return best;
    }

    /// <summary>How much a change of the text's colour changes a pixel. It is 0 where the text is hidden.</summary>
    private int ExposureAt(Point point)
    {
        var ink = Color.FromRgb(_ink[IndexOf(point)]);
        var decoy = Color.FromRgb(_decoy[IndexOf(point)]);
        return Math.Abs(ink.R - decoy.R) + Math.Abs(ink.G - decoy.G) + Math.Abs(ink.B - decoy.B);
    }

    private int IndexOf(Point point) => (point.Y * _size.Width) + point.X;
}
