namespace Tft28.Ui;

/// <summary>The bytes of one pixel in raw picture data, in the order that they lie in memory.</summary>
public enum PixelLayout
{
    /// <summary>Red, green and blue.</summary>
    Rgb24,

    /// <summary>Blue, green and red.</summary>
    Bgr24,

    /// <summary>Red, green, blue and straight alpha.</summary>
    Rgba32,

    /// <summary>Blue, green, red and a byte that is ignored.</summary>
    Bgrx32,

    /// <summary>One byte of brightness.</summary>
    Gray8,
}
