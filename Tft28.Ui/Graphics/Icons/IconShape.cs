using SkiaSharp;

namespace Tft28.Ui;

/// <summary>
/// A one-colour picture that can be drawn at any size. Take one from <see cref="Icons"/>, make one from SVG path
/// data, or call <see cref="Drawing.ToIcon"/> on a whole SVG.
/// </summary>
public sealed class IconShape
{
    /// <summary>The most characters of path data.</summary>
    internal const int MaxLength = 65_536;

    /// <summary>The largest side that an icon is drawn at.</summary>
    internal const int MaxSide = 512;

    /// <summary>The side at which a new icon is tried, and the least coverage of a pixel that counts as ink.</summary>
    private const int TrialSide = 64;
    private const byte MinInkCoverage = 16;

    private readonly Drawing? _drawing;
    private readonly string _pathData = "";
    private readonly float _viewBox;
    private readonly bool _liesAboveOrigin;
    private readonly bool _isEvenOdd;

    /// <summary>Creates an icon. Icons of the same path share their rasters.</summary>
    /// <param name="pathData">The <c>d</c> attribute of a filled SVG path.</param>
    /// <param name="viewBox">
    /// The side of the square that the path is drawn in. What lies outside is cut off. The square has its top left at
    /// 0,0; for a path that lies above that, as in Material Symbols' <c>0 -960 960 960</c>, its bottom left.
    /// </param>
    /// <param name="mirrors">
    /// Whether it points along the line of text, and so is mirrored in a right-to-left widget.
    /// </param>
    /// <param name="isEvenOdd">Whether the SVG has <c>fill-rule="evenodd"</c>.</param>
    /// <exception cref="FormatException">
    /// It is not path data, fills nothing in the square, or is longer than 65,536 characters.
    /// </exception>
    public IconShape(string pathData, double viewBox = 24, bool mirrors = false, bool isEvenOdd = false)
    {
        ArgumentNullException.ThrowIfNull(pathData);
        if (viewBox is not (>= 1e-3 and <= 1e6))
        {
            throw new ArgumentOutOfRangeException(
                nameof(viewBox),
                $"A view box of {viewBox} is not possible. Give the side of the SVG's viewBox, such as 24."
            );
        }

        _pathData = pathData.Trim('\uFEFF').Trim();
        _viewBox = (float)viewBox;
        Mirrors = mirrors;
        _isEvenOdd = isEvenOdd;
        if (pathData.Length > MaxLength)
        {
            throw new FormatException(
                $"The icon has {pathData.Length} characters of path data, and {MaxLength} is the limit. "
                    + "Simplify it, or use an image."
            );
        }

        RasterKey = PathFingerprint.Of(_pathData, _viewBox, isEvenOdd);
        using var path = SKPath.ParseSvgPathData(_pathData);
        if (path is null or { IsEmpty: true })
        {
            throw new FormatException(
                "The icon is not SVG path data. Give the d attribute of one path, "
                    + "such as \"M4 4h16v16H4z\", and not the whole file."
            );
        }

        var bounds = path.TightBounds;
        _liesAboveOrigin = bounds.MidY < 0 && bounds.Top >= -1.1 * viewBox && bounds.Bottom <= 0.1 * viewBox;
        if (!HasInk())
        {
            throw BlankIconError(bounds);
        }
    }

    internal IconShape(Drawing drawing, bool mirrors)
    {
        _drawing = drawing;
        RasterKey = drawing;
        Mirrors = mirrors;
    }

    internal bool Mirrors { get; }

    /// <summary>Equal for icons that give the same rasters.</summary>
    internal object RasterKey { get; }

    internal CoverageMask Rasterize(int side, bool isMirrored)
    {
        if (_drawing is not null)
        {
            return Rasterize(_drawing, side, isMirrored);
        }

        using var path = PathAt(side, isMirrored);
        return CoverageMask.Of(path, new Rect(0, 0, side, side));
    }

    private static CoverageMask Rasterize(Drawing drawing, int side, bool isMirrored)
    {
        var scale = (float)side / Math.Max(drawing.Size.Width, drawing.Size.Height);
        var width = drawing.Size.Width * scale;
        var height = drawing.Size.Height * scale;
        var area = SKRect.Create((side - width) / 2, (side - height) / 2, width, height);
        if (isMirrored)
        {
            (area.Left, area.Right) = (area.Right, area.Left);
        }

        return CoverageMask.OfAlpha(drawing.Rasterize(new Size(side, side), area, Color.White));
    }

    private SKPath PathAt(int side, bool isMirrored)
    {
        var path = SKPath.ParseSvgPathData(_pathData);
        var scale = side / _viewBox;
        path.FillType = _isEvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
        var left = isMirrored ? side : 0;
        var top = _liesAboveOrigin ? side : 0;
        path.Transform(SKMatrix.CreateScaleTranslation(isMirrored ? -scale : scale, scale, left, top));
        return path;
    }

    private bool HasInk()
    {
        var mask = Rasterize(TrialSide, isMirrored: false);
        return mask.From(0, 0).ContainsAnyInRange(MinInkCoverage, byte.MaxValue);
    }

    private FormatException BlankIconError(SKRect bounds)
    {
        var box = SKRect.Create(0, _liesAboveOrigin ? -_viewBox : 0, _viewBox, _viewBox);
        box.Inflate(0.1f * _viewBox, 0.1f * _viewBox);
        if (box.Contains(bounds) && Math.Max(bounds.Width, bounds.Height) > _viewBox / 10)
        {
            return new(
                "The icon is not SVG path data of a filled shape: it has only lines, and strokes are not drawn. "
                    + "Turn the strokes into outlines in an SVG editor, or take the filled version of the icon."
            );
        }

        var place = FormattableString.Invariant(
            $"{_viewBox}: it reaches from {bounds.Left:G4},{bounds.Top:G4} to {bounds.Right:G4},{bounds.Bottom:G4}"
        );
        return new(
            $"The icon is not SVG path data for a view box of {place}, and fills nothing in that box. "
                + "Give the side of the SVG's viewBox, such as 960 for Material Symbols."
        );
    }
}
