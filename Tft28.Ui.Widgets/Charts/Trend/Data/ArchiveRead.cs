using System.Diagnostics.CodeAnalysis;

namespace Tft28.Ui.Widgets;

/// <summary>
/// One reading of an archive: a window with half its width on either side, so that a pan has something to show. It
/// is polled rather than awaited, so nothing of it runs on another thread or after its widget has gone.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The token source has no timer and no handle.")]
internal sealed class ArchiveRead
{
    private readonly CancellationTokenSource _cancellation = new();
    private readonly List<(TimeSpan Start, TimeSpan Span, int Columns)> _questions = [];
    private readonly List<FeedSummary?[]> _answers = [];
    private Task<FeedSummary?[]> _pending;

    public ArchiveRead(Feed feed, PastVersion version, TimeWindow window, TimeSpan gapAfter)
    {
        var margin = (window.Width + 1) / 2;
        Version = version;
        Grid = window;
        First = window.First - margin;
        Last = window.Last + margin;
        LatestAt = feed.LatestAt;

        var start = window.StartOf(First);
        var end = window.StartOf(Last + 1);
        ReachesPresent = end > feed.Now;
        _questions.Add((start, end - start, window.Width + (2 * margin)));

        // Zoomed in on a slow feed, the samples that the line leads to lie beyond the margins.
        if (gapAfter > window.Span / 2)
        {
            _questions.Add((start - gapAfter, gapAfter, 1));
            _questions.Add((end, gapAfter, 1));
        }

        _pending = Ask();
    }

    public PastVersion Version { get; }

    public TimeWindow Grid { get; }

    public long First { get; }

    public long Last { get; }

    /// <summary>The feed's newest sample when the read began. The answer has all up to there.</summary>
    public TimeSpan? LatestAt { get; }

    public bool ReachesPresent { get; }

    public bool IsCancelled => _cancellation.IsCancellationRequested;

    public bool HasSucceeded => _answers.Count == _questions.Count && !IsCancelled;

    public FeedSummary?[] Columns => _answers[0];

    public FeedSummary? Before => _answers.Count > 1 ? _answers[1][0] : null;

    public FeedSummary? After => _answers.Count > 2 ? _answers[2][0] : null;

    public bool IsOfUseTo(TimeWindow window) =>
        window.HasColumnsOf(Grid) && window.Last >= First && (ReachesPresent || window.First <= Last);

    public void Cancel() => _cancellation.Cancel();

    /// <summary>Takes the answer that has come, and asks the next question.</summary>
    /// <returns>Whether the read is over, for better or worse.</returns>
    public bool Advance()
    {
        while (_pending.IsCompleted)
        {
            // Looking at the exception marks it as observed. Telling the user of it is the store's job.
            var hasFailed = _pending.Exception is not null || _pending.IsCanceled;
            if (hasFailed || IsCancelled || _pending.Result?.Length != _questions[_answers.Count].Columns)
            {
                return true;
            }

            _answers.Add(_pending.Result);
            if (HasSucceeded)
            {
                return true;
            }

            _pending = Ask();
        }

        return false;
    }

    private Task<FeedSummary?[]> Ask()
    {
        var (start, span, columns) = _questions[_answers.Count];
        try
        {
            return Version.Archive.SummarizeAsync(start, span, columns, _cancellation.Token);
        }
        catch (Exception error)
        {
            return Task.FromException<FeedSummary?[]>(error);
        }
    }
}
