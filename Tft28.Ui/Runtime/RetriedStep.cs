using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// A step of an optional screen. What would have ended it is logged, and it is run again a little later.
/// </summary>
/// <param name="clock">The clock of the step.</param>
/// <param name="logger">Is told of failures and recoveries.</param>
/// <param name="part">What the log calls it.</param>
/// <param name="step">Does what is due, and returns its next deadline.</param>
/// <param name="reset">Clears away what a failed step has left.</param>
internal sealed partial class RetriedStep(Clock clock, ILogger logger, string part, Func<TimeSpan> step, Action reset)
{
    private readonly Retry _retry = new(
        clock,
        (failures, error) => LogFailure(logger, error is SetupException ? null : error, part, failures, error.Message),
        () => LogRecovery(logger, part)
    );

    /// <summary>Why the latest attempt failed, if it did. Any thread may read it.</summary>
    public Exception? Fault
    {
        get => Volatile.Read(ref field);
        private set => Volatile.Write(ref field, value);
    }

    public TimeSpan Step()
    {
        if (_retry.IsWaiting)
        {
            return _retry.DueAt;
        }

        try
        {
            var next = step();
            Fault = null;
            _retry.Succeed();
            return next;
        }
        catch (Exception error)
        {
            Fault = error;
            _retry.Fail(error);
            Reset();
            return _retry.DueAt;
        }
    }

    [LoggerMessage(LogLevel.Error, "The {Part} failed ({Failures} in a row) and will be retried: {Reason}")]
    private static partial void LogFailure(ILogger logger, Exception? error, string part, long failures, string reason);

    [LoggerMessage(LogLevel.Information, "The {Part} runs again.")]
    private static partial void LogRecovery(ILogger logger, string part);

    [LoggerMessage(LogLevel.Debug, "The {Part} was not reset cleanly: {Reason}")]
    private static partial void LogResetFailure(ILogger logger, string part, string reason);

    private void Reset()
    {
        try
        {
            reset();
        }
        catch (Exception error)
        {
            LogResetFailure(logger, part, error.Message);
        }
    }
}
