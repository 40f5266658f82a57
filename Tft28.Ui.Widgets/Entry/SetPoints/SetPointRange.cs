using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The numbers that a <see cref="SetPoint"/> accepts, and how it writes them. The ends may come in either order.
/// </summary>
internal readonly record struct SetPointRange(decimal Minimum, decimal Maximum, decimal Step, int MinDecimals = 0)
{
    /// <summary>The greatest magnitude of an end or a step.</summary>
    public const decimal Limit = 1_000_000_000_000;

    public decimal Low => Math.Min(Minimum, Maximum);

    public decimal High => Math.Max(Minimum, Maximum);

    public decimal MaxMagnitude => Math.Max(Math.Abs(Minimum), Math.Abs(Maximum));

    public static int DecimalsOf(decimal number)
    {
        var decimals = 0;
        while (Math.Round(number, decimals) != number)
        {
            decimals++;
        }

        return decimals;
    }

    public bool Contains(decimal number) => number >= Low && number <= High;

    public bool IsOnStep(decimal number) => number % Step == 0;

    public int DecimalsShownOf(decimal number) => Math.Max(Math.Max(MinDecimals, DecimalsOf(Step)), DecimalsOf(number));

    /// <summary>Writes a number with all its decimals, padded with zeros to a number of whole digits.</summary>
    public string Format(decimal number, NumberFormatInfo format, int wholeDigits = 1)
    {
        var sign = number < 0 ? format.NegativeSign : "";
        var pattern = $"{new string('0', wholeDigits)}.{new string('0', DecimalsShownOf(number))}";
        return sign + Math.Abs(number).ToString(pattern, format);
    }
}
