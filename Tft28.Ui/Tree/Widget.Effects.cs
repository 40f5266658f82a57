using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tft28.Ui;

// What moves, fades, turns or scales a widget with its descendants, after layout.
public abstract partial class Widget
{
    /// <summary>
    /// How many widgets that are faded, turned or scaled may lie inside each other. One more is reported as an error.
    /// </summary>
    internal const int MaxNestedEffects = 8;

    private const double MaxScale = 64;
    private const double FarthestPivot = 1000;

    /// <summary>
    /// Moves the widget and its descendants from where layout put them, for eye and finger. It needs no layout, and is
    /// not mirrored.
    /// </summary>
    public Point Translation
    {
        get;
        set => SetEffect(ref field, value);
    }

    /// <summary>
    /// How solid the widget and its descendants are, as one sheet: 0 to 1. At 0 they keep their room, but take no
    /// touch.
    /// </summary>
    public double Opacity
    {
        get;
        set => SetEffect(ref field, RequireWithin(value, 0, 1));
    } = 1;

    /// <summary>
    /// Turns the widget and its descendants clockwise about the <see cref="Pivot"/>, in degrees, for eye and finger. It
    /// is not mirrored.
    /// </summary>
    public double Angle
    {
        get;
        set =>
            SetEffect(
                ref field,
                double.IsFinite(value)
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(Angle),
                        $"Angle of {this} cannot be {value}. Use a finite number of degrees."
                    )
            );
    }

    /// <summary>
    /// Scales the picture of the widget and its descendants about the <see cref="Pivot"/>: 0 to 64. Below 1/16 they
    /// vanish.
    /// </summary>
    public double Scale
    {
        get;
        set => SetEffect(ref field, RequireWithin(value, 0, MaxScale));
    } = 1;

    /// <summary>
    /// The point that stays put under <see cref="Angle"/> and <see cref="Scale"/>, as shares of the width and the
    /// height. By default it is the middle.
    /// </summary>
    public Vector2 Pivot
    {
        get;
        set =>
            SetEffect(
                ref field,
                new(
                    (float)RequireWithin(value.X, -FarthestPivot, FarthestPivot),
                    (float)RequireWithin(value.Y, -FarthestPivot, FarthestPivot)
                )
            );
    } = new(0.5f, 0.5f);

    private byte PaintedOpacity => Scale < Transform.MinScale ? (byte)0 : (byte)((Opacity * 255) + 0.5);

    private Transform Turn =>
        Angle == 0 && Scale == 1
            ? default
            : Transform.About(
                (double)Pivot.X * Bounds.Width,
                (double)Pivot.Y * Bounds.Height,
                Angle,
                Math.Max(Scale, Transform.MinScale)
            );

    /// <summary>The new footprint will differ, and that damages what it must.</summary>
    private void SetEffect<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.Nothing, property))
        {
            Damage(default);
        }
    }

    private double RequireWithin(double value, double least, double most, [CallerMemberName] string property = "") =>
        value >= least && value <= most
            ? value
            : throw new ArgumentOutOfRangeException(
                property,
                $"{property} of {this} cannot be {value}. Use {least} to {most}."
            );
}
