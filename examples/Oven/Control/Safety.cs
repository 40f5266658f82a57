namespace Oven;

/// <summary>The limits that a supervisor sets.</summary>
internal sealed record Safety
{
    public const decimal MinCutOut = 60;
    public const decimal MaxCutOut = 320;
    public const int MaxResumeMinutes = 60;
    public const decimal MinResumeDrop = 1;
    public const decimal MaxResumeDrop = 50;

    /// <summary>Above this the heater is cut off, whatever the programme says.</summary>
    public decimal CutOutCelsius { get; init; } = 260;

    /// <summary>How long after the start of a power cut a run can be resumed. With zero, none can.</summary>
    public int ResumeMinutes { get; init; } = 10;

    /// <summary>How far below its target the chamber may have cooled meanwhile.</summary>
    public decimal ResumeDropCelsius { get; init; } = 20;

    public string? FindFault() =>
        this switch
        {
            { CutOutCelsius: < MinCutOut or > MaxCutOut } => "The cut-out must be from 60 to 320 °C.",
            { ResumeMinutes: < 0 or > MaxResumeMinutes } => "The longest cut must be from 0 to 60 minutes.",
            { ResumeDropCelsius: < MinResumeDrop or > MaxResumeDrop } => "The cooling must be from 1 to 50 °C.",
            _ => null,
        };
}
