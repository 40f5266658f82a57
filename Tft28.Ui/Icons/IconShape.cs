using SkiaSharp;

namespace Tft28.Ui;

/// <summary>A one-colour picture that can be drawn at any size. Take one from <see cref="Icons"/>, or make one from SVG path data.</summary>
public sealed class IconShape
{
    /// <summary>The most characters of path data.</summary>
    internal const int MaxLength = 65_536;

    /// <summary>The largest side that an icon is drawn at.</summary>
    internal const int MaxSide = 512;

    private readonly string _pathData;
    private readonly float _viewBox;
    private readonly bool _isEvenOdd;

    /// <summary>Creates an icon. Keep it: each new one is rasterised afresh.</summary>
    /// <param name="pathData">The <c>d</c> attribute of a filled SVG path.</param>
    /// <param name="viewBox">The side of the square that the path is drawn in. What lies outside is cut off.</param>
    /// <param name="mirrors">Whether it points along the line of text, and so is mirrored in a right-to-left widget.</param>
    /// <param name="isEvenOdd">Whether the SVG has <c>fill-rule="evenodd"</c>.</param>
    /// <exception cref="FormatException">It is not path data, or is longer than 65,536 characters.</exception>
    public IconShape(string pathData, double viewBox = 24, bool mirrors = false, bool isEvenOdd = false)
    {
        ArgumentNullException.ThrowIfNull(pathData);
        if (viewBox is not (>= 1e-3 and <= 1e6))
        {
            throw new ArgumentOutOfRangeException(nameof(viewBox), $"A view box of {viewBox} is not possible. Give the side of the SVG's viewBox, such as 24.");
        }

        (_pathData, _viewBox, Mirrors, _isEvenOdd) = (pathData.Trim('\uFEFF').Trim(), (float)viewBox, mirrors, isEvenOdd);
        using var path = pathData.Length <= MaxLength
            ? SKPath.ParseSvgPathData(_pathData)
            : throw new FormatException($"The icon has {pathData.Length} characters of path data, and {MaxLength} is the limit. Simplify it, or use an image.");
        if (path is null or { IsEmpty: true })
        {
            throw new FormatException("The icon is not SVG path data. Give the d attribute of one path, such as \"M4 4h16v16H4z\", and not the whole file.");
        }
    }

    internal bool Mirrors { get; }

    internal SKPath PathAt(int side, bool isMirrored)
    {
        var (path, scale) = (SKPath.ParseSvgPathData(_pathData), side / _viewBox);
        path.FillType = _isEvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
        path.Transform(SKMatrix.CreateScaleTranslation(isMirrored ? -scale : scale, scale, isMirrored ? side : 0, 0));
        return path;
    }
}
