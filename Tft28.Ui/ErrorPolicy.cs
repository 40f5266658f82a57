using Microsoft.Extensions.Logging;

namespace Tft28.Ui;

/// <summary>An exception from the application's code on the UI thread.</summary>
/// <param name="Exception">The exception.</param>
/// <param name="WidgetPath">The <see cref="Widget.Path"/> of the widget that it came from, if it came from one.</param>
public readonly record struct ScreenError(Exception Exception, string? WidgetPath);

/// <summary>The one place where the application's exceptions end. They are logged, and the rest of the screen stays live.</summary>
internal sealed partial class ErrorPolicy(ILogger logger, Action<ScreenError> notify)
{
    private (Type? Kind, string? Path) _last;
    private long _repeats;

    public void Guard(Widget? widget, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            Report(error, widget);
        }
    }

    public void Report(Exception error, Widget? widget)
    {
        // A fault in a timer or in painting comes back with every frame, and would fill a small board's storage.
        var path = PathOf(widget);
        _repeats = _last == (error.GetType(), path) ? _repeats + 1 : 1;
        _last = (error.GetType(), path);
        if (long.IsPow2(_repeats))
        {
            LogError(logger, error, path ?? "posted work", _repeats);
        }

        try
        {
            notify(new ScreenError(error, path));
        }
        catch (Exception second)
        {
            LogError(logger, second, "the screen's Error handler", 1);
        }
    }

    private static string? PathOf(Widget? widget)
    {
        try
        {
            return widget?.Path;
        }
        catch (Exception)
        {
            // The path is made by the widgets' own Describe, which may be what is broken.
            return widget!.GetType().Name;
        }
    }

    [LoggerMessage(LogLevel.Error, "An exception came from {Source} ({Repeats} in a row).")]
    private static partial void LogError(ILogger logger, Exception error, string source, long repeats);
}
