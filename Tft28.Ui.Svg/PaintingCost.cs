using SkiaSharp;
using Svg.Skia;
using Shim = ShimSkiaSharp;

namespace Tft28.Ui.Svg;

/// <summary>
/// Adds up the area that a picture's commands paint, with every transform applied, before any pixel is touched.
/// </summary>
internal sealed class PaintingCost(SkiaModel skia, SKRect whole)
{
    /// <summary>How many times the picture's area may be painted over.</summary>
    private const int MaxCoats = 1_000;
    private const int CoatsPerFilter = 10;

    /// <summary>Skia makes an outline of each dash, and a short line can have a million.</summary>
    private const int MaxDashes = 20_000;

    /// <summary>
    /// Skia joins the shapes of a clip in a time that grows with the square of their points. A single shape is quick.
    /// </summary>
    private const int MaxJoinedPoints = 1_000;

    private double _coats;
    private double _squaredJoinedPoints;
    private double _dashes;

    public void Check(Shim.SKPicture picture)
    {
        Add(picture, SKMatrix.Identity);
        if (!(_coats <= MaxCoats))
        {
            throw SvgErrors.PastLimit($"shapes, layers or filters that cover it over {MaxCoats} times");
        }

        if (!(_dashes <= MaxDashes))
        {
            throw SvgErrors.PastLimit($"over {MaxDashes} dashes");
        }

        if (_squaredJoinedPoints > MaxJoinedPoints * MaxJoinedPoints)
        {
            throw SvgErrors.PastLimit($"clips that join several shapes with over {MaxJoinedPoints} points");
        }
    }

    private static IEnumerable<Shim.SKPath> ShapesOf(Shim.ClipPath? clip)
    {
        if (clip is null)
        {
            return [];
        }

        var parts = clip.Clips ?? [];
        var own = parts.Select(part => part.Path).OfType<Shim.SKPath>();
        return own.Concat(parts.SelectMany(part => ShapesOf(part.Clip))).Concat(ShapesOf(clip.Clip));
    }

    private static Shim.SKPaint? PaintOfText(Shim.CanvasCommand command) =>
        command switch
        {
            Shim.DrawTextCanvasCommand text => text.Paint,
            Shim.DrawTextBlobCanvasCommand text => text.Paint,
            Shim.DrawTextOnPathCanvasCommand text => text.Paint,
            Shim.DrawPositionedTextRunCanvasCommand text => text.Paint,
            _ => null,
        };

    private static double LengthOf(SKPath path)
    {
        using var measure = new SKPathMeasure(path);
        double length = measure.Length;
        while (measure.NextContour())
        {
            length += measure.Length;
        }

        return length;
    }

    private void Add(Shim.SKPicture? picture, SKMatrix matrix)
    {
        Stack<SKMatrix> saved = [];
        var lastClip = whole;
        foreach (var command in picture?.Commands ?? [])
        {
            switch (command)
            {
                case Shim.SaveCanvasCommand:
                    saved.Push(matrix);
                    break;
                case Shim.SaveLayerCanvasCommand layer:
                    saved.Push(matrix);
                    AddLayer(layer, layer.Bounds is { } bounds ? matrix.MapRect(skia.ToSKRect(bounds)) : lastClip);
                    break;
                case Shim.RestoreCanvasCommand when saved.Count > 0:
                    matrix = saved.Pop();
                    lastClip = whole;
                    break;
                case Shim.SetMatrixCanvasCommand change:
                    matrix = matrix.PreConcat(skia.ToSKMatrix(change.DeltaMatrix));
                    break;
                case Shim.ClipRectCanvasCommand clip:
                    lastClip = matrix.MapRect(skia.ToSKRect(clip.Rect));
                    break;
                case Shim.ClipPathCanvasCommand clip:
                    AddClip([.. ShapesOf(clip.ClipPath)]);
                    break;
                case Shim.DrawPictureCanvasCommand part:
                    Add(part.Picture, matrix);
                    break;
                case Shim.DrawPathCanvasCommand { Path: { } path, Paint: { } paint }:
                    AddShape(path, paint, matrix);
                    break;
                default:
                    AddText(PaintOfText(command), matrix);
                    break;
            }
        }
    }

    private void AddClip(Shim.SKPath[] shapes)
    {
        if (shapes.Length < 2)
        {
            return;
        }

        var points = 0.0;
        foreach (var shape in shapes)
        {
            using var path = skia.ToSKPath(shape);
            points += path.PointCount;
        }

        _squaredJoinedPoints += points * points;
    }

    /// <summary>The letters' outlines are not known here, so their dashes cannot be counted.</summary>
    private void AddText(Shim.SKPaint? paint, SKMatrix matrix)
    {
        if (paint?.PathEffect is not null)
        {
            throw SvgErrors.Unsupported("text with a dashed outline");
        }

        Add((paint?.Shader as Shim.PictureShader)?.Src, matrix);
    }

    /// <summary>A filter reads from all of its region, also where that lies outside the picture.</summary>
    private void AddLayer(Shim.SaveLayerCanvasCommand layer, SKRect area) =>
        _coats += layer.Paint?.ImageFilter is null ? ShareWithin(area) : CoatsPerFilter * ShareOf(area);

    private void AddShape(Shim.SKPath outline, Shim.SKPaint paint, SKMatrix matrix)
    {
        using var path = skia.ToSKPath(outline);
        var reach = paint.Style == Shim.SKPaintStyle.Fill ? 0 : paint.StrokeWidth / 2;
        _coats += ShareWithin(matrix.MapRect(SKRect.Inflate(path.Bounds, reach, reach)));
        Add((paint.Shader as Shim.PictureShader)?.Src, matrix);
        if (paint.PathEffect is Shim.DashPathEffect { Intervals: { Length: > 0 } intervals })
        {
            _dashes += LengthOf(path) / (2 * intervals.Average());
        }
    }

    private double ShareWithin(SKRect area) => ShareOf(SKRect.Intersect(area, whole));

    private double ShareOf(SKRect area) => (double)area.Width / whole.Width * area.Height / whole.Height;
}
