namespace Tft28.Ui;

/// <summary>
/// Converts between a program's unit and the one that the user sees. <see cref="UnitChoices.ConversionOf"/> gives one.
/// A greater value is greater in both.
/// </summary>
public sealed record UnitConversion
{
    private readonly MeasurementUnit _own;
    private readonly MeasurementUnit _shown;
    private readonly double _ownOffset;
    private readonly double _shownOffset;

    internal UnitConversion(MeasurementUnit own, MeasurementUnit shown)
    {
        _own = own;
        _shown = shown;
        _ownOffset = (double)own.Offset;
        _shownOffset = (double)shown.Offset;
        Factor = (double)(own.Size / shown.Size);
    }

    /// <summary>The symbol that the user sees.</summary>
    public string Symbol => _shown.Symbol;

    /// <summary>What a difference is multiplied by: 1.8 from °C to °F.</summary>
    public double Factor { get; }

    /// <summary>A program's value in the user's unit. A finite value stays finite.</summary>
    public double ToShown(double value) => KeptFinite(((value - _ownOffset) * Factor) + _shownOffset, value);

    /// <summary>A user's value in the program's unit. A finite value stays finite.</summary>
    public double FromShown(double shown) => KeptFinite(((shown - _shownOffset) / Factor) + _ownOffset, shown);

    /// <summary>A program's value in the user's unit, exact if a decimal can hold it.</summary>
    public decimal ToShown(decimal value) => Convert(value, _own, _shown);

    /// <summary>A user's value in the program's unit, exact if a decimal can hold it.</summary>
    public decimal FromShown(decimal shown) => Convert(shown, _shown, _own);

    /// <summary>
    /// The fewest decimals, up to 9, whose last digit is at most twice as coarse as that of the program's number.
    /// </summary>
    public int DecimalsFor(int decimals) => (int)Math.Clamp(Math.Ceiling(decimals - Math.Log10(2 * Factor)), 0, 9);

    private static double KeptFinite(double result, double source) =>
        double.IsFinite(source) ? Math.Clamp(result, double.MinValue, double.MaxValue) : result;

    private static decimal Convert(decimal value, MeasurementUnit from, MeasurementUnit to)
    {
        try
        {
            // Multiplying first keeps 212 °F at exactly 100 °C.
            return ((value - from.Offset) * from.Size / to.Size) + to.Offset;
        }
        catch (OverflowException)
        {
            return value < 0 ? decimal.MinValue : decimal.MaxValue;
        }
    }
}
