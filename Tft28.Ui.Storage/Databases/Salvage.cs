using Microsoft.Data.Sqlite;

namespace Tft28.Ui.Storage;

/// <summary>Copies the rows of one table that can still be read from a damaged database into a sound one.</summary>
internal sealed class Salvage
{
    private const int RowsAtOnce = 200;

    private readonly Sql _damaged;
    private readonly Sql _sound;
    private readonly string _select;
    private readonly string _insert;
    private readonly int _columnCount;
    private long _copied;

    private Salvage(Sql damaged, Sql sound, string table)
    {
        _damaged = damaged;
        _sound = sound;
        var names = sound.Query("SELECT name FROM pragma_table_info(?1)", row => $"\"{row.GetString(0)}\"", table);
        var columns = string.Join(", ", names.Prepend("rowid"));
        var places = string.Join(", ", Enumerable.Range(1, names.Count + 1).Select(number => $"?{number}"));
        _columnCount = names.Count + 1;

        // By their places, since the name of a column may be what is damaged.
        _select = $"SELECT rowid, * FROM \"{table}\" WHERE rowid BETWEEN ?1 AND ?2 ORDER BY rowid";
        _insert = $"INSERT OR IGNORE INTO \"{table}\" ({columns}) VALUES ({places})";
    }

    /// <returns>How many rows were copied.</returns>
    public static long Copy(Sql damaged, Sql sound)
    {
        try
        {
            // With a writable schema, SQLite also reads a file that is shorter than its header says.
            damaged.Execute("PRAGMA locking_mode = EXCLUSIVE; PRAGMA writable_schema = ON");
        }
        catch (SqliteException)
        {
            return 0;
        }

        var copied = 0L;
        const string Tables = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'";
        foreach (var table in sound.Query(Tables, row => row.GetString(0)))
        {
            var salvage = new Salvage(damaged, sound, table);
            salvage.CopyTable();
            copied += salvage._copied;
        }

        return copied;
    }

    /// <summary>
    /// Reads forwards up to a bad page, jumps ever further until it lands behind that, and reads backwards for the rows
    /// that it has jumped over.
    /// </summary>
    private void CopyTable()
    {
        Int128 next = long.MinValue;
        Int128 jump = 0;
        while (next + jump <= long.MaxValue)
        {
            var from = (long)(next + jump);
            var (rows, isComplete) = Read(from, long.MaxValue, "ASC");
            if (jump > 0 && (rows.Count > 0 || isComplete))
            {
                CopyBackwards((long)next, from - 1);
            }

            Insert(rows);
            if (isComplete && rows.Count < RowsAtOnce)
            {
                return;
            }

            if (rows.Count > 0)
            {
                next = (Int128)(long)rows[^1][0] + 1;
                jump = 0;
            }
            else if (next == long.MinValue)
            {
                // Rowids are nearly always small and positive, and jumps from here would pass them all.
                next = 0;
            }
            else
            {
                jump = (jump * 2) + 1;
            }
        }
    }

    private void CopyBackwards(long first, long last)
    {
        var (rows, _) = Read(first, last, "DESC");
        while (rows.Count > 0)
        {
            Insert(rows);
            (rows, _) = Read(first, (long)rows[^1][0] - 1, "DESC");
        }
    }

    /// <returns>The first rows of a range, and whether they end without an error.</returns>
    private (List<object[]> Rows, bool IsComplete) Read(long first, long last, string direction)
    {
        var rows = new List<object[]>();
        try
        {
            _damaged.ForEach($"{_select} {direction} LIMIT {RowsAtOnce}", AddRow, first, last);
            return (rows, true);
        }
        catch (SqliteException)
        {
            return (rows, false);
        }

        void AddRow(SqliteDataReader row)
        {
            var values = new object[row.FieldCount];
            row.GetValues(values);

            // A bad page can give any rowid, which would send the search round in circles.
            if (values[0] is long rowid && rowid >= first && rowid <= last)
            {
                rows.Add(values);
            }
        }
    }

    private void Insert(List<object[]> rows)
    {
        foreach (var row in rows.Where(row => row.Length == _columnCount))
        {
            try
            {
                _copied += _sound.Execute(_insert, new ReadOnlySpan<object?>(row));
            }
            catch (SqliteException error) when (!DiskErrors.IsOfDisk(error))
            {
                // The row itself is damaged. It stays in the kept file.
            }
        }
    }
}
