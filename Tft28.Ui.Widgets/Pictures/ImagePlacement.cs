namespace Tft28.Ui.Widgets;

/// <summary>The arithmetic of an <see cref="ImageFit"/>.</summary>
internal static class ImagePlacement
{
    public static Size Measure(Size picture, ImageFit fit, Constraints limits)
    {
        // A side that the parent sets brings the other along.
        var minScale = Math.Max((double)limits.MinWidth / picture.Width, (double)limits.MinHeight / picture.Height);
        var maxScale = Math.Min((double)limits.MaxWidth / picture.Width, (double)limits.MaxHeight / picture.Height);
        var wantedScale = fit == ImageFit.ScaleDown ? 1 : Math.Max(1, minScale);
        return fit == ImageFit.None ? picture : Scaled(picture, Math.Min(wantedScale, maxScale));
    }

    /// <summary>Where the whole picture lies in a box, which it may stick out of.</summary>
    public static Rect Place(Size picture, ImageFit fit, Size box)
    {
        var across = (double)box.Width / picture.Width;
        var down = (double)box.Height / picture.Height;
        var size = fit switch
        {
            ImageFit.Contain => Scaled(picture, Math.Min(across, down)),
            ImageFit.Cover => Scaled(picture, Math.Max(across, down)),
            ImageFit.Stretch => box,
            ImageFit.None => picture,
            _ => Scaled(picture, Math.Min(1, Math.Min(across, down))),
        };
        return new((box.Width - size.Width) / 2, (box.Height - size.Height) / 2, size.Width, size.Height);
    }

    /// <summary>All that shows some of a part of the picture. Smoothing spreads each pixel to its neighbours.</summary>
    public static Rect ShownArea(Rect part, Size picture, Rect place)
    {
        if (place.Size == picture)
        {
            return part.Offset(place.Origin);
        }

        var across = (double)place.Width / picture.Width;
        var down = (double)place.Height / picture.Height;
        var shown = Rect.FromEdges(
            (int)Math.Floor((part.X - 1) * across),
            (int)Math.Floor((part.Y - 1) * down),
            (int)Math.Ceiling((part.Right + 1) * across),
            (int)Math.Ceiling((part.Bottom + 1) * down)
        );
        return shown.Offset(place.Origin);
    }

    private static Size Scaled(Size size, double scale)
    {
        return new(Side(size.Width), Side(size.Height));

        int Side(int length) => (int)Math.Clamp(Math.Round(length * scale), 1, Constraints.Unbounded - 1);
    }
}
