namespace Tft28.Ui.Storage;

/// <summary>A recipe as it is stored. It keeps the version that it was written with until it is changed.</summary>
internal sealed record RecipeRow(string Name, int Version, string Json);

/// <summary>Keeps the recipes of one kind in the database. Only the database's thread runs its statements.</summary>
internal sealed class RecipeTable(string kind)
{
    /// <summary>A row in <c>recipe_books</c> also says that the starters have been given.</summary>
    public const string Schema = """
        CREATE TABLE recipe_books (kind TEXT NOT NULL UNIQUE, chosen TEXT);
        CREATE TABLE recipes (
            kind TEXT NOT NULL, name TEXT NOT NULL, version INTEGER NOT NULL, json TEXT NOT NULL, UNIQUE (kind, name)
        );
        """;

    /// <summary>What the file holds, or null if that is not known.</summary>
    private IReadOnlyList<RecipeRow>? _saved;

    /// <returns>Null if nothing of this kind was ever saved.</returns>
    public (IReadOnlyList<RecipeRow> Rows, string? Chosen)? Load(Sql sql)
    {
        var rows = sql.Query(
            "SELECT name, version, json FROM recipes WHERE kind = ?1",
            row => new RecipeRow(row.GetString(0), (int)row.GetInt64(1), row.GetString(2)),
            kind
        );
        var chosen = sql.Query(
            "SELECT chosen FROM recipe_books WHERE kind = ?1",
            row => row.IsDBNull(0) ? null : row.GetString(0),
            kind
        );
        _saved = rows;
        return rows.Count + chosen.Count == 0 ? null : (rows, chosen.FirstOrDefault());
    }

    /// <summary>Makes the next save write every row.</summary>
    public void ForgetSaved() => _saved = null;

    /// <summary>Writes the rows that differ from those in the file.</summary>
    public void Save(Sql sql, IReadOnlyList<RecipeRow> rows, string? chosen)
    {
        if (_saved is null)
        {
            sql.Execute("DELETE FROM recipes WHERE kind = ?1", kind);
        }

        foreach (var row in (_saved ?? []).Except(rows))
        {
            sql.Execute("DELETE FROM recipes WHERE kind = ?1 AND name = ?2", kind, row.Name);
        }

        foreach (var row in rows.Except(_saved ?? []))
        {
            sql.Execute(
                "INSERT OR REPLACE INTO recipes VALUES (?1, ?2, ?3, ?4)",
                kind,
                row.Name,
                row.Version,
                row.Json
            );
        }

        sql.Execute("INSERT OR REPLACE INTO recipe_books VALUES (?1, ?2)", kind, chosen);
        sql.AfterCommit(() => _saved = rows);
    }
}
