namespace Tft28.Ui;

/// <summary>
/// A shape that knows how much of each pixel it covers. That depends on the pixel alone, so any part can be repainted
/// by itself, and it takes only arithmetic that every processor rounds alike.
/// </summary>
internal interface IShape
{
    Rect Bounds { get; }

    /// <summary>Where along a row the shape may lie, and a stretch within that where it does not.</summary>
    (double Left, double Right, double GapLeft, double GapRight) RowExtent(double y);

    /// <summary>The share, 0 to 1, of the pixel around a point.</summary>
    double Coverage(double x, double y);
}
