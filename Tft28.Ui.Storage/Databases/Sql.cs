using System.Globalization;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Tft28.Ui.Storage;

/// <summary>
/// One open connection, for one thread. Statements are prepared once, and take their arguments as <c>?1</c>, <c>?2</c>
/// and so on.
/// </summary>
internal sealed class Sql : IDisposable
{
    private readonly SqliteConnection _connection;
    private readonly Dictionary<string, SqliteCommand> _commands = [];
    private readonly List<Action> _afterCommit = [];

    public Sql(string source, SqliteOpenMode mode)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = source,
            Mode = mode,
            Pooling = false,

            // The least that is possible: zero would wait for ever for another program's lock.
            DefaultTimeout = 1,
        };
        _connection = new SqliteConnection(settings.ConnectionString);
        _connection.Open();
    }

    /// <summary>Whether a query has met a row with an impossible value. SQLite does not notice a changed bit.</summary>
    public bool HasLeftOutRows { get; private set; }

    /// <summary>After some errors, SQLite rolls back by itself.</summary>
    private bool IsInTransaction => raw.sqlite3_get_autocommit(_connection.Handle) == 0;

    /// <summary>For the reader of a row: makes a number that is no member of its enum an impossible value.</summary>
    public static T Defined<T>(T value)
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw new FormatException($"{value} is no {typeof(T).Name}.");

    /// <returns>How many rows were changed.</returns>
    public int Execute(string text, params ReadOnlySpan<object?> arguments) =>
        Prepare(text, arguments).ExecuteNonQuery();

    /// <returns>The first column of the first row, or the default for no row or NULL.</returns>
    public T? Scalar<T>(string text, params ReadOnlySpan<object?> arguments)
    {
        var value = Prepare(text, arguments).ExecuteScalar();
        if (value is null or DBNull)
        {
            return default;
        }

        var type = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);
        return (T)Convert.ChangeType(value, type, CultureInfo.InvariantCulture);
    }

    /// <summary>Reads all the rows, except those with an impossible value.</summary>
    public List<T> Query<T>(string text, Func<SqliteDataReader, T> read, params ReadOnlySpan<object?> arguments) =>
        QueryFirst(int.MaxValue, text, read, arguments);

    /// <summary>Stops after a number of rows. Unlike a LIMIT, it does not count those that are left out.</summary>
    public List<T> QueryFirst<T>(
        int count,
        string text,
        Func<SqliteDataReader, T> read,
        params ReadOnlySpan<object?> arguments
    )
    {
        var rows = new List<T>();
        using var reader = Prepare(text, arguments).ExecuteReader();
        while (rows.Count < count && reader.Read())
        {
            try
            {
                rows.Add(read(reader));
            }
            catch (Exception error) when (DiskErrors.IsBadValue(error))
            {
                HasLeftOutRows = true;
            }
        }

        return rows;
    }

    public void ForEach(string text, Action<SqliteDataReader> read, params ReadOnlySpan<object?> arguments)
    {
        using var reader = Prepare(text, arguments).ExecuteReader();
        while (reader.Read())
        {
            read(reader);
        }
    }

    /// <summary>Runs an action once the present transaction is on the disk, and never if that fails.</summary>
    public void AfterCommit(Action action) => _afterCommit.Add(action);

    /// <summary>Does all of the work or none of it.</summary>
    public void Transact(Action work)
    {
        _afterCommit.Clear();
        Execute("BEGIN IMMEDIATE");
        try
        {
            work();
            Execute("COMMIT");
        }
        finally
        {
            if (IsInTransaction)
            {
                Execute("ROLLBACK");
            }
        }

        // The system caches the file too. SQLite's own copy would fill for days, and look like a leak meanwhile.
        Execute("PRAGMA shrink_memory");
    }

    /// <summary>If the action throws, it is undone, and the rest of the transaction stands.</summary>
    public void UndoOnError(Action<Sql> action)
    {
        var earlierActions = _afterCommit.Count;
        Execute("SAVEPOINT step");
        try
        {
            action(this);
        }
        catch when (IsInTransaction)
        {
            _afterCommit.RemoveRange(earlierActions, _afterCommit.Count - earlierActions);
            Execute("ROLLBACK TO step; RELEASE step");
            throw;
        }

        Execute("RELEASE step");
    }

    /// <summary>Runs what the last transaction gave to <see cref="AfterCommit"/>.</summary>
    public void RunAfterCommit()
    {
        _afterCommit.ForEach(action => action());
        _afterCommit.Clear();
    }

    /// <summary>Keeps closing from moving the write-ahead log into the file.</summary>
    public void LeaveFilesAsTheyAre() =>
        raw.sqlite3_db_config(_connection.Handle, raw.SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, out _);

    public void Dispose()
    {
        foreach (var command in _commands.Values)
        {
            command.Dispose();
        }

        _connection.Dispose();
    }

    private SqliteCommand Prepare(string text, ReadOnlySpan<object?> arguments)
    {
        if (!_commands.TryGetValue(text, out var command))
        {
            command = _connection.CreateCommand();
            command.CommandText = text;
            for (var number = 1; number <= arguments.Length; number++)
            {
                command.Parameters.Add(new SqliteParameter { ParameterName = $"?{number}" });
            }

            _commands.Add(text, command);
        }

        for (var index = 0; index < arguments.Length; index++)
        {
            command.Parameters[index].Value = arguments[index] ?? DBNull.Value;
        }

        return command;
    }
}
