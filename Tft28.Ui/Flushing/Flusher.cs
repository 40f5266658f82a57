using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>The flush step. It alone talks to the display, and sends it what differs between the latest frame and the shadow.</summary>
internal sealed partial class Flusher(IDisplay display, LatestFrame latest, GlassState glass, Clock clock, ILogger logger)
{
    private readonly Backoff _backoff = new();
    private Shadow? _shadow;
    private bool _isOpen;
    private bool _hasOpened;
    private bool _hasShown;

    /// <returns>When to step again if no new frame comes first.</returns>
    public TimeSpan Step()
    {
        if (_backoff.Failures > 0 && clock.Now < _backoff.RetryAt)
        {
            return _backoff.RetryAt;
        }

        try
        {
            Flush();
            return Clock.Never;
        }
        catch (Exception error) when (_hasShown || (_hasOpened && error is not SetupException))
        {
            Close();
            if (_backoff.Fail(clock.Now))
            {
                LogFailure(logger, _backoff.Failures, error.Message);
            }

            return _backoff.RetryAt;
        }
        catch (IOException error)
        {
            throw new SetupException(
                $"The display could not be set up: {error.Message}\nCheck its wires, and the settings under Tft28:Spi and Tft28:Pins.", error);
        }
    }

    /// <summary>Darkens and releases the display. The next step opens it again and sends the whole picture.</summary>
    public void Close()
    {
        glass.Darken();
        _shadow?.IsKnown = false;
        _isOpen = false;
        try
        {
            display.Close();
        }
        catch (Exception error)
        {
            LogCloseFailure(logger, error.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The display failed ({Failures} in a row) and will be set up again: {Reason}")]
    private static partial void LogFailure(ILogger logger, long failures, string reason);

    [LoggerMessage(LogLevel.Information, "The display works again.")]
    private static partial void LogRecovery(ILogger logger);

    [LoggerMessage(LogLevel.Debug, "The display did not close cleanly: {Reason}")]
    private static partial void LogCloseFailure(ILogger logger, string reason);

    private void Flush()
    {
        if (!_isOpen)
        {
            display.Open();
            _isOpen = _hasOpened = true;
        }

        if (latest.Number == glass.Frame)
        {
            return;
        }

        var frame = latest.TakeInto(ref _shadow);
        _shadow.WriteChanges(display);
        display.Present();
        glass.Show(frame);
        _hasShown = true;
        if (_backoff.Succeed())
        {
            LogRecovery(logger);
        }
    }
}
