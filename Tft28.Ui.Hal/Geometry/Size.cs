namespace Tft28.Ui;

/// <summary>A width and a height in whole pixels.</summary>
/// <param name="Width">The number of columns.</param>
/// <param name="Height">The number of rows.</param>
public readonly record struct Size(int Width, int Height)
{
    /// <summary>This size after a turn: the landscape rotations swap width and height.</summary>
    public Size Turn(Rotation rotation) =>
        rotation is Rotation.Clockwise90 or Rotation.Clockwise270 ? new(Height, Width) : this;

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Width}x{Height}");
}
