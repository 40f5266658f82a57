using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// The one place where the application's exceptions end. They are logged, and the rest of the screen stays live.
/// </summary>
internal sealed partial class ErrorPolicy(ILogger logger, Clock clock, Action<ScreenError> notify)
{
    /// <summary>How many entries one cause gets in full, however many widgets it shows in.</summary>
    private const int MaxEntries = 32;

    private readonly RepeatCounter _repeats = new(clock);
    private readonly RepeatCounter _entries = new(clock);

    /// <summary>
    /// Runs the application's code for a widget. Async work that it begins belongs to the widget's page.
    /// </summary>
    public void Guard(IWorkOwner? widget, Action action)
    {
        using var scope = WorkGroup.Enter(widget?.Work);
        try
        {
            action();
        }
        catch (Exception error)
        {
            Report(error, widget);
        }
    }

    public void Report(Exception error, IWorkOwner? widget)
    {
        var path = PathOf(widget);
        Log(error, widget, path ?? "posted work");
        Notify(new ScreenError(error, path));
    }

    /// <summary>Logs a widget that sticks out of its parent. Overflows of one kind share a limit.</summary>
    public void ReportOverflow(IWorkOwner widget, int kind, int pixels)
    {
        var shouldLog = CountEntry(kind);
        if (shouldLog)
        {
            LogOverflow(logger, PathOf(widget), pixels);
        }
    }

    public void Notify(ScreenError error)
    {
        try
        {
            notify(error);
        }
        catch (Exception second)
        {
            Log(second, null, "the screen's Error handler");
        }
    }

    private static string? PathOf(IWorkOwner? widget)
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

    [LoggerMessage(
        LogLevel.Warning,
        "{Path} sticks out of its parent by {Pixels} px. Make it smaller, give it a Grow, or let the parent clip."
    )]
    private static partial void LogOverflow(ILogger logger, string? path, int pixels);

    /// <summary>
    /// A fault in a timer or in painting comes back with every frame, and would fill a small board's storage.
    /// </summary>
    private void Log(Exception error, IWorkOwner? widget, string source)
    {
        var cause = HashCode.Combine(RepeatCounter.KindOf(error), widget?.GetType().Name ?? source);
        var repeats = _repeats.Count(HashCode.Combine(cause, widget));
        if (!long.IsPow2(repeats))
        {
            return;
        }

        var shouldLog = CountEntry(cause);
        if (shouldLog)
        {
            LogError(logger, error, source, repeats);
        }
    }

    /// <summary>Limits a fault that is new to each row of a list, or to each widget that is created.</summary>
    /// <returns>Whether this entry may be logged.</returns>
    private bool CountEntry(int cause)
    {
        var entries = _entries.Count(cause);
        return entries <= MaxEntries || long.IsPow2(entries);
    }
}
