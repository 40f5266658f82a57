using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Tft28.Ui.Storage;

/// <summary>
/// The tables of one database. A change to a released one, even to its spacing, needs a new version and a migration.
/// </summary>
internal sealed record Schema(int Version, IReadOnlyList<string> Statements)
{
    /// <summary>The columns that hold an id of <c>clock_spans</c>.</summary>
    public IReadOnlyList<(string Table, string Column)> SpanColumns { get; init; } = [];

    /// <summary>The text of each table and index that a database has.</summary>
    /// <exception cref="InvalidDataException">The file's header is damaged.</exception>
    public static List<string> ReadDefinitions(Sql sql)
    {
        try
        {
            return sql.Query("SELECT sql FROM sqlite_schema WHERE sql NOT NULL ORDER BY name", row => row.GetString(0));
        }
        catch (SqliteException error) when (error.SqliteErrorCode == raw.SQLITE_ERROR)
        {
            throw new InvalidDataException(error.Message, error);
        }
    }

    public void Create(Sql sql)
    {
        foreach (var statement in Statements)
        {
            sql.Execute(statement);
        }
    }

    /// <summary>What <see cref="ReadDefinitions"/> gives for a new database.</summary>
    public List<string> ListDefinitions()
    {
        using var model = new Sql(":memory:", SqliteOpenMode.ReadWriteCreate);
        Create(model);
        return ReadDefinitions(model);
    }
}
