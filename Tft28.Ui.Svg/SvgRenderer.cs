using SkiaSharp;
using Svg;
using Svg.Model;
using Svg.Model.Services;
using Svg.Skia;
using Shim = ShimSkiaSharp;

namespace Tft28.Ui.Svg;

/// <summary>Has Svg.Skia parse and draw a checked document, and keeps nothing of it.</summary>
internal static class SvgRenderer
{
    public static void Draw(byte[] document, SKCanvas canvas, Color foreground) =>
        WithPicture(document, foreground, (picture, skia) =>
        {
            new PaintingCost(skia, skia.ToSKRect(picture.CullRect)).Check(picture);
            skia.Draw(picture, canvas);
        });

    /// <summary>What a document that states no size draws on.</summary>
    public static SKRect BoundsOf(byte[] document)
    {
        var bounds = SKRect.Empty;
        WithPicture(document, Color.White, (picture, skia) => bounds = skia.ToSKRect(picture.CullRect));
        return bounds;
    }

    private static void WithPicture(byte[] document, Color foreground, Action<Shim.SKPicture, SkiaModel> use)
    {
        try
        {
            using var fonts = new EmbeddedFonts();
            var skia = new SkiaModel(new SKSvgSettings { TypefaceProviders = [fonts] });
            var picture = SvgSceneRuntime.CreateModel(Parse(document, foreground), new SvgAssets(skia));
            if (picture is null)
            {
                throw SvgErrors.Blank();
            }

            use(picture, skia);
        }
        catch (Exception error) when (error is not (InvalidDataException or OutOfMemoryException))
        {
            // The library has no exception of its own for a value that it cannot use.
            throw SvgErrors.Damaged(error);
        }
    }

    private static SvgDocument? Parse(byte[] document, Color foreground)
    {
        // The document has been checked for references already; these options are a second safeguard.
        var options = new SvgDocumentLoadOptions
        {
            ProcessingMode = SvgProcessingMode.SecureStatic,
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        };
        var color = System.Drawing.Color.FromArgb(foreground.A, foreground.R, foreground.G, foreground.B);
        using var stream = new MemoryStream(document);
        return SvgService.Open(stream, new SvgParameters(null, null, color, options));
    }
}
