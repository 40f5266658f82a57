using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Linux;

/// <summary>
/// Keeps <see cref="TimeZoneInfo.Local"/>, which .NET reads only once, up to date. It watches the file, because
/// raspi-config and others replace that without telling timedated.
/// </summary>
internal sealed partial class ZoneWatcher : IDisposable
{
    private readonly Lock _gate = new();
    private readonly FileSystemWatcher _watcher = new() { Filter = "localtime" };
    private readonly Action _changed;
    private readonly ILogger _logger;
    private TimeZoneInfo _known = TimeZoneInfo.Local;

    public ZoneWatcher(Action changed, ILogger logger)
    {
        _changed = changed;
        _logger = logger;
        _watcher.Created += (_, _) => Reload();
        _watcher.Changed += (_, _) => Reload();
        _watcher.Renamed += (_, _) => Reload();
        try
        {
            _watcher.Path = "/etc";
            _watcher.EnableRaisingEvents = true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            LogNotWatched(logger, error.Message);
        }
    }

    /// <summary>It reads the disk, and leaves the new zone loaded, so that the UI thread need not.</summary>
    public void Reload()
    {
        try
        {
            var hasChanged = LoadNewZone();
            if (hasChanged)
            {
                _changed();
            }
        }
        catch (Exception error)
        {
            // On the watcher's thread, it would end the program.
            LogFailure(_logger, error);
        }
    }

    public void Dispose() => _watcher.Dispose();

    [LoggerMessage(LogLevel.Warning, "Only a time zone that is set through timedated will be followed. {Cause}")]
    private static partial void LogNotWatched(ILogger logger, string cause);

    [LoggerMessage(LogLevel.Error, "Following the new time zone failed.")]
    private static partial void LogFailure(ILogger logger, Exception error);

    private bool LoadNewZone()
    {
        lock (_gate)
        {
            var before = _known;
            TimeZoneInfo.ClearCachedData();
            _known = TimeZoneInfo.Local;
            return !_known.Equals(before);
        }
    }
}
