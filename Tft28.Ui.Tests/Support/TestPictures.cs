using SkiaSharp;

namespace Tft28.Ui.Tests;

internal static class TestPictures
{
    /// <summary>The corners as they are stored: top left, top right, bottom left and bottom right.</summary>
    private static readonly Color[] Corners = [Red, Green, Blue, Color.White];

    /// <summary>The file of a picture with a colour in each quarter.</summary>
    public static byte[] Quarters(SKEncodedImageFormat format, int width, int height)
    {
        using var picture = new SKBitmap(width, height);
        for (var i = 0; i < 4; i++)
        {
            picture.Erase(Corners[i], SKRectI.Create(i % 2 * width / 2, i / 2 * height / 2, width / 2, height / 2));
        }

        using var file = picture.Encode(format, 90);
        return file.ToArray();
    }
}
