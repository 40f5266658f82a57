namespace Tft28.Ui.Widgets;

/// <summary>Where a gauge shows its number. All lengths are in radii of the dial.</summary>
/// <param name="Drop">How far the middle of its box lies below the centre.</param>
/// <param name="Width">The width of the box.</param>
/// <param name="Height">The height of the box.</param>
/// <param name="FontSize">The size of a number that fits.</param>
/// <param name="IsUnitBelow">Whether the unit stands below the digits.</param>
internal readonly record struct NumberPlace(
    float Drop,
    float Width,
    float Height,
    float FontSize,
    bool IsUnitBelow = false
)
{
    /// <summary>In the opening of the dial, which the needle does not reach.</summary>
    public static NumberPlace BelowNeedle => new(Drop: 0.64f, Width: 1.04f, Height: 0.4f, FontSize: 0.28f);

    /// <summary>A badge is wider and higher than digits, so it lies lower to clear the needle.</summary>
    public static NumberPlace BadgeBelowNeedle => new(Drop: 0.66f, Width: 1.06f, Height: 0.32f, FontSize: 0.28f);

    public static NumberPlace AmongLabels => new(Drop: 0.02f, Width: 0.96f, Height: 0.44f, FontSize: 0.34f);

    public static NumberPlace Middle => new(Drop: 0, Width: 1.4f, Height: 0.7f, FontSize: 0.56f);

    /// <summary>It lies lower by half the unit's line, so that the digits stay on the centre.</summary>
    public static NumberPlace AboveUnit =>
        new(Drop: 0.12f, Width: 1.32f, Height: 1.1f, FontSize: 0.56f, IsUnitBelow: true);

    /// <summary>Three digits stay on the centre with a zone's mark beside them.</summary>
    public static NumberPlace AboveUnitWithMark => AboveUnit with { FontSize = 0.45f };
}
