namespace Tft28.Ui;

/// <summary>An exception from the application's code on the UI thread.</summary>
/// <param name="Exception">The exception.</param>
/// <param name="WidgetPath">The <see cref="Widget.Path"/> of the widget that it came from, if it came from one.</param>
public readonly record struct ScreenError(Exception Exception, string? WidgetPath);
