namespace Tft28.Ui.Widgets;

/// <summary>
/// A value as a meter shows it. Its decade is the power of ten of the first digit that the meter's present range has.
/// </summary>
internal readonly record struct Figure(DecimalNumber Number, SiPrefix Prefix, int Decimals, int Decade)
{
    public int WholeDigits => Number.WholeDigits((int)Prefix);
}

/// <summary>How a meter rounds a value and chooses its prefix.</summary>
internal readonly record struct Notation(int Digits, int? Decimals, SiPrefix Prefix, SiPrefix SmallestPrefix)
{
    public bool IsAuto => Prefix == SiPrefix.Auto;

    /// <summary>
    /// Ranges as a multimeter does: up as soon as the digits overflow, and down only below nine tenths.
    /// </summary>
    /// <param name="value">A finite value.</param>
    /// <param name="held">The decade of the figure before.</param>
    public Figure FigureOf(double value, int? held = null)
    {
        var exact = DecimalNumber.Of(value);
        var natural = exact.IsZero ? (int)(IsAuto ? Si.PrefixOf(held ?? 0) : Prefix) : exact.Magnitude;
        var holds = held == natural + 1 && exact.DigitAt(natural) == 9;
        var decade = Math.Max((int)(IsAuto ? SmallestPrefix : Prefix), holds ? natural + 1 : natural);
        var figure = In(decade, exact);

        // Rounded afresh from the exact value, never from the rounded one.
        return !figure.Number.IsZero && figure.Number.Magnitude > decade ? In(decade + 1, exact) : figure;
    }

    /// <summary>How much the last digit of a value's figure stands for.</summary>
    public double LastDigitOf(double value)
    {
        var figure = FigureOf(value);
        return double.Exp10((int)figure.Prefix - figure.Decimals);
    }

    private Figure In(int decade, DecimalNumber exact)
    {
        var prefix = IsAuto ? Si.PrefixOf(decade) : Prefix;
        var decimals = Decimals ?? Math.Max(0, Digits - 1 - (decade - (int)prefix));
        return new(exact.RoundedTo((int)prefix - decimals), prefix, decimals, decade);
    }
}
