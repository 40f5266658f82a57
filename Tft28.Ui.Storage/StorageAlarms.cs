using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Storage;

/// <summary>Tells the operator and the log what is wrong with the stored files. Any thread may use it.</summary>
internal sealed partial class StorageAlarms(AlarmCenter alarms, ILogger<StateStore> logger)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, string> _failing = [];
    private readonly Alarm _notSaved = alarms.Define("Cannot save data", Severity.Warning);
    private readonly Alarm _damaged = alarms.Define("Stored data damaged", Severity.Warning, latches: true);
    private readonly Alarm _lost = alarms.Define("Some data was lost", Severity.Warning, latches: true);

    /// <summary>The cause comes first, since the banner has room for only a few words.</summary>
    public static string DetailOf(string path, string cause) => $"{cause} ({Path.GetFileName(path)})";

    /// <summary>A file cannot be written. The alarm stands until every such file can.</summary>
    public void ReportFailure(string path, string cause)
    {
        lock (_gate)
        {
            if (_failing.GetValueOrDefault(path) != cause)
            {
                _failing[path] = cause;
                LogFailure(logger, path, cause);
            }

            _notSaved.Raise(DetailOf(path, cause));
        }
    }

    /// <summary>A file has been written.</summary>
    public void ReportSuccess(string path)
    {
        lock (_gate)
        {
            var wasFailing = _failing.Remove(path);
            if (wasFailing)
            {
                LogRecovery(logger, path);
            }

            if (_failing.Count == 0)
            {
                _notSaved.Clear();
            }
        }
    }

    /// <summary>A file is damaged. The alarm stands until it is acknowledged.</summary>
    public void ReportDamage(string path, string detail)
    {
        LogDamage(logger, path, detail);
        _damaged.Raise(DetailOf(path, detail));
        _damaged.Clear();
    }

    /// <summary>Something will never be saved. The alarm stands until it is acknowledged.</summary>
    public void ReportLoss(string detail, Exception? error = null)
    {
        LogLoss(logger, error, detail);
        _lost.Raise(detail);
        _lost.Clear();
    }

    [LoggerMessage(LogLevel.Error, "{Path} cannot be written, so changes wait in memory. {Cause}")]
    private static partial void LogFailure(ILogger logger, string path, string cause);

    [LoggerMessage(LogLevel.Information, "{Path} can be written again.")]
    private static partial void LogRecovery(ILogger logger, string path);

    [LoggerMessage(LogLevel.Error, "{Path} is damaged. {Detail}")]
    private static partial void LogDamage(ILogger logger, string path, string detail);

    [LoggerMessage(LogLevel.Error, "Some data was lost. {Detail}")]
    private static partial void LogLoss(ILogger logger, Exception? error, string detail);
}
