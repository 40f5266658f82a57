using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>The end of a <see cref="CalibrationPage"/>.</summary>
public sealed record CalibrationResult
{
    internal CalibrationResult(
        CalibrationOutcome outcome,
        TouchCalibration? calibration = null,
        SetupException? error = null
    )
    {
        Outcome = outcome;
        Calibration = calibration;
        Error = error;
    }

    /// <summary>How it ended.</summary>
    public CalibrationOutcome Outcome { get; }

    /// <summary>The new calibration, if there is one.</summary>
    public TouchCalibration? Calibration { get; }

    /// <summary>Why saving failed, with the remedy.</summary>
    public SetupException? Error { get; }
}
