namespace Tft28.Ui;

/// <summary>The sizes that a parent allows a child, in whole pixels.</summary>
/// <param name="MinWidth">The least width.</param>
/// <param name="MaxWidth">The greatest width, or <see cref="Unbounded"/>.</param>
/// <param name="MinHeight">The least height.</param>
/// <param name="MaxHeight">The greatest height, or <see cref="Unbounded"/>.</param>
public readonly record struct Constraints(int MinWidth, int MaxWidth, int MinHeight, int MaxHeight)
{
    /// <summary>
    /// A maximum that sets no limit. It is also the largest size, and small enough to be added to another.
    /// </summary>
    public const int Unbounded = 1 << 29;

    /// <summary>Constraints that allow one size only.</summary>
    public static Constraints Exactly(Size size) => new(size.Width, size.Width, size.Height, size.Height);

    /// <summary>Constraints that allow any size up to one.</summary>
    public static Constraints UpTo(Size size) => new(0, size.Width, 0, size.Height);

    /// <summary>The allowed size that is nearest to <paramref name="size"/>.</summary>
    public Size Clamp(Size size) =>
        new(Math.Max(MinWidth, Math.Min(MaxWidth, size.Width)), Math.Max(MinHeight, Math.Min(MaxHeight, size.Height)));

    /// <summary>What is left inside a margin or padding.</summary>
    public Constraints Deflate(Insets insets)
    {
        return new(
            Less(MinWidth, MinWidth == 0 ? 0 : insets.Horizontal),
            Less(MaxWidth, insets.Horizontal),
            Less(MinHeight, MinHeight == 0 ? 0 : insets.Vertical),
            Less(MaxHeight, insets.Vertical)
        );

        static int Less(int limit, int taken) =>
            limit >= Unbounded ? Unbounded : Math.Clamp(limit - taken, 0, Unbounded);
    }
}
