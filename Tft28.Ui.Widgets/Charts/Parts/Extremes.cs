namespace Tft28.Ui.Widgets;

/// <summary>The ends of some finite values, each NaN if there is none.</summary>
/// <param name="Min">The least.</param>
/// <param name="Max">The greatest.</param>
/// <param name="LeastPositive">The least that a logarithmic axis can show.</param>
internal readonly record struct Extremes(double Min, double Max, double LeastPositive)
{
    public static Extremes None => new(double.NaN, double.NaN, double.NaN);

    public static Extremes Of(ReadOnlySpan<double> values)
    {
        var min = double.PositiveInfinity;
        var max = double.NegativeInfinity;
        var leastPositive = double.PositiveInfinity;
        foreach (var value in values)
        {
            if (double.IsFinite(value))
            {
                min = value < min ? value : min;
                max = value > max ? value : max;
                leastPositive = value > 0 && value < leastPositive ? value : leastPositive;
            }
        }

        return None.With(min).With(max).With(leastPositive);
    }

    public Extremes With(double value) =>
        double.IsFinite(value)
            ? new(
                double.MinNumber(Min, value),
                double.MaxNumber(Max, value),
                value > 0 ? double.MinNumber(LeastPositive, value) : LeastPositive
            )
            : this;

    public Extremes With(Extremes other) => With(other.Min).With(other.Max).With(other.LeastPositive);

    /// <summary>What an automatic range must hold.</summary>
    public (double Min, double Max) On(ChartAxis axis) =>
        axis.IsLogarithmic ? (LeastPositive, Max > 0 ? Max : double.NaN) : (Min, Max);
}
