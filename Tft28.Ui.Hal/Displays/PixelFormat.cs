namespace Tft28.Ui.Hal;

/// <summary>The bytes of one pixel, as a display takes them.</summary>
public enum PixelFormat
{
    /// <summary>Two bytes: <c>RRRRRGGG GGGBBBBB</c>.</summary>
    Rgb565,

    /// <summary>Three bytes: red, green and blue, each in the top six bits.</summary>
    Rgb666,

    /// <summary>Three bytes: red, green and blue.</summary>
    Rgb888,
}

/// <summary>The sizes of the pixel formats.</summary>
public static class PixelFormatExtensions
{
    /// <summary>How many bytes one pixel takes in what a display is given to write.</summary>
    public static int BytesPerPixel(this PixelFormat format) => format == PixelFormat.Rgb565 ? 2 : 3;
}
