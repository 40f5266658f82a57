using SkiaSharp;
using Svg.Skia.TypefaceProviders;

namespace Tft28.Ui.Svg;

/// <summary>Answers for every font family with the core's embedded font, so the system is never asked.</summary>
internal sealed class EmbeddedFonts : ITypefaceProvider, IDisposable
{
    private SKTypeface? _regular;
    private SKTypeface? _semiBold;

    public SKTypeface? FromFamilyName(
        string fontFamily,
        SKFontStyleWeight fontWeight,
        SKFontStyleWidth fontWidth,
        SKFontStyleSlant fontStyle
    )
    {
        if (fontWeight >= SKFontStyleWeight.SemiBold)
        {
            _semiBold ??= Load("Inter-SemiBold.otf");
            return _semiBold;
        }

        _regular ??= Load("Inter-Regular.otf");
        return _regular;
    }

    public void Dispose()
    {
        _regular?.Dispose();
        _semiBold?.Dispose();
    }

    private static SKTypeface Load(string name)
    {
        using var file = typeof(Font).Assembly.GetManifestResourceStream(name);
        using var data = SKData.Create(file);
        return SKTypeface.FromData(data);
    }
}
