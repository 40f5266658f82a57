using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Storage;

/// <summary>
/// Tells the operator and the log what is wrong with the stored files. Any thread may use it. A cause is a stock text,
/// and a note is for the particulars, which are shown only in English.
/// </summary>
internal sealed partial class StorageAlarms(AlarmCenter alarms, ILogger<StateStore> logger)
{
    public const string SamplesLeftOut = "Some samples cannot be read, and are left out.";
    public const string SamplesLost = "Samples are missing from the history.";
    public const string ChangeLost = "A change could not be saved.";

    private readonly Lock _gate = new();
    private readonly Dictionary<string, string> _failing = [];
    private readonly Alarm _notSaved = alarms.Define("Cannot save data", Severity.Warning);
    private readonly Alarm _damaged = alarms.Define("Stored data damaged", Severity.Warning, latches: true);
    private readonly Alarm _lost = alarms.Define("Some data was lost", Severity.Warning, latches: true);

    /// <summary>A file cannot be written, for the reason that an exception gives.</summary>
    public void ReportFailure(string path, Exception error)
    {
        var cause = DiskErrors.CauseOf(error);
        var description = DiskErrors.Describe(error);
        ReportFailure(path, cause, description == cause ? null : description);
    }

    /// <summary>A file cannot be written. The alarm stands until every such file can.</summary>
    public void ReportFailure(string path, string cause, string? note = null)
    {
        var whole = Join(cause, note);
        lock (_gate)
        {
            if (_failing.GetValueOrDefault(path) != whole)
            {
                _failing[path] = whole;
                LogFailure(logger, path, whole);
            }

            _notSaved.Raise(DetailOf(path, cause, note));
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
    public void ReportDamage(string path, string cause, string? note = null)
    {
        LogDamage(logger, path, Join(cause, note));
        _damaged.Raise(DetailOf(path, cause, note));
        _damaged.Clear();
    }

    /// <summary>Something will never be saved. The alarm stands until it is acknowledged.</summary>
    public void ReportLoss(string path, string cause, string? note = null, Exception? error = null)
    {
        var detail = DetailOf(path, cause, note);
        LogLoss(logger, error, detail);
        _lost.Raise(detail);
        _lost.Clear();
    }

    /// <summary>The alarm widgets know this form. The cause is first, since a banner has room for few words.</summary>
    private static string DetailOf(string path, string cause, string? note) =>
        note is null ? $"{cause} ({Path.GetFileName(path)})" : $"{cause} ({Path.GetFileName(path)}: {note})";

    private static string Join(string cause, string? note) => note is null ? cause : $"{cause} {note}";

    [LoggerMessage(LogLevel.Error, "{Path} cannot be written, so changes wait in memory. {Cause}")]
    private static partial void LogFailure(ILogger logger, string path, string cause);

    [LoggerMessage(LogLevel.Information, "{Path} can be written again.")]
    private static partial void LogRecovery(ILogger logger, string path);

    [LoggerMessage(LogLevel.Error, "{Path} is damaged. {Detail}")]
    private static partial void LogDamage(ILogger logger, string path, string detail);

    [LoggerMessage(LogLevel.Error, "Some data was lost. {Detail}")]
    private static partial void LogLoss(ILogger logger, Exception? error, string detail);
}
