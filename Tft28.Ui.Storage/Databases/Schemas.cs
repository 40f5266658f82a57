namespace Tft28.Ui.Storage;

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
        )
        {
            SpanColumns =
            [
                ("audit", "span"),
                (LogEntryTable.Alarms, "span"),
                (LogEntryTable.Plain, "span"),
                ("alarm_states", "raised_span"),
                ("alarm_states", "shelved_span"),
            ],
        };

    public static Schema History { get; } =
        new(Version: 1, [ClockSpanTable.Schema, HistoryTables.Schema]) { SpanColumns = [("history_runs", "span")] };
}
