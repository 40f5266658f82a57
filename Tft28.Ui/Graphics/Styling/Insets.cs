namespace Tft28.Ui;

/// <summary>Space on the four sides of a box, in pixels. A number converts to the same space on every side.</summary>
/// <param name="Left">The space on the left.</param>
/// <param name="Top">The space above.</param>
/// <param name="Right">The space on the right.</param>
/// <param name="Bottom">The space below.</param>
public readonly record struct Insets(int Left, int Top, int Right, int Bottom)
{
    /// <summary>The same space left and right, and another above and below.</summary>
    public Insets(int horizontal, int vertical)
        : this(horizontal, vertical, horizontal, vertical) { }

    /// <summary>Left and right together.</summary>
    public int Horizontal => Left + Right;

    /// <summary>Top and bottom together.</summary>
    public int Vertical => Top + Bottom;

    /// <summary>The same space on every side.</summary>
    public static implicit operator Insets(int all) => new(all, all);

    /// <summary>What is left of a box inside this space.</summary>
    public Rect Deflate(Rect box) =>
        new(box.X + Left, box.Y + Top, Math.Max(0, box.Width - Horizontal), Math.Max(0, box.Height - Vertical));

    /// <summary>A size with this space around it.</summary>
    public Size Inflate(Size size) => new(Math.Max(0, size.Width + Horizontal), Math.Max(0, size.Height + Vertical));

    /// <summary>One number if the sides are alike, and else each side by name.</summary>
    public override string ToString()
    {
        var isUniform = Left == Top && Left == Right && Left == Bottom;
        return isUniform
            ? FormattableString.Invariant($"{Left}")
            : FormattableString.Invariant($"left {Left}, top {Top}, right {Right}, bottom {Bottom}");
    }
}
