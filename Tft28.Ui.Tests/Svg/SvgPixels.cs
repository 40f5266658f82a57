using Tft28.Ui.Svg;

namespace Tft28.Ui.Tests.Svg;

internal static class SvgPixels
{
    public static uint[] PixelsOf(SvgPicture picture) => picture.ToBitmap(picture.Size, Color.White).Pixels.ToArray();
}
