namespace Tft28.Ui;

/// <summary>The soft shadow of a rectangle.</summary>
public readonly record struct DropShadow
{
    /// <summary>The largest blur, and the largest offset either way.</summary>
    internal const int MaxReach = 256;

    /// <summary>Describes a shadow.</summary>
    /// <param name="blur">How many pixels the edge fades over, on each side of it.</param>
    /// <param name="offset">How far the shadow lies from what casts it. It is not mirrored.</param>
    /// <param name="color">Its colour where it is densest; by default a translucent black.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The blur is negative, or it or the offset is past 256 pixels.
    /// </exception>
    public DropShadow(int blur, Point offset = default, Color? color = null)
    {
        if (blur is < 0 or > MaxReach)
        {
            throw new ArgumentOutOfRangeException(
                nameof(blur),
                $"A shadow's blur cannot be {blur}. Use 0 to {MaxReach} pixels."
            );
        }

        if (offset.X is < -MaxReach or > MaxReach || offset.Y is < -MaxReach or > MaxReach)
        {
            throw new ArgumentOutOfRangeException(
                nameof(offset),
                $"A shadow's offset cannot be {offset}. Use up to {MaxReach} pixels either way."
            );
        }

        Blur = blur;
        Offset = offset;
        Color = color ?? Color.Black with { A = 112 };
    }

    /// <summary>How many pixels the edge fades over, on each side of it.</summary>
    public int Blur { get; }

    /// <summary>How far the shadow lies from what casts it.</summary>
    public Point Offset { get; }

    /// <summary>Its colour where it is densest.</summary>
    public Color Color { get; }

    /// <summary>All that a rectangle's shadow may touch. Add it to <see cref="Widget.PaintBounds"/>.</summary>
    public Rect BoundsOf(Rect caster) => caster.IsEmpty ? default : caster.Offset(Offset).Inflate(Blur);
}
