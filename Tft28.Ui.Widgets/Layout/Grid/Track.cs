namespace Tft28.Ui.Widgets;

/// <summary>The size of a grid's column or row. A number converts to that many pixels.</summary>
public readonly record struct Track
{
    private Track(int? pixels, int weight)
    {
        Pixels = pixels;
        Weight = weight;
    }

    /// <summary>As much as the track's content needs. This is the default.</summary>
    public static Track Auto => default;

    internal int? Pixels { get; }

    internal int Weight { get; }

    internal bool IsAuto => this == Auto;

    /// <summary>A track of a fixed number of pixels.</summary>
    public static implicit operator Track(int pixels)
    {
        if (pixels is < 0 or > short.MaxValue)
        {
            throw new ArgumentOutOfRangeException(
                nameof(pixels),
                $"A track cannot be {pixels} pixels. Use 0 to {short.MaxValue}."
            );
        }

        return new(pixels, 0);
    }

    /// <summary>A share of what the fixed and the auto tracks leave.</summary>
    public static Track Star(int weight = 1)
    {
        if (weight is < 1 or > short.MaxValue)
        {
            throw new ArgumentOutOfRangeException(
                nameof(weight),
                $"A track cannot have the weight {weight}. Use 1 to {short.MaxValue}."
            );
        }

        return new(null, weight);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        this switch
        {
            { IsAuto: true } => "auto",
            { Pixels: { } pixels } => $"{pixels}",
            _ => $"{Weight}*",
        };
}
