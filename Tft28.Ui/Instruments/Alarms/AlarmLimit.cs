using System.Globalization;

namespace Tft28.Ui;

/// <summary>
/// When the samples of a feed raise and clear a <see cref="LimitAlarm"/>. The delays go by the monotonic clock, and
/// also end if no further sample comes. A failed reading lets an on-delay run on, and cancels an off-delay.
/// </summary>
public sealed record AlarmLimit
{
    private const int MinDigits = 4;
    private const int MaxDigits = 17;

    /// <summary>Hides the rounding error of a limit that was worked out.</summary>
    private const int LimitDigits = 15;

    private static readonly TimeSpan MaxDelay = TimeSpan.FromDays(30);

    /// <summary>A reading over this raises the alarm. With null there is no upper limit.</summary>
    public double? Above { get; init; }

    /// <summary>A reading under this raises the alarm. With null there is no lower limit.</summary>
    public double? Below { get; init; }

    /// <summary>How far a reading must come back inside the limit to clear the alarm.</summary>
    public double Deadband { get; init; }

    /// <summary>How long the readings must stay beyond the limit to raise the alarm, up to 30 days.</summary>
    public TimeSpan OnDelay { get; init; }

    /// <summary>How long the readings must stay good to clear the alarm, up to 30 days.</summary>
    public TimeSpan OffDelay { get; init; }

    /// <summary>
    /// Raises the alarm when the feed has had no finite sample for this long, up to 30 days. With null, a silent or
    /// failed sensor raises nothing.
    /// </summary>
    public TimeSpan? NoDataAfter { get; init; }

    /// <summary>Follows the reading and the limit in the alarm's detail.</summary>
    public string Unit { get; init; } = "";

    internal void Validate(string alarm)
    {
        var problem = this switch
        {
            _ when !double.IsFinite(Above ?? 0) || !double.IsFinite(Below ?? 0) =>
                "Above and Below must be finite. Use null for no limit",
            _ when !double.IsFinite(Deadband) || Deadband < 0 => $"Deadband is {Deadband}. Use zero or more",
            _ when Below + Deadband >= Above =>
                $"no reading could clear it. Put Above ({Above}) over Below ({Below}) by more than Deadband",
            _ when !IsDelay(OnDelay) || !IsDelay(OffDelay) => "OnDelay and OffDelay must be from zero to 30 days",
            { NoDataAfter: { } time } when time == TimeSpan.Zero || !IsDelay(time) =>
                "NoDataAfter must be over zero and at most 30 days, or null",
            _ => null,
        };
        if (problem is not null)
        {
            throw new ArgumentException($"The limit of '{alarm}' is not possible: {problem}.");
        }
    }

    /// <summary>Such as "251.3 °C &gt; 250 °C".</summary>
    internal string DescribeExcess(double reading, CultureInfo culture)
    {
        var isHigh = reading > Above;
        var limit = (isHigh ? Above : Below).GetValueOrDefault();

        // Rounding must not make it read "250 > 250", nor turn a whole number into a power of ten.
        var digits = (int)Math.Clamp(Math.Log10(Math.Abs(reading)) + 1, MinDigits, MaxDigits);
        var shown = Round(reading, digits);
        while (digits < MaxDigits && (isHigh ? shown <= limit : shown >= limit))
        {
            digits++;
            shown = Round(reading, digits);
        }

        return $"{WithUnit(shown, culture)} {(isHigh ? '>' : '<')} {WithUnit(Round(limit, LimitDigits), culture)}";
    }

    private static bool IsDelay(TimeSpan time) => time >= TimeSpan.Zero && time <= MaxDelay;

    private static double Round(double number, int digits) =>
        double.Parse(number.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private string WithUnit(double number, CultureInfo culture) => $"{number.ToString(culture)} {Unit}".TrimEnd();
}
