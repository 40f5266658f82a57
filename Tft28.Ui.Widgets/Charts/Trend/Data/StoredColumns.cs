using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>
/// An archive's answer, kept up to date from the feed's memory. One moment, the cut, divides the two: what lies before
/// it is in the columns, and what comes after it is added once. So no sample counts twice, and a live chart need not
/// ask again.
/// </summary>
internal sealed class StoredColumns
{
    /// <summary>How far an archive's times may be from the feed's.</summary>
    private static readonly TimeSpan Rounding = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan Tick = TimeSpan.FromTicks(1);

    private readonly Feed _feed;
    private readonly TimeWindow _grid;
    private readonly FeedSummary?[] _ring;
    private long _first;
    private TimeSpan _cut;

    /// <summary>The feed's newest slice. It may still grow, so it is not in the columns yet.</summary>
    private FeedSummary? _tip;

    public StoredColumns(Feed feed, ArchiveRead read)
    {
        _feed = feed;
        _grid = read.Grid;
        _first = read.First;
        _ring = new FeedSummary?[read.Columns.Length];
        Version = read.Version;
        IsGrowing = read.ReachesPresent;
        Before = read.Before;
        After = IsGrowing ? null : read.After;
        for (var i = 0; i < _ring.Length; i++)
        {
            At(_first + i) = read.Columns[i];
        }

        _cut = CutOf(read);
        FillFromMemory(read);
    }

    public PastVersion Version { get; }

    /// <summary>Whether the columns reach the present, and so move on with it.</summary>
    public bool IsGrowing { get; }

    /// <summary>The feed's newest sample that has been taken in.</summary>
    public TimeSpan? LatestAt { get; private set; }

    /// <summary>The samples just before <see cref="Start"/>, if they were asked for.</summary>
    public FeedSummary? Before { get; private set; }

    public FeedSummary? After { get; }

    public TimeSpan Start => _grid.StartOf(_first);

    public TimeSpan End => IsGrowing ? TimeSpan.MaxValue : _grid.StartOf(Last + 1);

    private long Last => _first + _ring.Length - 1;

    public bool Covers(TimeWindow window) =>
        window.HasColumnsOf(_grid) && window.First >= _first && (IsGrowing || window.Last <= Last);

    /// <summary>Takes in what has been written since the last call.</summary>
    public void CatchUp()
    {
        LatestAt = _feed.LatestAt;
        if (!IsGrowing || LatestAt is not { } latest || latest < _cut)
        {
            return;
        }

        _tip = _feed.Summarize(latest, latest + Tick);
        var settled = Clock.Later(_cut, _tip?.FirstAt ?? latest);
        MoveOnTo(_grid.ColumnOf(latest));
        for (var column = Math.Max(_first, _grid.ColumnOf(_cut)); column <= _grid.ColumnOf(settled); column++)
        {
            var from = Clock.Later(_cut, _grid.StartOf(column));
            var to = Clock.Earlier(settled, _grid.StartOf(column + 1));
            At(column) = FeedSummary.Join(At(column), _feed.Summarize(from, to));
        }

        _cut = settled;
    }

    /// <summary>Sums up the columns that lie in a stretch, and those whose samples reach into it.</summary>
    public FeedSummary? Summarize(TimeSpan from, TimeSpan to)
    {
        if (from >= to)
        {
            return null;
        }

        FeedSummary? sum = null;
        var last = Math.Min(Last, _grid.ColumnOf(to - Tick));
        for (var column = Math.Max(_first, _grid.ColumnOf(from)); column <= last; column++)
        {
            if (At(column) is { } samples && Belongs(samples, column, from, to))
            {
                sum = FeedSummary.Join(sum, samples);
            }
        }

        return _tip is { } tip && tip.LastAt >= from && tip.LastAt < to ? FeedSummary.Join(sum, tip) : sum;
    }

    private bool Belongs(in FeedSummary samples, long column, TimeSpan from, TimeSpan to) =>
        (samples.LastAt >= from && samples.FirstAt < to)
        || (_grid.StartOf(column) >= from && _grid.StartOf(column + 1) <= to);

    /// <summary>The answer may also hold samples that were written while it was on its way.</summary>
    private TimeSpan CutOf(ArchiveRead read)
    {
        if (_feed.LatestAt is not { } latest)
        {
            return Start;
        }

        var cut = read.LatestAt + Tick ?? Start;
        foreach (var column in read.Columns)
        {
            // After a clock was set back, stored samples can lie in the future.
            if (column is { } samples && samples.FirstAt <= latest + Rounding)
            {
                cut = Clock.Later(cut, Clock.Earlier(samples.LastAt + Rounding, latest + Tick));
            }
        }

        return cut;
    }

    /// <summary>Adds what only the memory has: loaded history, and samples from before the feed was recorded.</summary>
    private void FillFromMemory(ArchiveRead read)
    {
        // What the archive got is its own to place. After a step of the clock that is not where the memory has it.
        var until = _feed.FirstArchivedAt ?? (_feed.Now + Tick);
        var oldest = Version.Archive.Oldest ?? TimeSpan.MaxValue;
        var storedUntil = TimeSpan.MinValue;
        var filledUntil = TimeSpan.MinValue;
        var next = 0;
        for (var i = 0; i < _ring.Length; i++)
        {
            if (read.Columns[i] is { } stored)
            {
                storedUntil = Clock.Later(storedUntil, stored.LastAt + Rounding);
                continue;
            }

            while (next < _ring.Length && (next < i || read.Columns[next] is null))
            {
                next++;
            }

            var storedFrom = next < _ring.Length ? read.Columns[next]!.Value.FirstAt - Rounding : TimeSpan.MaxValue;
            var from = _grid.StartOf(_first + i);
            var to = Clock.Earlier(until, _grid.StartOf(_first + i + 1));
            if (_feed.Summarize(from, to) is not { } held || held.FirstAt <= storedUntil || held.LastAt >= storedFrom)
            {
                continue;
            }

            // A coarse slice spreads over columns in which there may have been no sample. The archive knows better.
            var isExact = held.FirstAt >= from && held.LastAt < to;
            if (isExact || held.LastAt < oldest)
            {
                At(_first + i) = held.FirstAt > filledUntil ? held : held with { Count = 0 };
                filledUntil = held.LastAt;
            }
        }
    }

    private void MoveOnTo(long last)
    {
        var steps = Math.Max(0, last - Last);
        for (var i = 0; i < Math.Min(steps, _ring.Length); i++)
        {
            Before = At(_first + i) ?? Before;
            At(_first + i) = null;
        }

        _first += steps;
    }

    private ref FeedSummary? At(long column) => ref _ring[((column % _ring.Length) + _ring.Length) % _ring.Length];
}
