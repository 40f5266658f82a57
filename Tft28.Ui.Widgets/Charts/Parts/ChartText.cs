using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>Builds the numbers of a chart in the screen's culture, without allocating. Each result lasts until the next call.</summary>
internal sealed class ChartText(Widget owner)
{
    private const int LongestWord = 48;

    private static readonly string[] FixedFormats = [.. Enumerable.Range(0, 10).Select(decimals => "0." + new string('0', decimals))];

    private readonly char[] _buffer = new char[256];
    private int _length;

    public ReadOnlySpan<char> Written => _buffer.AsSpan(0, _length);

    public static ReadOnlySpan<char> Shortened(string? word) => word.AsSpan(0, Math.Min(word?.Length ?? 0, LongestWord));

    /// <summary>Starts a text that reads from left to right on any screen, as a sign, its number and its unit must.</summary>
    public ChartText Start()
    {
        _length = 0;
        return Add(owner.IsRightToLeft ? "\u200E" : "");
    }

    public ChartText Add(string? word)
    {
        _length += Shortened(word).TryCopyTo(_buffer.AsSpan(_length)) ? Shortened(word).Length : 0;
        return this;
    }

    /// <summary>All ticks of an axis have one prefix, and as many decimals as their step needs.</summary>
    public ReadOnlySpan<char> Tick(ValueScale scale, int index, bool withUnit = false)
    {
        var (value, size) = (scale.TickAt(index), Math.Max(Math.Abs(scale.Min), Math.Abs(scale.Max)));
        var thousands = value == 0 || size is >= 0.1 and < 10_000 ? 0 : ThousandsOf(size, scale.Axis);
        var factor = Math.Pow(1000, thousands);
        var (step, decimals) = (scale.Step / factor, 0);
        while (decimals < FixedFormats.Length - 1 && Math.Abs(Math.Round(step, decimals) - step) > step * 1e-6)
        {
            decimals++;
        }

        Start().Add(value == 0 ? 0 : value / factor, value == 0 ? "0" : size / factor is >= 1e7 or < 1e-4 ? "0.#####E0" : FixedFormats[decimals]);
        return AddUnit(thousands, withUnit ? scale.Axis.Unit : "").Written;
    }

    /// <summary>Adds a value, or the two ends of a range of values, to a number of significant digits.</summary>
    public ChartText AddValues(double min, double max, ChartAxis axis, string digits, bool withUnit)
    {
        if (!double.IsFinite(min))
        {
            return Add("–");
        }

        var size = Math.Max(Math.Abs(min), Math.Abs(max));
        var thousands = size is 0 or (>= 1 and < 1000) || (size is >= 0.1 and < 1 && !withUnit) ? 0 : ThousandsOf(size, axis);
        var factor = Math.Pow(1000, thousands);
        Add(min / factor, digits);
        return (max > min ? Add("…").Add(max / factor, digits) : this).AddUnit(thousands, withUnit ? axis.Unit : "");
    }

    /// <summary>A time in the unit that suits <paramref name="size"/>, with enough decimals to show a change of <paramref name="step"/>.</summary>
    public ReadOnlySpan<char> Time(long ticks, long size, long step)
    {
        var (unit, name) = size switch
        {
            >= TimeSpan.TicksPerDay => (TimeSpan.TicksPerDay, " d"),
            >= TimeSpan.TicksPerHour => (TimeSpan.TicksPerHour, " h"),
            >= TimeSpan.TicksPerMinute => (TimeSpan.TicksPerMinute, " min"),
            >= TimeSpan.TicksPerSecond => (TimeSpan.TicksPerSecond, " s"),
            _ => (TimeSpan.TicksPerMillisecond, " ms"),
        };
        var decimals = (int)Math.Clamp(Math.Ceiling(Math.Log10((double)unit / Math.Max(1, step)) - 1e-9), 0, FixedFormats.Length - 1);
        return ticks == 0 ? Start().Add("0").Written : Start().Add((double)ticks / unit, FixedFormats[decimals]).Add(name).Written;
    }

    private static int ThousandsOf(double size, ChartAxis axis) =>
        axis.UsesPrefixes && Math.Floor((Math.Log10(size) / 3) + 1e-9) is >= -4 and <= 4 and var thousands ? (int)thousands : 0;

    private ChartText Add(double number, string format)
    {
        _length += number.TryFormat(_buffer.AsSpan(_length), out var written, format, owner.Screen?.Culture ?? CultureInfo.InvariantCulture) ? written : 0;
        return this;
    }

    private ChartText AddUnit(int thousands, string unit) => Add(unit.Length > 0 ? " " : "").Add(Si.Symbol((SiPrefix)(3 * thousands))).Add(unit);
}
