namespace Tft28.Ui.Widgets;

/// <summary>A cross that the user is asked to touch.</summary>
/// <param name="Number">1 to 5, or 6 for the touch that checks the result.</param>
/// <param name="Position">Its middle, in pixels of the turned picture.</param>
public readonly record struct CalibrationTarget(int Number, Point Position);
