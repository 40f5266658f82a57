namespace Tft28.Ui.Widgets;

/// <summary>The range and the unit of an axis. An end that is not given follows the data.</summary>
/// <param name="Minimum">The value at the bottom, or on the left.</param>
/// <param name="Maximum">The value at the top, or on the right.</param>
public sealed record ChartAxis(double? Minimum = null, double? Maximum = null)
{
    /// <summary>Differences of values within it cannot overflow.</summary>
    internal const double MaxMagnitude = 1e300;

    private const int MaxDecimals = 9;

    private readonly bool? _usesPrefixes;

    /// <summary>The program's unit. The user may read another: see <see cref="Screen.Units"/>.</summary>
    public string Unit
    {
        get;
        init => field = value ?? "";
    } = "";

    /// <summary>
    /// Whether it follows <see cref="Screen.Units"/>. With null, the default, it does unless its symbol is ambiguous,
    /// as <c>g</c> and <c>K</c> are. With a <see cref="Format"/> it never does.
    /// </summary>
    public bool? ConvertsUnit { get; init; }

    /// <summary>
    /// Whether large and small numbers get an SI prefix. By default they do with no unit and with one such as V, Hz or
    /// Pa, and not with °C, %, kWh or a unit that is not known.
    /// </summary>
    public bool UsesPrefixes
    {
        get => _usesPrefixes ?? Si.TakesPrefixes(Unit);
        init => _usesPrefixes = value;
    }

    /// <summary>
    /// The decimals, from 0 to 9, of what a cursor reads and of a bar's value, which then have no prefix. By default a
    /// cursor has four digits and a bar three, or more if the axis is finer.
    /// </summary>
    public int? Decimals
    {
        get;
        init
        {
            if (value is < 0 or > MaxDecimals)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(Decimals),
                    $"An axis cannot have {value} decimals. Use 0 to 9, or null."
                );
            }

            field = value;
        }
    }

    /// <summary>
    /// The least that an automatic range spans, which keeps the noise on a steady value from filling the chart.
    /// </summary>
    public double LeastSpan { get; init; }

    /// <summary>
    /// Whether each power of ten takes the same room. Zero and negative values lie below any such range, and
    /// <see cref="LeastSpan"/> does not apply.
    /// </summary>
    public bool IsLogarithmic { get; init; }

    /// <summary>
    /// Writes a value for the ticks, the cursor, the statistics and the bars, in place of the number, its prefix and
    /// its unit. What it returns for a value is kept, so assign another function when its results would change.
    /// </summary>
    public Func<double, string>? Format { get; init; }

    private bool IsOrdered => (Maximum - Minimum) is null or >= 1 / MaxMagnitude;

    /// <summary>The axis as the user reads it, and the conversion of its values if it has one.</summary>
    internal (ChartAxis Axis, UnitConversion? Conversion) In(UnitChoices units)
    {
        // An offset would bend a logarithmic line, and could move it below zero.
        var conversion = Format is null ? units.ConversionOf(Unit, ConvertsUnit) : null;
        if (conversion is null || (IsLogarithmic && conversion.ToShown(0.0) != 0))
        {
            return (this, null);
        }

        var shown = this with
        {
            Minimum = EndOf(Minimum),
            Maximum = EndOf(Maximum),
            LeastSpan = Math.Min(LeastSpan * conversion.Factor, MaxMagnitude),
            Unit = conversion.Symbol,
            UsesPrefixes = UsesPrefixes && Si.TakesPrefixes(conversion.Symbol),
            Decimals = Decimals is { } decimals ? conversion.DecimalsFor(decimals) : null,
        };

        // Ends that are very close may become one double.
        return shown.IsOrdered ? (shown, conversion) : (this, null);

        double? EndOf(double? end) =>
            end is { } value
                ? Math.Clamp(conversion.ToShown(value), IsLogarithmic ? LogScale.Floor : -MaxMagnitude, MaxMagnitude)
                : null;
    }

    internal static ChartAxis Checked(ChartAxis value, Widget owner)
    {
        ArgumentNullException.ThrowIfNull(value);
        var isInRange =
            value is
            {
                Minimum: null or (>= -MaxMagnitude and <= MaxMagnitude),
                Maximum: null or (>= -MaxMagnitude and <= MaxMagnitude),
                LeastSpan: >= 0 and <= MaxMagnitude
            };
        if (!isInRange || !value.IsOrdered)
        {
            throw new ArgumentOutOfRangeException(
                nameof(value),
                $"{owner} cannot use {value}. "
                    + "Give a Minimum below the Maximum and a LeastSpan of 0 or more, all within ±1e300."
            );
        }

        if (value.IsLogarithmic && (value.Minimum < LogScale.Floor || value.Maximum < LogScale.Floor))
        {
            throw new ArgumentOutOfRangeException(
                nameof(value),
                $"A logarithmic axis of {owner} cannot end at zero or below. Give an end above zero, or leave it out."
            );
        }

        return value;
    }
}
