namespace Tft28.Ui.Widgets;

/// <summary>
/// The values that a <see cref="RangeInput"/> offers in the user's unit: round steps of that unit, between limits that
/// are rounded inwards. They are those of a set-point. All arguments and results are in the program's unit, unless
/// their name says that they are shown.
/// </summary>
internal sealed class ConvertedSteps(ConvertedRange range)
{
    private const double Limit = (double)SetPointRange.Limit;

    public string Symbol => range.Conversion.Symbol;

    public double ShownStep => (double)range.Shown.Step;

    public double ShownLow => (double)range.Shown.Low;

    public double ShownHigh => (double)range.Shown.High;

    /// <returns>Null if there is nothing to convert, or if the limits are beyond a set-point's.</returns>
    public static ConvertedSteps? Of(double minimum, double maximum, double step, UnitConversion? conversion)
    {
        if (conversion is null || Math.Max(Math.Abs(minimum), Math.Abs(maximum)) > Limit)
        {
            return null;
        }

        var own = new SetPointRange((decimal)minimum, (decimal)maximum, (decimal)Math.Min(step, Limit));
        return ConvertedRange.Of(own, conversion) is { } range ? new(range) : null;
    }

    public double ToShown(double value) =>
        Math.Abs(value) <= Limit ? (double)range.ToShown((decimal)value) : range.Conversion.ToShown(value);

    /// <summary>The value that lies some steps on; with no steps, the nearest one on a step.</summary>
    public double Stepped(double value, int steps)
    {
        var from = ToShown(value);
        var shown = Math.Clamp(RangeMath.Stepped(from, steps, ShownStep, origin: 0), ShownLow, ShownHigh);
        return FromShown(shown, value);
    }

    /// <summary>The value for a shown number. If that is how the present value shows, it stays as it is.</summary>
    public double FromShown(double shown, double present) =>
        shown == ToShown(present) ? present : (double)range.FromShown((decimal)shown);

    /// <summary>The shown number on a step that is nearest to a value. The ends count as steps.</summary>
    public double NearestShown(double value, bool isEnd)
    {
        var exact = range.Conversion.ToShown(value);
        var shown = isEnd ? exact : RangeMath.Stepped(exact, 0, ShownStep, origin: 0);
        return Math.Clamp(shown, ShownLow, ShownHigh);
    }
}
