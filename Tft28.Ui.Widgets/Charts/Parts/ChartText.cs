using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Builds the numbers of a chart in the screen's culture, without allocating. Each result lasts until the next call.
/// </summary>
internal sealed class ChartText(Widget owner)
{
    private const int MaxWordLength = 48;
    private const string ExponentFormat = "0.############E0";
    private const string LeftToRightMark = "\u200E";

    private static readonly string[] FixedFormats =
    [
        .. Enumerable.Range(0, Si.DigitLimit + 1).Select(decimals => "0." + new string('0', decimals)),
    ];

    private readonly char[] _buffer = new char[256];
    private int _length;

    public ReadOnlySpan<char> Written => _buffer.AsSpan(0, _length);

    public NumberFormatInfo Format => owner.Screen?.Culture.NumberFormat ?? NumberFormatInfo.InvariantInfo;

    public static ReadOnlySpan<char> Shortened(string? word) =>
        word.AsSpan(0, Math.Min(word?.Length ?? 0, MaxWordLength));

    /// <summary>A text with no mark of its direction, for a description.</summary>
    public static ReadOnlySpan<char> Unmarked(ReadOnlySpan<char> text) => text.TrimStart(LeftToRightMark);

    /// <summary>
    /// Starts a text that reads from left to right on any screen, as a sign, its number and its unit must.
    /// </summary>
    public ChartText Start()
    {
        _length = 0;
        return Add(owner.IsRightToLeft ? LeftToRightMark : "");
    }

    public ChartText Add(string? word)
    {
        var part = Shortened(word);
        if (part.TryCopyTo(_buffer.AsSpan(_length)))
        {
            _length += part.Length;
        }

        return this;
    }

    public ChartText AddNumber(double number, string format)
    {
        if (number.TryFormat(_buffer.AsSpan(_length), out var written, format, Format))
        {
            _length += written;
        }

        return this;
    }

    public ChartText AddTime(DateTimeOffset time, string pattern, DateTimeFormatInfo format)
    {
        if (time.TryFormat(_buffer.AsSpan(_length), out var written, pattern, format))
        {
            _length += written;
        }

        return this;
    }

    /// <summary>
    /// All ticks of an axis have one prefix, and as many decimals as their step needs. Decades each have their own.
    /// </summary>
    public ReadOnlySpan<char> Tick(ValueScale scale, int index, bool withUnit = false)
    {
        var value = scale.TickAt(index);
        if (scale.ShownAxis.Format is not null)
        {
            // A multiple of the step is seldom quite round: three times 0.1 is not 0.3.
            var places = 2 - MagnitudeOf(scale.HasLogTicks ? value : scale.Step, 3);
            var round = places is >= 0 and <= 15 ? Math.Round(value, places) : value;
            return Start().AddFormatted(round == 0 ? 0 : round, scale).Written;
        }

        var size = scale.HasLogTicks ? value : Math.Max(Math.Abs(scale.Min), Math.Abs(scale.Max));
        var isPlain = value == 0 || (!scale.HasLogTicks && size is >= 0.1 and < 10_000);
        var thousands = isPlain ? 0 : ThousandsOf(size, scale.ShownAxis);
        var factor = Math.Pow(1000, thousands);
        var step = (scale.HasLogTicks ? LogScale.DecadeOf(value) : scale.Step) / factor;
        var decimals = 0;
        while (decimals < FixedFormats.Length - 1 && Math.Abs(Math.Round(step, decimals) - step) > step * 1e-6)
        {
            decimals++;
        }

        // An exponent is for saving zeros. It would save none where the ticks differ only in their last digits.
        var hasExponent = size / factor is >= 1e15 or < 1e-4 || (size / factor >= 1e7 && step >= 1e4);
        if (value == 0)
        {
            Start().Add("0");
        }
        else
        {
            Start().AddNumber(value / factor, hasExponent ? ExponentFormat : FixedFormats[decimals]);
        }

        return AddUnit(3 * thousands, withUnit ? scale.ShownAxis.Unit : "").Written;
    }

