using System.Runtime.CompilerServices;

namespace Tft28.Ui.Storage;

/// <summary>The rows of exported history. Feeds lie side by side, and share a row where their times agree.</summary>
internal sealed class HistorySheet(History history, HistoryExport export, SheetFormat format, DateTimeOffset now)
{
    private int CellsPerFeed => export.Interval is null ? 1 : 3;

    private bool ShowsMilliseconds =>
        export.Interval is not { } interval || interval.Ticks % TimeSpan.TicksPerSecond != 0;

    public async IAsyncEnumerable<SheetRow> ReadAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        var feeds = Choose(await history.ListAsync(token));
        var readers = feeds.Select(feed => PointsOf(feed.Name).GetAsyncEnumerator(token)).ToArray();
        try
        {
            var next = new Point?[readers.Length];
            for (var feed = 0; feed < readers.Length; feed++)
            {
                next[feed] = await NextAsync(readers[feed]);
            }

            yield return new(
                [format.Term("Time@@column"), format.Term("UTC offset (h)"), .. feeds.SelectMany(HeadersOf)],
                0
            );

            // The range that was asked for may reach far beyond the samples.
            var start = Earliest(next) ?? export.From;
            var end = now > start && now < export.To ? now : export.To;
            while (Earliest(next) is { } time)
            {
                var cells = BlankRowAt(time);
                for (var feed = 0; feed < readers.Length; feed++)
                {
                    if (next[feed] is { } point && point.Time == time)
                    {
                        point.Cells.CopyTo(cells, 2 + (feed * CellsPerFeed));
                        next[feed] = await NextAsync(readers[feed]);
                    }
                }

                yield return new(cells, (time - start) / (end - start));
            }
        }
        finally
        {
            foreach (var reader in readers)
            {
                await reader.DisposeAsync();
            }
        }

        string[] BlankRowAt(DateTimeOffset time)
        {
            var cells = new string[2 + (feeds.Count * CellsPerFeed)];
            Array.Fill(cells, "");
            cells[0] = format.Time(time, ShowsMilliseconds);
            cells[1] = format.Offset(time);
            return cells;
        }
    }

    private static async ValueTask<Point?> NextAsync(IAsyncEnumerator<Point> reader)
    {
        var hasNext = await reader.MoveNextAsync();
        return hasNext ? reader.Current : null;
    }

    private static DateTimeOffset? Earliest(Point?[] points) => points.Min(point => point?.Time);

    private IReadOnlyList<HistoryFeed> Choose(IReadOnlyList<HistoryFeed> known)
    {
        return export.Feeds is null ? known : [.. export.Feeds.Select(Find)];

        HistoryFeed Find(string name) =>
            known.FirstOrDefault(feed => feed.Name == name)
            ?? throw new ArgumentException(
                $"No feed has been recorded as '{name}'. Use a name that History.ListAsync gives."
            );
    }

    private string[] HeadersOf(HistoryFeed feed)
    {
        var name = format.Translate(feed.Name);
        var heading = feed.Unit.Length == 0 ? name : $"{name} ({feed.Unit})";
        return export.Interval is null
            ? [SheetFormat.Text(heading)]
            :
            [
                format.Term("{0}: least", heading),
                format.Term("{0}: mean", heading),
                format.Term("{0}: greatest", heading),
            ];
    }

    private IAsyncEnumerable<Point> PointsOf(string name) =>
        export.Interval is { } interval
            ? history.ReadRollupsAsync(name, export.From, export.To, interval).Select(PointOf)
            : history.ReadAsync(name, export.From, export.To).Select(PointOf);

    private Point PointOf(HistorySample sample) => new(sample.At, [format.Number(sample.Value)]);

    private Point PointOf(HistoryRollup rollup) =>
        new(rollup.Start, [format.Number(rollup.Min), format.Number(rollup.Mean), format.Number(rollup.Max)]);

    /// <summary>What one feed has for one row.</summary>
    private readonly record struct Point(DateTimeOffset Time, string[] Cells);
}
