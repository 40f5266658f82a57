using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>How a <see cref="CalibrationPage"/> ended.</summary>
public enum CalibrationOutcome
{
    /// <summary>The new calibration is in use, and saved if the page has a store.</summary>
    Calibrated,

    /// <summary>The new calibration is in use until the program ends, but saving it failed.</summary>
    NotSaved,

    /// <summary>Five attempts in a row were refused. The old calibration stays.</summary>
    Refused,

    /// <summary>Nobody touched the screen in time. The old calibration stays.</summary>
    TimedOut,

    /// <summary>The Back key was pressed. The old calibration stays.</summary>
    Cancelled,
}

/// <summary>The end of a <see cref="CalibrationPage"/>.</summary>
/// <param name="Outcome">How it ended.</param>
/// <param name="Calibration">The new calibration, if there is one.</param>
/// <param name="Error">Why saving failed, with the remedy.</param>
public sealed record CalibrationResult(CalibrationOutcome Outcome, TouchCalibration? Calibration = null, SetupException? Error = null);

/// <summary>A cross that the user is asked to touch.</summary>
/// <param name="Number">1 to 5, or 6 for the touch that checks the result.</param>
/// <param name="Position">Its middle, in pixels of the turned picture.</param>
public readonly record struct CalibrationTarget(int Number, Point Position);
