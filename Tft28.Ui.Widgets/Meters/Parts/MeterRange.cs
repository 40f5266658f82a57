namespace Tft28.Ui.Widgets;

/// <summary>A meter's range, and where values lie along it, from 0 at its start to 1 at its end.</summary>
internal readonly record struct MeterRange(double Minimum, double Maximum)
{
    public double Lowest => Math.Min(Minimum, Maximum);

    public double Highest => Math.Max(Minimum, Maximum);

    /// <summary>Whether the numbers fall along the scale, as on a vacuum gauge.</summary>
    public bool IsReversed => Maximum < Minimum;

    public double FractionOf(double value) => RangeMath.Fraction(value, Minimum, Maximum);

    /// <summary>Null for a value that is not on the scale.</summary>
    public double? FractionWithin(double? value) =>
        value is { } some && some >= Lowest && some <= Highest ? FractionOf(some) : null;

    /// <summary>The nearer end comes first.</summary>
    public (double From, double To) FractionsOf(MeterZone zone) =>
        IsReversed ? (FractionOf(zone.To), FractionOf(zone.From)) : (FractionOf(zone.From), FractionOf(zone.To));
}
