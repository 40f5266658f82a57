using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

/// <summary>One database with a table of notes, in a folder of its own and on a fake clock.</summary>
internal sealed class TestDatabase : IDisposable
{
    public static readonly Schema Schema = new(1, ["CREATE TABLE notes (id INTEGER PRIMARY KEY, text TEXT NOT NULL)"]);

    private readonly DirectoryInfo _folder;
    private readonly bool _isInline;
    private DiskWorker _worker;

    public TestDatabase(bool isInline = true, string folderPrefix = "tft28-")
    {
        _isInline = isInline;
        _folder = Directory.CreateTempSubdirectory(folderPrefix);
        Open();
    }

    public FakeTimeProvider Time { get; } = new();

    public AlarmCenter Alarms { get; private set; }

    public Database Database { get; private set; }

    public StateFile File => new("test.db", _folder.FullName);

    public string Path => File.Path;

    public string[] Standing => [.. Alarms.Standing.Select(state => $"{state.Alarm.Name}: {state.Detail}")];

    public void Open(Schema schema = null)
    {
        Alarms = new AlarmCenter(Time);
        var alarms = new StorageAlarms(Alarms, NullLogger<StateStore>.Instance);
        _worker = new DiskWorker("test", _isInline, error => alarms.ReportLoss(Path, error.ToString()));
        Database = new Database(new DatabaseFile(File, schema ?? Schema), _worker, Time, alarms);
    }

    public void Close()
    {
        Database.Dispose();
        _worker.Dispose();
    }

    public void Add(string text) => Database.Append(sql => sql.Execute("INSERT INTO notes (text) VALUES (?1)", text));

    public List<string> Notes() =>
        Database.ReadAsync(sql => sql.Query("SELECT text FROM notes ORDER BY id", row => row.GetString(0))).Result;

    public void Dispose()
    {
        Close();
        _folder.Delete(recursive: true);
    }
}
