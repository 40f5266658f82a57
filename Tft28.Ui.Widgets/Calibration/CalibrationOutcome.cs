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

    /// <summary>The Back key was pressed, or a new alarm was raised. The old calibration stays.</summary>
    Cancelled,
}
