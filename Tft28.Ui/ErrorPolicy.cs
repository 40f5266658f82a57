using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>An exception from the application's code on the UI thread.</summary>
/// <param name="Exception">The exception.</param>
/// <param name="WidgetPath">The <see cref="Widget.Path"/> of the widget that it came from, if it came from one.</param>
public readonly record struct ScreenError(Exception Exception, string? WidgetPath);

/// <summary>The one place where the application's exceptions end. They are logged, and the rest of the screen stays live.</summary>
internal sealed partial class ErrorPolicy(ILogger logger, Clock clock, Action<ScreenError> notify)
{
    private const int MostKinds = 256;

    /// <summary>An error that has stayed away this long is news again.</summary>
    private static readonly TimeSpan Forgotten = TimeSpan.FromMinutes(1);

    private readonly Dictionary<int, (long Count, TimeSpan LastAt)> _seen = [];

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
        if (Count(HashCode.Combine(error.GetType(), error.StackTrace, widget)) is var repeats && long.IsPow2(repeats))
        {
            LogError(logger, error, path ?? "posted work", repeats);
        }

        Notify(new ScreenError(error, path));
    }

    public void ReportOverflow(Widget widget, int pixels) => LogOverflow(logger, PathOf(widget), pixels);

    public void Notify(ScreenError error)
    {
        try
        {
            notify(error);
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

    [LoggerMessage(LogLevel.Error, "An exception came from {Source} (time {Repeats}).")]
    private static partial void LogError(ILogger logger, Exception error, string source, long repeats);

    [LoggerMessage(LogLevel.Warning, "{Path} sticks out of its parent by {Pixels} px. Make it smaller, give it a Grow, or let the parent clip.")]
    private static partial void LogOverflow(ILogger logger, string? path, int pixels);

    private long Count(int kind)
    {
        lock (_seen)
        {
            var count = _seen.TryGetValue(kind, out var seen) && clock.Now - seen.LastAt < Forgotten ? seen.Count + 1 : 1;
            if (_seen.Count == MostKinds && count == 1)
            {
                _seen.Clear();
            }

            _seen[kind] = (count, clock.Now);
            return count;
        }
    }
}
