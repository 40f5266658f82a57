namespace Tft28.Ui.Widgets;

/// <summary>The unit and the notation in which the user reads a meter. Its state and zones never go by these.</summary>
/// <param name="Symbol">The symbol, with no prefix of the notation's.</param>
/// <param name="Notation">How a shown value is rounded.</param>
/// <param name="Conversion">Null if the program's unit is shown.</param>
/// <param name="PrefixSize">The size of the meter's fixed prefix, which is converted with the unit.</param>
internal readonly record struct MeterUnit(
    string Symbol,
    Notation Notation,
    UnitConversion? Conversion = null,
    double PrefixSize = 1
)
{
    public static MeterUnit Of(MeterBase meter, UnitChoices units)
    {
        var own = meter.Notation;
        if (units.ConversionOf(Si.Symbol(own.Prefix) + meter.Unit, meter.ConvertsUnit) is not { } conversion)
        {
            return new(meter.Unit, own);
        }

        // Decimals under a prefix that moves say nothing about the resolution.
        int? decimals = own is { IsAuto: false, Decimals: { } some } ? conversion.DecimalsFor(some) : null;
        var notation = own with { Decimals = decimals, Prefix = SiPrefix.None };
        return new(conversion.Symbol, notation, conversion, own.IsAuto ? 1 : double.Exp10((int)own.Prefix));
    }

    public double ToShown(double value) =>
        Conversion is null || !double.IsFinite(value)
            ? value
            : Conversion.ToShown(Math.Clamp(value / PrefixSize, double.MinValue, double.MaxValue));
}
