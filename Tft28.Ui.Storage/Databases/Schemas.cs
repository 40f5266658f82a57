namespace Tft28.Ui.Storage;

/// <summary>The tables of one database. A change to a released one needs a new version and a migration.</summary>
internal sealed record Schema(int Version, IReadOnlyList<string> Statements);

/// <summary>The tables of each database. All have a rowid, by which a damaged file is salvaged.</summary>
internal static class Schemas
{
    public static Schema Records { get; } =
        new(
            Version: 1,
            [
                ClockSpanTable.Schema,
                AuditTable.Schema,
                .. LogEntryTable.Schema,
                AlarmStateTable.Schema,
                RecipeTable.Schema,
            ]
        );

    public static Schema History { get; } = new(Version: 1, [ClockSpanTable.Schema, HistoryTables.Schema]);
}
