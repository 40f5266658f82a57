using System.Collections.Immutable;

namespace Oven;

/// <summary>A ramp to a temperature, and then a hold at it.</summary>
internal sealed record ProgrammeStep(decimal Celsius = 100, decimal DegreesPerMinute = 5, int HoldMinutes = 30)
{
    public const decimal MinCelsius = 40;
    public const decimal MaxCelsius = 300;
    public const decimal MinRate = 0.1m;
    public const decimal MaxRate = 10;
    public const int MaxHoldMinutes = 48 * 60;

    public string? FindFault() =>
        this switch
        {
            { Celsius: < MinCelsius or > MaxCelsius } => "A temperature must be from 40 to 300 °C.",
            { DegreesPerMinute: < MinRate or > MaxRate } => "A ramp must be from 0.1 to 10 °C a minute.",
            { HoldMinutes: < 0 or > MaxHoldMinutes } => "A hold must be from 0 to 2880 minutes.",
            _ => null,
        };
}

internal sealed record Programme
{
    public const int MaxSteps = 8;

    public ImmutableArray<ProgrammeStep> Steps { get; init; } = [new()];

    public decimal FindPeak() => Steps.Max(step => step.Celsius);

    public string? FindFault() =>
        Steps.Length is 0 or > MaxSteps
            ? "A programme must have 1 to 8 steps."
            : Steps.Select(step => step.FindFault()).FirstOrDefault(fault => fault is not null);
}
