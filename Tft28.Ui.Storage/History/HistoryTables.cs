namespace Tft28.Ui.Storage;

/// <summary>
/// How history is stored. A <em>run</em> is the samples of one feed in one span of the clock, numbered from zero. They
/// first go to the tail, where a commit touches few pages. From time to time they move into blocks of a page each.
/// Level 0 holds the samples. A roll-up of level 1 sums up 64 of them, and one of each further level sums up 8 of the
/// level below. Roll-ups go by number, not by time, so that they cost the same at any rate of sampling.
/// </summary>
internal static class HistoryTables
{
    // A block that is rewritten gets a new id, so the ids are in the order of age whatever the clock said.
    // 'recorded' is the time in ms for which the program had been running, over all its starts.
    public const string Schema = """
        CREATE TABLE history_runs (
            id INTEGER PRIMARY KEY,
            name TEXT NOT NULL,
            unit TEXT NOT NULL,
            span INTEGER NOT NULL,
            verified_correction INTEGER,
            sample_count INTEGER NOT NULL DEFAULT 0,
            kept_from INTEGER NOT NULL DEFAULT 0,
            first_time INTEGER NOT NULL,
            last_time INTEGER NOT NULL,
            summary BLOB NOT NULL DEFAULT x'',
            UNIQUE (name, span)
        );
        CREATE TABLE history_tail (
            id INTEGER PRIMARY KEY,
            run INTEGER NOT NULL,
            recorded INTEGER NOT NULL,
            data BLOB NOT NULL
        );
        CREATE TABLE history_blocks (
            id INTEGER PRIMARY KEY,
            run INTEGER NOT NULL,
            level INTEGER NOT NULL,
            first_sample INTEGER NOT NULL,
            end_sample INTEGER NOT NULL,
            last_time INTEGER NOT NULL,
            recorded INTEGER NOT NULL,
            data BLOB NOT NULL
        );
        CREATE INDEX history_blocks_by_run ON history_blocks (run, level, end_sample, last_time);
        CREATE INDEX history_samples_by_age ON history_blocks (level) WHERE level = 0
        """;

    /// <summary>No run is longer: it would take 35 years at 1 kHz.</summary>
    public const long MaxSamples = 1L << 40;

    /// <summary>No time or correction is further from zero, in milliseconds. It lies beyond the year 9999.</summary>
    public const long MaxTime = 1L << 48;

    /// <summary>How many samples an item of a level stands for.</summary>
    public static long SamplesPerItem(int level) => 1L << ShiftOf(level);

    /// <summary>The same as a power of two.</summary>
    public static int ShiftOf(int level) => level == 0 ? 0 : 3 + (3 * level);
}
