using ShimSkiaSharp;
using Svg.Model;
using Svg.Skia;

namespace Tft28.Ui.Svg;

/// <summary>Svg.Skia's own loader, less its search of the system's fonts for a missing character.</summary>
internal sealed class SvgAssets(SkiaModel skia) : ISvgAssetLoader
{
    private readonly SkiaSvgAssetLoader _loader = new(skia);

    public bool EnableSvgFonts => false;

    public SKImage LoadImage(Stream stream) => _loader.LoadImage(stream);

    public List<TypefaceSpan> FindTypefaces(string? text, SKPaint paintPreferredTypeface)
    {
        if (string.IsNullOrEmpty(text))
        {
            return [];
        }

        var bounds = default(SKRect);
        var advance = MeasureText(text, paintPreferredTypeface, ref bounds);
        return [new TypefaceSpan(text, advance, paintPreferredTypeface.Typeface)];
    }

    public SKFontMetrics GetFontMetrics(SKPaint paint) => _loader.GetFontMetrics(paint);

    public float MeasureText(string? text, SKPaint paint, ref SKRect bounds) =>
        _loader.MeasureText(text, paint, ref bounds);

    public SKPath? GetTextPath(string? text, SKPaint paint, float x, float y) => _loader.GetTextPath(text, paint, x, y);
}
