namespace Tft28.Ui;

/// <summary>
/// A rectangle of whole pixels. It includes its left and top edges, and not its right and bottom ones.
/// </summary>
/// <param name="X">The first column.</param>
/// <param name="Y">The first row.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Height">The number of rows.</param>
public readonly record struct Rect(int X, int Y, int Width, int Height)
{
    /// <summary>A rectangle of the given size at 0,0.</summary>
    public Rect(Size size)
        : this(0, 0, size.Width, size.Height) { }

    /// <summary>The first column past the rectangle.</summary>
    public int Right => X + Width;

    /// <summary>The first row past the rectangle.</summary>
    public int Bottom => Y + Height;

    /// <summary>The top left corner.</summary>
    public Point Origin => new(X, Y);

    /// <summary>The middle, rounded down.</summary>
    public Point Center => new(X + (Width / 2), Y + (Height / 2));

    /// <summary>The width and the height.</summary>
    public Size Size => new(Width, Height);

    /// <summary>Whether the rectangle holds no pixel.</summary>
    public bool IsEmpty => Width <= 0 || Height <= 0;

    /// <summary>The number of pixels.</summary>
    public long Area => IsEmpty ? 0 : (long)Width * Height;

    /// <summary>The rectangle between four edges.</summary>
    public static Rect FromEdges(int left, int top, int right, int bottom) =>
        new(left, top, right - left, bottom - top);

    /// <summary>Whether a pixel lies inside.</summary>
    public bool Contains(Point point) => point.X >= X && point.X < Right && point.Y >= Y && point.Y < Bottom;

    /// <summary>Whether every pixel of <paramref name="other"/> lies inside.</summary>
    public bool Contains(Rect other) =>
        other.IsEmpty || (other.X >= X && other.Right <= Right && other.Y >= Y && other.Bottom <= Bottom);

    /// <summary>Whether the two rectangles share a pixel.</summary>
    public bool Intersects(Rect other) =>
        Math.Max(X, other.X) < Math.Min(Right, other.Right) && Math.Max(Y, other.Y) < Math.Min(Bottom, other.Bottom);

    /// <summary>The pixels in both rectangles, or <see langword="default"/> if there are none.</summary>
    public Rect Intersect(Rect other) =>
        Intersects(other)
            ? FromEdges(
                Math.Max(X, other.X),
                Math.Max(Y, other.Y),
                Math.Min(Right, other.Right),
                Math.Min(Bottom, other.Bottom)
            )
            : default;

    /// <summary>The smallest rectangle that holds both. An empty rectangle adds nothing.</summary>
    public Rect Union(Rect other) =>
        other.IsEmpty ? this
        : IsEmpty ? other
        : FromEdges(
            Math.Min(X, other.X),
            Math.Min(Y, other.Y),
            Math.Max(Right, other.Right),
            Math.Max(Bottom, other.Bottom)
        );

    /// <summary>This rectangle, moved.</summary>
    public Rect Offset(Point by) => new(X + by.X, Y + by.Y, Width, Height);

    /// <summary>This rectangle with every edge moved outwards, or inwards for a negative amount.</summary>
    public Rect Inflate(int by) => new(X - by, Y - by, Width + (2 * by), Height + (2 * by));

    /// <inheritdoc/>
    public override string ToString() => $"{Origin} {Size}";
}
