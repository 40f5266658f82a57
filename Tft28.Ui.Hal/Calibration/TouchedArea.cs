namespace Tft28.Ui.Hal;

/// <summary>Where a map puts all of a sensor's readings, in pixels.</summary>
internal readonly record struct TouchedArea(double Left, double Top, double Right, double Bottom)
{
    public static TouchedArea Of(TouchCalibration map, Rect readings)
    {
        var (left, right) = Span(map.A, map.B, map.C);
        var (top, bottom) = Span(map.D, map.E, map.F);
        return new(left, top, right, bottom);

        (double, double) Span(double perX, double perY, double offset)
        {
            var middle =
                (perX * (readings.X + readings.Right - 1) / 2) + (perY * (readings.Y + readings.Bottom - 1) / 2);
            var reach = (Math.Abs(perX * (readings.Width - 1)) + Math.Abs(perY * (readings.Height - 1))) / 2;
            return (offset + middle - reach, offset + middle + reach);
        }
    }

    /// <summary>How far its worst edge is from a picture's, as a share of that side.</summary>
    public double MisfitTo(Size picture) =>
        Math.Max(
            Math.Max(Math.Abs(Left), Math.Abs(Right - picture.Width)) / picture.Width,
            Math.Max(Math.Abs(Top), Math.Abs(Bottom - picture.Height)) / picture.Height
        );

    /// <summary>Whether its middle lies well within a picture, and the picture's middle within it.</summary>
    public bool Meets(Size picture) =>
        Meets(Left / picture.Width, Right / picture.Width) && Meets(Top / picture.Height, Bottom / picture.Height);

    public override string ToString() =>
        FormattableString.Invariant($"x {Short(Left)} to {Short(Right)} and y {Short(Top)} to {Short(Bottom)}");

    private static bool Meets(double start, double end) =>
        (start + end) / 2 is >= 0.1 and <= 0.9 && start < 0.5 && end > 0.5;

    private static int Short(double pixel) => (int)Math.Clamp(Math.Round(pixel), -999_999, 999_999);
}
