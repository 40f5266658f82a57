namespace Tft28.Ui.Storage;

/// <summary>
/// An application's two databases. History has a file and a thread of its own: it takes nearly all the writes, and must
/// neither delay the records nor take them along if it is damaged.
/// </summary>
internal sealed class Databases : IDisposable
{
    private readonly DiskWorker _historyWorker;

    public Databases(StorageFiles files, TimeProvider time, StorageAlarms alarms)
    {
        var isInline = files.Location.IsInTest;
        var records = new DatabaseFile(files.Open("db"), Schemas.Records);
        var history = new DatabaseFile(files.Open("history.db"), Schemas.History);
        Worker = new DiskWorker("Tft28 storage", isInline, error => ReportError(records, error));
        _historyWorker = new DiskWorker("Tft28 history", isInline, error => ReportError(history, error));
        Records = new Database(records, Worker, time, alarms);
        History = new Database(history, _historyWorker, time, alarms);

        void ReportError(DatabaseFile file, Exception error) =>
            alarms.ReportLoss(file.Path, StorageAlarms.ChangeLost, error.Message, error);
    }

    /// <summary>The thread of <see cref="Records"/>, which also writes the state files.</summary>
    public DiskWorker Worker { get; }

    /// <summary>Recipes, alarms and the audit trail.</summary>
    public Database Records { get; }

    /// <summary>The samples of feeds.</summary>
    public Database History { get; }

    /// <summary>The records go last, since they take the alarm if history cannot be saved.</summary>
    public void Dispose()
    {
        History.Dispose();
        _historyWorker.Dispose();
        Records.Dispose();
        Worker.Dispose();
    }
}
