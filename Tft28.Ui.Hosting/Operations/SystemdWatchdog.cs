using System.Globalization;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.Systemd;
using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Hosting;

/// <summary>
/// Pings systemd's watchdog while no required screen is stuck. Without <c>WatchdogSec</c> it does nothing.
/// </summary>
internal sealed partial class SystemdWatchdog(
    IServiceProvider services,
    TimeProvider time,
    ILogger<SystemdWatchdog> logger
) : IHostedService, IDisposable
{
    /// <summary>With several, a stall that ends soon is not taken for a hang.</summary>
    private const int PingsPerLimit = 4;
    private const long MinLimitMicroseconds = PingsPerLimit * TimeSpan.MicrosecondsPerMillisecond;

    private ITimer? _timer;
    private bool _isFailing;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        var limit = NumberIn("WATCHDOG_USEC") ?? 0;

        // The variables are inherited, so they may be meant for a parent process.
        var watchedProcess = NumberIn("WATCHDOG_PID") ?? Environment.ProcessId;
        var notifier = services.GetService<ISystemdNotifier>();
        if (limit == 0 || watchedProcess != Environment.ProcessId || notifier is not { IsEnabled: true })
        {
            return Task.CompletedTask;
        }

        var screens = services
            .GetKeyedServices<ScreenService>(KeyedService.AnyKey)
            .Where(screen => screen.IsRequired)
            .ToArray();

        var microseconds = Math.Clamp(limit, MinLimitMicroseconds, TimeSpan.MicrosecondsPerDay);
        var period = TimeSpan.FromMicroseconds(microseconds / PingsPerLimit);
        _timer = time.CreateTimer(_ => Ping(notifier, screens), null, period, period);
        return Task.CompletedTask;
    }

    // The pings go on while the other services stop.
    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Dispose() => _timer?.Dispose();

    private static long? NumberIn(string variable) =>
        long.TryParse(
            Environment.GetEnvironmentVariable(variable),
            NumberStyles.None,
            CultureInfo.InvariantCulture,
            out var number
        )
            ? number
            : null;

    [LoggerMessage(LogLevel.Warning, "The systemd watchdog cannot be pinged: {Reason}")]
    private static partial void LogFailure(ILogger logger, string reason);

    private void Ping(ISystemdNotifier notifier, ScreenService[] screens)
    {
        try
        {
            if (!Array.Exists(screens, screen => screen.IsStuck))
            {
                notifier.Notify(new ServiceState("WATCHDOG=1"));
                _isFailing = false;
            }
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            var wasFailing = Interlocked.Exchange(ref _isFailing, true);
            if (!wasFailing)
            {
                LogFailure(logger, error.Message);
            }
        }
    }
}
