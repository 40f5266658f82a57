namespace Tft28.Ui;

/// <summary>An exception from the application's code on the UI thread.</summary>
public readonly record struct ScreenError
{
    internal ScreenError(Exception exception, string? widgetPath)
    {
        Exception = exception;
        WidgetPath = widgetPath;
    }

    /// <summary>The exception.</summary>
    public Exception Exception { get; }

    /// <summary>The path of the widget that it came from, if it came from one.</summary>
    public string? WidgetPath { get; }
}
