using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Hal;

/// <summary>
/// Starts a frame as the panel begins a refresh, which is when TE falls. A write is slower than the refresh, so it then
/// stays behind the scan line, and the two do not cross until the next refresh.
/// </summary>
internal sealed partial class TearingSync : IDisposable
{
    private const int MaxMisses = 3;
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(33);
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(0.5);

    private readonly IInterruptLine _line;
    private readonly Clock _clock;
    private readonly ILogger _logger;
    private readonly Backoff _warnings;
    private int _pulses;
    private int _pulsesAtLastMiss;
    private int _misses;

    private TearingSync(IPorts ports, int line, ILogger logger, Backoff warnings)
    {
        _line = ports.OpenInterrupt(line, () => Interlocked.Increment(ref _pulses));
        _clock = ports.Clock;
        _logger = logger;
        _warnings = warnings;
    }

    public static TearingSync? OpenIfWired(IPorts ports, int? line, ILogger logger, Backoff warnings) =>
        line is { } wired ? new(ports, wired, logger, warnings) : null;

    public void Wait()
    {
        // A line that stays silent must not slow every frame, so it is not waited for until it has pulsed again.
        var seen = Volatile.Read(ref _pulses);
        if (_misses >= MaxMisses && seen == _pulsesAtLastMiss)
        {
            return;
        }

        for (var giveUpAt = _clock.Now + LongestWait; Volatile.Read(ref _pulses) == seen; _clock.Wait(Glance))
        {
            if (_clock.Now >= giveUpAt)
            {
                _pulsesAtLastMiss = seen;
                _misses++;
                var shouldLog = _misses == MaxMisses && _warnings.Fail(_clock.Now);
                if (shouldLog)
                {
                    LogSilence(_logger);
                }

                return;
            }
        }

        _misses = 0;
    }

    public void Dispose() => _line.Dispose();

    [LoggerMessage(
        LogLevel.Warning,
        "The panel's TE line is silent, so frames are sent without waiting for it. "
            + "Check the wire, or remove Tft28:Pins:Te."
    )]
    private static partial void LogSilence(ILogger logger);
}