    /// <summary>
    /// Adds a value, or the two ends of a range, with its unit and with the digits that a readout would show.
    /// </summary>
    /// <param name="min">The least value.</param>
    /// <param name="max">The greatest value.</param>
    /// <param name="scale">The axis that they go by.</param>
    /// <param name="isShort">Whether three digits must do, for want of room.</param>
    public ChartText AddReading(double min, double max, ValueScale scale, bool isShort)
    {
        if (!double.IsFinite(min))
        {
            return Add("–");
        }

        var axis = scale.ShownAxis;
        if (axis.Format is not null)
        {
            AddFormatted(min, scale);
            return Formatted(min, scale) == Formatted(max, scale) ? this : Add("…").AddFormatted(max, scale);
        }

        min = scale.ToShown(min);
        max = scale.ToShown(max);
        var digits = isShort ? 3 : 4;
        var magnitude = MagnitudeOf(Math.Max(Math.Abs(min), Math.Abs(max)), digits);
        var power = PowerOf(magnitude, axis);

        // As on a meter, a zero before the point counts as a digit.
        var place = Math.Max(magnitude, power) - digits + 1;
        var decimals = axis.Decimals ?? DecimalsOf(isShort ? place : Math.Min(place, PlaceOf(scale)), magnitude, power);
        AddRounded(min, power, decimals, keepsZeros: true);
        if (Rounded(max, power, decimals) != Rounded(min, power, decimals))
        {
            Add("…").AddRounded(max, power, decimals, keepsZeros: true);
        }

        return AddUnit(power, axis.Unit);
    }

    /// <summary>A reading within a width: with fewer digits if need be, and never cut.</summary>
    public ReadOnlySpan<char> FittingReading(double min, double max, ValueScale scale, ChartLabels labels, int width)
    {
        Start().AddReading(min, max, scale, isShort: false);
        if (labels.WidthOf(Written) > width)
        {
            Start().AddReading(min, max, scale, isShort: true);
        }

        return labels.WidthOf(Written) > width ? NumberFormats.TooWide : Written;
    }

    /// <summary>Adds a bar's value, with no unit and no needless zeros.</summary>
    public ChartText AddBarValue(double value, ValueScale scale)
    {
        const int Digits = 3;
        if (!double.IsFinite(value))
        {
            return Add("–");
        }

        var axis = scale.ShownAxis;
        if (axis.Format is not null)
        {
            return AddFormatted(value, scale);
        }

        value = scale.ToShown(value);
        var magnitude = MagnitudeOf(value, Digits);
        var power = magnitude == -1 ? 0 : PowerOf(magnitude, axis);
        var decimals = axis.Decimals ?? DecimalsOf(Math.Min(magnitude - Digits + 1, PlaceOf(scale)), magnitude, power);
        return AddRounded(value, power, decimals, keepsZeros: axis.Decimals is not null).AddUnit(power, "");
    }

    private static int ThousandsOf(double size, ChartAxis axis)
    {
        var thousands = Math.Floor((Math.Log10(size) / 3) + 1e-9);
        return axis.UsesPrefixes && thousands is >= -4 and <= 4 ? (int)thousands : 0;
    }

    /// <summary>The power of ten of a value's first digit, once it is rounded.</summary>
    private static int MagnitudeOf(double value, int digits)
    {
        var exact = DecimalNumber.Of(value);
        return exact.RoundedTo(exact.Magnitude - digits + 1).Magnitude;
    }

    /// <summary>The power of ten of the prefix.</summary>
    private static int PowerOf(int magnitude, ChartAxis axis) =>
        axis is { UsesPrefixes: true, Decimals: null } && magnitude is >= -12 and < 15
            ? (int)Si.PrefixOf(magnitude)
            : 0;

    /// <summary>The power of ten of the last digit that it takes to tell apart what an axis does.</summary>
    private static int PlaceOf(ValueScale scale) => scale.HasLogTicks ? int.MaxValue : MagnitudeOf(scale.Step, 3) - 1;

    /// <summary>The decimals that reach a place, as far as a double has digits.</summary>
    private static int DecimalsOf(int place, int magnitude, int power) =>
        Math.Max(0, power - Math.Max(place, magnitude - Si.DigitLimit + 1));

    private static DecimalNumber Rounded(double value, int power, int decimals) =>
        DecimalNumber.Of(value).RoundedTo(power - decimals);

    private string Formatted(double value, ValueScale scale)
    {
        var format = scale.ShownAxis.Format!;
        return scale.Formatted.Find(format, owner.Screen?.Culture, value) ?? scale.Formatted.Add(value, format(value));
    }

    private ChartText AddFormatted(double value, ValueScale scale) => Add(Formatted(value, scale));

    private ChartText AddRounded(double value, int power, int decimals, bool keepsZeros)
    {
        var number = Rounded(value, power, decimals);
        if (!keepsZeros)
        {
            decimals = number.IsZero ? 0 : Math.Max(0, power - number.Exponent);
        }

        if (number.WholeDigits(power) + decimals > Si.DigitLimit)
        {
            return number.IsZero ? Add("0") : AddNumber(value / double.Exp10(power), "0.###E0");
        }

        Add(number.IsNegative ? Format.NegativeSign : "");
        _length += number.Write(_buffer.AsSpan(_length), power, decimals, Format.NumberDecimalSeparator);
        return this;
    }

    private ChartText AddUnit(int power, string unit) =>
        Add(unit.Length > 0 ? " " : "").Add(Si.Symbol((SiPrefix)power)).Add(unit);
}
