using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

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

    /// <summary>Why the supply cannot have this setup, or null if it can.</summary>
    public string? Fault =>
        FaultOf(Volts, MaxVolts, VoltStep)
        ?? FaultOf(Amps, MaxAmps, AmpStep)
        ?? FaultOf(TripVolts, MaxTripVolts, VoltStep)
        ?? FaultOf(TripAmps, MaxTripAmps, AmpStep);

    /// <summary>The highest voltage that the stage gives and the protection allows.</summary>
    public decimal HighestVolts => Math.Clamp(TripVolts - VoltStep, 0, MaxVolts);

    /// <summary>The highest current limit that the stage gives and the protection allows.</summary>
    public decimal HighestAmps => Math.Clamp(TripAmps - AmpStep, 0, MaxAmps);

    public override string ToString() => $"{Volts:0.0#}\u00A0V · {Amps:0.0##}\u00A0A";

    private static string? FaultOf(
        decimal value,
        decimal max,
        decimal step,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => value >= 0 && value <= max && value % step == 0 ? null : $"{name} must be 0 to {max}, in steps of {step}";
}

internal enum Look
{
    Dark,
    Light,
    Contrast,
    Grey,
}

/// <summary>What the user has set. Whether the output is on does not survive a restart.</summary>
internal sealed record SupplySettings
{
    /// <summary>In percent. A black screen could not be turned up again.</summary>
    public const int MinBrightness = 10;

    public Setup Setup { get; init; } = new(12, 1, 26, 3.1m);

    public int Brightness { get; init; } = 100;

    public Look Look { get; init; } = Look.Dark;

    public string? Fault =>
        Brightness is < MinBrightness or > 100 ? $"Brightness must be {MinBrightness} to 100" : Setup.Fault;
}

[JsonSerializable(typeof(SupplySettings))]
internal sealed partial class SupplyJson : JsonSerializerContext;
