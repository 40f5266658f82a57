namespace Tft28.Ui.Widgets;

/// <summary>A stretch of values with a meaning. It includes both its ends.</summary>
public readonly record struct MeterZone
{
    /// <summary>Creates a zone. An end may be infinite.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An end is NaN, or they are in the wrong order.</exception>
    public MeterZone(double from, double to, MeterLevel level)
    {
        if (double.IsNaN(from) || double.IsNaN(to) || from > to)
        {
            throw new ArgumentOutOfRangeException(
                nameof(to),
                $"A zone cannot run from {from} to {to}. Give two numbers, the lower first."
            );
        }

        From = from;
        To = to;
        Level = level;
    }

    /// <summary>The lower end.</summary>
    public double From { get; }

    /// <summary>The upper end.</summary>
    public double To { get; }

    /// <summary>What it means.</summary>
    public MeterLevel Level { get; }

    /// <summary>The zone from a limit upwards.</summary>
    public static MeterZone Above(double limit, MeterLevel level) => new(limit, double.PositiveInfinity, level);

    /// <summary>The zone from a limit downwards.</summary>
    public static MeterZone Below(double limit, MeterLevel level) => new(double.NegativeInfinity, limit, level);
}
