using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Widgets;

/// <summary>What is logged about commands.</summary>
internal static partial class CommandLog
{
    [LoggerMessage(
        LogLevel.Warning,
        "The command of {Widget} did not end in {Seconds} s, so its token is cancelled. "
            + "Check the device, or raise CommandTimeout."
    )]
    public static partial void CommandTimedOut(this ILogger logger, string widget, double seconds);

    [LoggerMessage(
        LogLevel.Warning,
        "A command of {Widget} that had timed out succeeded after a later command was sent, so the device may hold "
            + "either value. Make the command end when its token is cancelled."
    )]
    public static partial void CommandOvertaken(this ILogger logger, string widget);
}
