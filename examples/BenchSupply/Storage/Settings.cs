using System.Collections.Immutable;

namespace BenchSupply;

/// <summary>The set-points, and the levels above which the protection trips.</summary>
internal sealed record Setup(decimal Volts, decimal Amps, decimal TripVolts, decimal TripAmps)
{
    public const decimal MaxVolts = 30;
    public const decimal MaxAmps = 3;
    public const decimal MaxTripVolts = 33;
    public const decimal MaxTripAmps = 64;
    public const decimal VoltStep = 0.01m;
    public const decimal AmpStep = 0.001m;

    public bool IsPossible =>
        Fits(Volts, MaxVolts, VoltStep)
        && Fits(Amps, MaxAmps, AmpStep)
        && Fits(TripVolts, MaxTripVolts, VoltStep)
        && Fits(TripAmps, MaxTripAmps, AmpStep);

    /// <summary>The highest voltage that the stage gives and the protection allows.</summary>
    public decimal HighestVolts => Math.Clamp(TripVolts - VoltStep, 0, MaxVolts);

    /// <summary>The highest current limit that the stage gives and the protection allows.</summary>
    public decimal HighestAmps => Math.Clamp(TripAmps - AmpStep, 0, MaxAmps);

    public override string ToString() => $"{Volts:0.0#}\u00A0V · {Amps:0.0##}\u00A0A";

    private static bool Fits(decimal value, decimal max, decimal step) =>
        value >= 0 && value <= max && value % step == 0;
}

internal enum Look
{
    Dark,
    Light,
    Contrast,
}

/// <summary>All that survives a restart. Whether the output is on does not.</summary>
internal sealed record Settings(Setup Setup, ImmutableArray<Setup> Presets, int Brightness, Look Look)
{
    /// <summary>In percent. A black screen could not be turned up again.</summary>
    public const int MinBrightness = 10;

    public static Settings Factory { get; } =
        new(
            new(12, 1, 26, 3.1m),
            [new(3.3m, 0.5m, 3.6m, 0.6m), new(5, 1, 5.5m, 1.2m), new(12, 1, 13, 1.2m), new(24, 2, 26, 2.5m)],
            Brightness: 100,
            Look.Dark
        );
}
