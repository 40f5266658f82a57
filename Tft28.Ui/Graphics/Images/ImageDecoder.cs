using System.Runtime.InteropServices;
using SkiaSharp;

namespace Tft28.Ui;

/// <summary>Turns a file into a bitmap of bounded size. All that Skia allocates is freed before it returns.</summary>
internal static class ImageDecoder
{
    public static byte[] ReadAll(Stream stream) =>
        BoundedRead.ToEnd(stream, Bitmap.MaxFileBytes) ?? throw TooLargeError();

    public static void RequireFileSize(int bytes)
    {
        if (bytes > Bitmap.MaxFileBytes)
        {
            throw TooLargeError();
        }
    }

    public static unsafe Bitmap Decode(ReadOnlySpan<byte> file, int longestSide)
    {
        RequireFileSize(file.Length);
        if (file.IsEmpty)
        {
            throw NotAPictureError();
        }

        fixed (byte* bytes = file)
        {
            using var data = SKData.Create((nint)bytes, file.Length);
            using var codec = SKCodec.Create(data);

            // WBMP has no signature, so Skia takes much that begins with a zero for one.
            if (codec is null or { EncodedFormat: SKEncodedImageFormat.Wbmp })
            {
                throw IsSvg(file) ? SvgError() : NotAPictureError();
            }

            return Decode(codec, longestSide);
        }
    }

    private static unsafe Bitmap Decode(SKCodec codec, int longestSide)
    {
        var size = new Size(codec.Info.Width, codec.Info.Height);
        var isJpeg = codec.EncodedFormat == SKEncodedImageFormat.Jpeg;
        var limit = isJpeg ? Bitmap.MaxJpegPixels : Bitmap.MaxPixels;
        if ((long)size.Width * size.Height > limit)
        {
            throw new InvalidDataException(
                $"The picture is {size}, and {limit / 1_000_000} megapixels is the limit for {codec.EncodedFormat}. "
                    + "Save it smaller."
            );
        }

        var scale = Math.Min(1, (double)longestSide / Math.Max(size.Width, size.Height));
        var wanted = new Size(
            Math.Max(1, (int)Math.Round(size.Width * scale)),
            Math.Max(1, (int)Math.Round(size.Height * scale))
        );

        // A JPEG decoder scales by eighths.
        var decoded = isJpeg ? codec.GetScaledDimensions((float)Math.Ceiling(scale * 8) / 8) : codec.Info.Size;
        using var srgb = SKColorSpace.CreateSrgb();
        var info = new SKImageInfo(decoded.Width, decoded.Height, SKColorType.Bgra8888, SKAlphaType.Premul, srgb);
        var pixels = NativeMemory.AllocZeroed((nuint)info.BytesSize);
        try
        {
            var result = codec.GetPixels(info, (nint)pixels);
            if (result != SKCodecResult.Success)
            {
                throw new InvalidDataException(
                    $"The {codec.EncodedFormat} picture is cut short or damaged ({result}). Copy or save it again."
                );
            }

            var stored = new ReadOnlySpan<uint>(pixels, info.Width * info.Height);
            return ScaleAndOrient(stored, new Size(info.Width, info.Height), wanted, codec.EncodedOrigin);
        }
        finally
        {
            NativeMemory.Free(pixels);
        }
    }

    /// <summary>Scales the stored picture to the wanted size, and undoes the way that the camera was held.</summary>
    public static Bitmap ScaleAndOrient(
        ReadOnlySpan<uint> stored,
        Size size,
        Size wanted,
        SKEncodedOrigin origin = SKEncodedOrigin.TopLeft
    )
    {
        var swaps =
            origin
            is SKEncodedOrigin.LeftTop
                or SKEncodedOrigin.RightTop
                or SKEncodedOrigin.RightBottom
                or SKEncodedOrigin.LeftBottom;
        var flipsColumns =
            origin
            is SKEncodedOrigin.TopRight
                or SKEncodedOrigin.BottomRight
                or SKEncodedOrigin.RightBottom
                or SKEncodedOrigin.LeftBottom;
        var flipsRows =
            origin
            is SKEncodedOrigin.BottomRight
                or SKEncodedOrigin.BottomLeft
                or SKEncodedOrigin.RightTop
                or SKEncodedOrigin.RightBottom;
        var bitmap = new Bitmap(swaps ? new Size(wanted.Height, wanted.Width) : wanted);
        var across = (double)size.Width / wanted.Width;
        var down = (double)size.Height / wanted.Height;
        var sampler = new Sampler(stored, size, (across, 0), (0, down));
        for (var row = 0; row < wanted.Height; row++)
        {
            for (var column = 0; column < wanted.Width; column++)
            {
                var x = flipsColumns ? wanted.Width - 1 - column : column;
                var y = flipsRows ? wanted.Height - 1 - row : row;
                var index = swaps ? (x * wanted.Height) + y : (y * wanted.Width) + x;
                bitmap.Pixels[index] = sampler.At((column + 0.5) * across, (row + 0.5) * down);
            }
        }

        bitmap.UpdateIsOpaque();
        return bitmap;
    }

    private static bool IsSvg(ReadOnlySpan<byte> file) => file[..Math.Min(file.Length, 4096)].IndexOf("<svg"u8) >= 0;

    private static InvalidDataException SvgError() =>
        new("The data is an SVG. Add the package Tft28.Ui.Svg, and give SvgPicture.Load's result to Image.Source.");

    private static InvalidDataException NotAPictureError() =>
        new("The data is not a picture of a known kind, or is damaged. Use a PNG, JPEG, WebP, GIF, BMP or ICO file.");

    private static InvalidDataException TooLargeError() =>
        new($"The picture's file is over {Bitmap.MaxFileBytes >> 20} MB, which is the limit. Save it smaller.");
}
