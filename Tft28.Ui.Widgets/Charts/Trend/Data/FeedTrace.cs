using System.Numerics;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A widget's own copy of what a feed holds for each column, and the line through it. Painting never reads the feed.
/// </summary>
internal sealed class FeedTrace(FeedSource source, TimeSpan gapAfter, ValueScale scale)
{
    private readonly Trace _trace = new();
    private FeedSummary?[] _columns = [];
    private FeedSummary? _before;
    private FeedSummary? _after;
    private TimeWindow _window;
    private TimeSpan? _seenAt;
    private int _version;

    public ReadOnlySpan<TraceColumn> Columns => _trace.Columns;

    /// <summary>Where the newest sample lies, if it is in view.</summary>
    public Vector2? Newest => _trace.EndPoint;

    /// <summary>Whether the line, as last built, has nothing to draw.</summary>
    public bool IsEmpty
    {
        get
        {
            foreach (var column in Columns)
            {
                if (!float.IsNaN(column.Top))
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>How many columns have been read from the feed so far.</summary>
    public long ColumnsRead { get; private set; }

    /// <summary>Whether <see cref="Read"/> has found something new since the line was last built.</summary>
    public bool HasChanged { get; private set; }

    /// <summary>No silence that is shorter than a column can show as a gap.</summary>
    private TimeSpan GapAfter => Clock.Later(gapAfter, _window.Column);

    public FeedSummary? SummarizeOver(TimeSpan end, TimeSpan span) =>
        source.Summarize(end - span, end + TimeSpan.FromTicks(1));

    public Extremes ExtremesOver(TimeSpan end, TimeSpan span)
    {
        if (SummarizeOver(end, span) is not { } all)
        {
            return Extremes.None;
        }

        // A zero hides the least positive sample from a summary, so the columns are asked.
        var extremes = Extremes.None.With(all.Min).With(all.Max);
        foreach (var column in scale.Axis.IsLogarithmic && all.Min <= 0 ? _columns : [])
        {
            if (column is { } samples)
            {
                extremes = extremes.With(samples.Min).With(samples.Max).With(samples.First).With(samples.Last);
            }
        }

        return extremes;
    }

    /// <summary>
    /// Moves to a window. It reads nothing if that is the same as before, so laying out again gives the same picture.
    /// </summary>
    public void Show(TimeWindow window)
    {
        if (window != _window)
        {
            source.Request(window, gapAfter);
            CopyWindow(window);
        }
    }

    /// <summary>
    /// Copies the columns that have come into the window, and those that new samples can have fallen into.
    /// </summary>
    public void Read(TimeWindow window)
    {
        source.Update(window, gapAfter);
        HasChanged |= CopyWindow(window);
    }

    /// <summary>Builds the line anew.</summary>
    /// <returns>What must be painted again.</returns>
    public Rect Draw(Rect plot, Theme theme, bool sweeps = false)
    {
        _trace.Begin(new(_window.Width, plot.Height), scale);
        HasChanged = false;
        var bridged = GapAfter;
        var previousX = long.MinValue;
        var previousAt = TimeSpan.Zero;
        if (_before is { } before)
        {
            Add(Math.Min(-1, _window.ColumnOf(before.LastAt) - _window.First), before);
        }

        var slot = _window.SlotOf(_window.First);
        for (var x = 0; x < _columns.Length; x++)
        {
            if (_columns[slot].HasValue)
            {
                Add(x, Nullable.GetValueRefOrDefaultRef(in _columns[slot]));
            }

            slot = slot + 1 < _columns.Length ? slot + 1 : 0;
        }

        if (_after is { } after)
        {
            Add(Math.Max(_window.Width, _window.ColumnOf(after.FirstAt) - _window.First), after);
        }

        if (sweeps)
        {
            _trace.Wrap(_window.SlotOf(_window.First), gap: _window.Width / 20);
        }

        return _trace.End(TraceStyle.ReachIn(theme)).Offset(plot.Origin);

        void Add(long x, in FeedSummary samples)
        {
            _trace.Add(x, samples, joins: x == previousX + 1 || samples.FirstAt - previousAt <= bridged);
            previousX = x;
            previousAt = samples.LastAt;
        }
    }

    /// <summary>
    /// The samples in a column or, where the line only passes through it, in the nearest that has any.
    /// </summary>
    public (long Column, FeedSummary Samples)? NearestTo(long column)
    {
        for (var distance = 0; distance < _columns.Length; distance++)
        {
            if (At(column - distance) is { } earlier)
            {
                return (column - distance, earlier);
            }

            if (At(column + distance) is { } later)
            {
                return (column + distance, later);
            }
        }

        return null;

        FeedSummary? At(long at) => at >= _window.First && at <= _window.Last ? _columns[_window.SlotOf(at)] : null;
    }

    /// <returns>Whether anything differs.</returns>
    private bool CopyWindow(TimeWindow window)
    {
        var old = _window;
        var latestAt = source.LatestAt;
        var version = source.Version;
        var isAllNew = !window.HasColumnsOf(old) || version != _version;
        _window = window;
        _version = version;
        if (_columns.Length != window.Width)
        {
            _columns = new FeedSummary?[window.Width];
        }

        var hasNewSamples = isAllNew ? Copy(window.First, window.Last) : CopyChanges(old, latestAt);
        var hasMoved = isAllNew || window != old;
        var nextSampleAt = _after?.FirstAt;
        ReadOutside(hasMoved, latestAt);
        _seenAt = latestAt;
        return hasNewSamples || hasMoved || nextSampleAt != _after?.FirstAt;
    }

    /// <returns>Whether any column differs.</returns>
    private bool CopyChanges(TimeWindow old, TimeSpan? latestAt)
    {
        var leftChanged = Copy(_window.First, old.First - 1);
        var rightChanged = Copy(old.Last + 1, _window.Last);
        var keptChanged = false;
        if (latestAt is { } newest)
        {
            var first = _seenAt is { } seen ? _window.ColumnOf(seen) : _window.First;
            keptChanged = Copy(first, Math.Min(old.Last, _window.ColumnOf(newest)));
        }

        return leftChanged || rightChanged || keptChanged;
    }

    /// <summary>Reads the samples just outside the window, for the lines that lead in and out.</summary>
    private void ReadOutside(bool hasMoved, TimeSpan? latestAt)
    {
        var start = _window.StartOf(_window.First);
        var end = _window.StartOf(_window.Last + 1);
        if (hasMoved)
        {
            _before = source.Before(start, GapAfter);
        }

        var mayHaveLater = hasMoved || latestAt is null || latestAt >= end;
        _after = mayHaveLater ? source.After(end, GapAfter) : null;
    }

    private bool Copy(long first, long last)
    {
        var changed = false;
        for (var column = Math.Max(first, _window.First); column <= Math.Min(last, _window.Last); column++)
        {
            var samples = source.Summarize(_window.StartOf(column), _window.StartOf(column + 1));
            ref var slot = ref _columns[_window.SlotOf(column)];
            changed = changed || slot != samples;
            slot = samples;
            ColumnsRead++;
        }

        return changed;
    }
}
