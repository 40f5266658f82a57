namespace Tft28.Ui.Widgets;

/// <summary>
/// Throw it from a widget's <c>Command</c> when the device says no. The user reads its message, and it is no error.
/// </summary>
/// <param name="reason">Why, in the user's language.</param>
public class CommandRefusedException(string reason) : Exception(reason);
