namespace Tft28.Ui.Widgets;

/// <summary>
/// A set-point's range in the user's unit. Its ends are rounded inwards, and its step is round and no coarser than the
/// program's.
/// </summary>
internal sealed class ConvertedRange
{
    private const decimal Limit = SetPointRange.Limit;
    private const int MaxOwnDecimals = 24;

    private readonly SetPointRange _own;
    private readonly int _decimals;
    private readonly decimal _lastDigit;
    private readonly decimal _low;
    private readonly decimal _high;

    private ConvertedRange(SetPointRange own, UnitConversion conversion)
    {
        _own = own;
        Conversion = conversion;
        var step = RoundStep((double)own.Step * conversion.Factor);
        var hasExtraDecimals = own.MinDecimals > SetPointRange.DecimalsOf(own.Step);
        var minDecimals = hasExtraDecimals ? conversion.DecimalsFor(own.MinDecimals) : 0;
        _decimals = Math.Max(minDecimals, SetPointRange.DecimalsOf(step));
        _lastDigit = new(1, 0, 0, false, (byte)_decimals);
        _low = Math.Round(conversion.ToShown(own.Low), _decimals, MidpointRounding.ToPositiveInfinity);
        _high = Math.Round(conversion.ToShown(own.High), _decimals, MidpointRounding.ToNegativeInfinity);
        if (_low > _high)
        {
            // The whole range lies between two last digits, so one number stands for it.
            _low = Rounded(own.Low);
            _high = _low;
        }

        Shown = new(Math.Max(_low, -Limit), Math.Min(_high, Limit), step, minDecimals);
    }

    public UnitConversion Conversion { get; }

    public SetPointRange Shown { get; }

    /// <returns>Null if there is nothing to convert, or if a set-point could not hold the converted numbers.</returns>
    public static ConvertedRange? Of(SetPointRange own, UnitConversion? conversion) =>
        conversion is null || conversion.ToShown(own.Low) > Limit || conversion.ToShown(own.High) < -Limit
            ? null
            : new(own, conversion);

    /// <summary>Rounding never carries a value across a limit, in either direction.</summary>
    public decimal ToShown(decimal value)
    {
        if (value > _own.High)
        {
            return Math.Max(Rounded(value), _high + _lastDigit);
        }

        return value < _own.Low ? Math.Min(Rounded(value), _low - _lastDigit) : Math.Clamp(Rounded(value), _low, _high);
    }

    /// <summary>
    /// The shortest value within the program's limits that is a shown number to a tenth of its last digit.
    /// </summary>
    public decimal FromShown(decimal number)
    {
        var exact = Math.Clamp(Conversion.FromShown(number), _own.Low, _own.High);
        for (var decimals = SetPointRange.DecimalsOf(_own.Step); decimals <= MaxOwnDecimals; decimals++)
        {
            var value = Math.Round(exact, decimals);
            if (_own.Contains(value) && Math.Abs(Conversion.ToShown(value) - number) <= _lastDigit / 10)
            {
                return value;
            }
        }

        return exact;
    }

    /// <summary>The greatest of 1 and 5 times a power of ten that is no more than a step.</summary>
    private static decimal RoundStep(double step)
    {
        var limit = Math.Clamp(step, 1e-9, (double)Limit) * (1 + 1e-9);
        var power = double.Exp10(Math.Floor(Math.Log10(limit)));
        return (decimal)(limit >= 5 * power ? 5 * power : power);
    }

    private decimal Rounded(decimal value) =>
        Math.Round(Conversion.ToShown(value), _decimals, MidpointRounding.AwayFromZero);
}
