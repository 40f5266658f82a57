using Microsoft.Extensions.Logging;

namespace Tft28.Ui;

/// <summary>Watches the UI step, and has the glass marked while it is blocked.</summary>
internal sealed partial class UiWatchdog(Screen screen) : StepWatchdog(screen.Clock, screen.Loop.Step)
{
    protected override TimeSpan Limit => screen.BlockedAfter;

    protected override void OnStuck()
    {
        screen.IsBlocked = true;
        screen.IsMarkedFrozen = true;
    }

    // A step that threw has left the readings as stale as one that hangs.
    protected override void OnEnded(bool hasFailed)
    {
        screen.IsBlocked = false;
        screen.IsMarkedFrozen = hasFailed;
    }

    protected override void Report(bool isStuck, TimeSpan busy)
    {
        if (isStuck)
        {
            LogBlocked(screen.Logger, busy.TotalSeconds);
        }
        else
        {
            LogRunning(screen.Logger, busy.TotalSeconds);
        }
    }

    [LoggerMessage(
        LogLevel.Error,
        "The UI thread has been blocked for {Seconds:F1} s. Await slow work in handlers, or move it to Task.Run."
    )]
    private static partial void LogBlocked(ILogger logger, double seconds);

    [LoggerMessage(LogLevel.Warning, "The UI thread runs again after {Seconds:F1} s.")]
    private static partial void LogRunning(ILogger logger, double seconds);
}
