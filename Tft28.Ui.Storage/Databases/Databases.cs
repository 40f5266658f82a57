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
        Worker = new DiskWorker("Tft28 storage", isInline, ReportError);
        _historyWorker = new DiskWorker("Tft28 history", isInline, ReportError);
        Records = new Database(new DatabaseFile(files.Open("db"), Schemas.Records), Worker, time, alarms);
        History = new Database(
            new DatabaseFile(files.Open("history.db"), Schemas.History),
            _historyWorker,
            time,
            alarms
        );

        void ReportError(Exception error) => alarms.ReportLoss(error.Message, error);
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
