using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A whole number times a power of ten. A prefix only moves its point, so it is rounded once, and it has no negative
/// zero.
/// </summary>
internal readonly record struct DecimalNumber(long Mantissa, int Exponent)
{
    /// <summary>Room for any double in fixed-point, under any prefix.</summary>
    public const int MaxTextLength = 400;

    private const int MaxPlaces = 18;

    public bool IsZero => Mantissa == 0;

    public bool IsNegative => Mantissa < 0;

    /// <summary>The power of ten of the first digit; 0 for zero.</summary>
    public int Magnitude
    {
        get
        {
            var magnitude = IsZero ? 0 : Exponent;
            for (var rest = Mantissa / 10; rest != 0; rest /= 10)
            {
                magnitude++;
            }

            return magnitude;
        }
    }

    /// <summary>The shortest decimal that stands for a finite double: 2.675, not the 2.67499… that it holds.</summary>
    public static DecimalNumber Of(double value)
    {
        Span<char> text = stackalloc char[32];
        Math.Abs(value).TryFormat(text, out var length, "R", CultureInfo.InvariantCulture);
        var mantissa = 0L;
        var exponent = 0;
        var isFraction = false;
        for (var i = 0; i < length; i++)
        {
            if (text[i] == 'E')
            {
                exponent += int.Parse(text[(i + 1)..length], CultureInfo.InvariantCulture);
                break;
            }

            if (text[i] == '.')
            {
                isFraction = true;
            }
            else
            {
                mantissa = (mantissa * 10) + (text[i] - '0');
                exponent -= isFraction ? 1 : 0;
            }
        }

        return new(value < 0 ? -mantissa : mantissa, exponent);
    }

    /// <summary>
    /// Rounds to a power of ten, a half away from zero. Equal results are equal records, as none ends in a zero.
    /// </summary>
    public DecimalNumber RoundedTo(int place)
    {
        var mantissa = Mantissa;
        var exponent = Exponent;
        if (place > exponent)
        {
            var unit = PowerOfTen(Math.Min(place - exponent, MaxPlaces));
            mantissa = (mantissa + (Math.Sign(mantissa) * (unit / 2))) / unit;
            exponent = place;
        }

        while (mantissa != 0 && mantissa % 10 == 0)
        {
            mantissa /= 10;
            exponent++;
        }

        return mantissa == 0 ? default : new(mantissa, exponent);
    }

    public int DigitAt(int place)
    {
        var shift = place - Exponent;
        return shift is >= 0 and <= MaxPlaces ? (int)(Math.Abs(Mantissa) / PowerOfTen(shift) % 10) : 0;
    }

    /// <summary>How many digits stand before the point, counted in units of a power of ten.</summary>
    public int WholeDigits(int power) => IsZero ? 1 : Math.Max(1, Magnitude - power + 1);

    /// <summary>Writes the digits, with no sign, counted in units of a power of ten.</summary>
    /// <returns>The length.</returns>
    public int Write(Span<char> text, int power, int decimals, ReadOnlySpan<char> point)
    {
        var length = 0;
        for (var place = WholeDigits(power) - 1; place >= -decimals; place--)
        {
            if (place == -1)
            {
                point.CopyTo(text[length..]);
                length += point.Length;
            }

            text[length] = (char)('0' + DigitAt(place + power));
            length++;
        }

        return length;
    }

    /// <summary>The number with its sign, and by default with as many decimals as it needs.</summary>
    public string ToText(int power, NumberFormatInfo format, int? decimals = null)
    {
        Span<char> text = stackalloc char[MaxTextLength];
        var length = Write(
            text,
            power,
            decimals ?? (IsZero ? 0 : Math.Max(0, power - RoundedTo(Exponent).Exponent)),
            format.NumberDecimalSeparator
        );
        return string.Concat(IsNegative ? format.NegativeSign : "", text[..length]);
    }

    private static long PowerOfTen(int exponent)
    {
        var power = 1L;
        for (var i = 0; i < exponent; i++)
        {
            power *= 10;
        }

        return power;
    }
}
