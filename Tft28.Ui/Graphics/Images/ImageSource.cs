namespace Tft28.Ui;

/// <summary>What an image shows: a <see cref="Bitmap"/>, or a <see cref="Drawing"/> such as an SVG.</summary>
public abstract class ImageSource
{
    private protected ImageSource(Size size)
    {
        if (size.Width is <= 0 or > Bitmap.MaxSide || size.Height is <= 0 or > Bitmap.MaxSide)
        {
            throw new ArgumentOutOfRangeException(
                nameof(size),
                $"A picture cannot be {size}. Give it sides of 1 to {Bitmap.MaxSide} pixels."
            );
        }

        Size = size;
    }

    /// <summary>Its own width and height in pixels.</summary>
    public Size Size { get; }
}
