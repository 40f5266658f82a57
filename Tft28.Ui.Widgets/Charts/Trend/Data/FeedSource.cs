using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A feed's whole past as one line sees it: from memory or, if the feed is recorded, from its archive. It never waits.
/// Until an answer comes, it goes by the previous one and by the memory.
/// </summary>
internal sealed class FeedSource(Feed feed)
{
    private const int MaxRetrySeconds = 60;

    /// <summary>Unwatched for longer, the memory may have grown too coarse to catch up from.</summary>
    private static readonly TimeSpan MaxAbsence = TimeSpan.FromSeconds(5);

    private StoredColumns? _stored;
    private ArchiveRead? _read;
    private TimeSpan _updatedAt;
    private TimeSpan _retryAt = TimeSpan.MinValue;
    private int _retrySeconds;
    private int _answers;
    private bool _hasBeenAway;

    public Feed Feed => feed;

    /// <summary>Changes whenever columns that have been copied must be copied again.</summary>
    public int Version => feed.HistoryVersion + _answers;

    public TimeSpan? LatestAt => _stored is null ? feed.LatestAt : _stored.LatestAt;

    public bool IsLoading => feed.Archive is not null && (_read is not null || (_stored is null && _retrySeconds == 0));

    public TimeSpan? Oldest
    {
        get
        {
            var held = feed.Summarize(TimeSpan.MinValue, TimeSpan.MaxValue)?.FirstAt;
            var stored = feed.Archive?.Oldest;
            return held is null || stored < held ? stored : held;
        }
    }

    /// <summary>Takes in new samples and an answer that has come, and asks for what a window still lacks.</summary>
    public void Update(TimeWindow window, TimeSpan gapAfter)
    {
        if (_stored is not null && _stored.Version.Archive != feed.Archive)
        {
            Keep(null);
        }

        Collect(window);
        if (_stored is not null)
        {
            _hasBeenAway |= _stored.IsGrowing && feed.Now - _updatedAt > MaxAbsence;
            _stored.CatchUp();
        }

        _updatedAt = feed.Now;
        Request(window, gapAfter);
    }

    /// <summary>Starts a read, unless the window needs none or one is under way.</summary>
    public void Request(TimeWindow window, TimeSpan gapAfter)
    {
        if (PastVersion.Of(feed) is not { } version)
        {
            return;
        }

        var isKnown = _stored is not null && _stored.Version == version && _stored.Covers(window) && !_hasBeenAway;
        if (!isKnown && _read is null && feed.Now >= _retryAt)
        {
            _read = new ArchiveRead(feed, version, window, gapAfter);
            _updatedAt = feed.Now;
        }
    }

    /// <summary>The read stays the one under way until it has ended, however long the archive takes to stop.</summary>
    public void Cancel() => _read?.Cancel();

    public FeedSummary? Summarize(TimeSpan from, TimeSpan to)
    {
        if (_stored is null)
        {
            return feed.Summarize(from, to);
        }

        var earlier = feed.Summarize(from, Clock.Earlier(to, _stored.Start));
        var later = feed.Summarize(Clock.Later(from, _stored.End), to);
        return FeedSummary.Join(FeedSummary.Join(earlier, _stored.Summarize(from, to)), later);
    }

    /// <summary>The samples that a line comes from, as it enters a window.</summary>
    public FeedSummary? Before(TimeSpan start, TimeSpan gapAfter) =>
        _stored is not null && start >= _stored.Start && start <= _stored.End
            ? _stored.Summarize(start - gapAfter, start) ?? _stored.Before
            : feed.Summarize(start - gapAfter, start);

    /// <summary>The samples that a line goes to, as it leaves a window.</summary>
    public FeedSummary? After(TimeSpan end, TimeSpan gapAfter) =>
        _stored is not null && end >= _stored.Start && end <= _stored.End
            ? _stored.Summarize(end, end + gapAfter) ?? _stored.After
            : feed.Summarize(end, end + gapAfter);

    private void Collect(TimeWindow window)
    {
        if (_read is not { } read)
        {
            return;
        }

        if (read.Version != PastVersion.Of(feed) || !read.IsOfUseTo(window))
        {
            read.Cancel();
        }

        var isOver = read.Advance();
        if (!isOver)
        {
            return;
        }

        _read = null;
        if (read.HasSucceeded)
        {
            Keep(new StoredColumns(feed, read));
        }
        else if (!read.IsCancelled)
        {
            _retrySeconds = Math.Clamp(2 * _retrySeconds, 1, MaxRetrySeconds);
            _retryAt = feed.Now + TimeSpan.FromSeconds(_retrySeconds);
        }
    }

    private void Keep(StoredColumns? stored)
    {
        _stored = stored;
        _answers++;
        _retrySeconds = 0;
        _hasBeenAway = false;
    }
}
