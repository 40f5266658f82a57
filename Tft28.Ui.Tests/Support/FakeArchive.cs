namespace Tft28.Ui.Tests;

/// <summary>An archive in memory that records a feed, rounds its times as a store does, and can answer late.</summary>
internal sealed class FakeArchive : IFeedArchive
{
    private readonly List<(TimeSpan At, double Value)> _samples = new(capacity: 4096);
    private readonly Feed _feed;

    public FakeArchive(Feed feed)
    {
        _feed = feed;
        feed.Archive = this;
    }

    public TimeSpan? Oldest => _samples.Count > 0 ? _samples[0].At : null;

    public int Version { get; private set; }

    /// <summary>Whether a read waits for <see cref="Answer"/>, even if it is cancelled.</summary>
    public bool IsLate { get; set; }

    public bool IsBroken { get; set; }

    public int Reads { get; private set; }

    public List<(Action Answer, CancellationToken Token)> Waiting { get; } = [];

    public void Add(TimeSpan at, double value) =>
        _samples.Add((TimeSpan.FromMilliseconds(Math.Floor(at.TotalMilliseconds)), value));

    /// <summary>Replaces the past with samples from an age up to, but not at, the present.</summary>
    public void Store(TimeSpan age, TimeSpan interval, Func<TimeSpan, double> valueAtAge)
    {
        _samples.Clear();
        for (; age > TimeSpan.Zero; age -= interval)
        {
            Add(_feed.Now - age, valueAtAge(age));
        }

        Version++;
    }

    public void Answer()
    {
        var waiting = Waiting.ToList();
        Waiting.Clear();
        waiting.ForEach(read => read.Answer());
    }

    public Task<FeedSummary?[]> SummarizeAsync(TimeSpan start, TimeSpan span, int columns, CancellationToken token)
    {
        Reads++;
        var done = new TaskCompletionSource<FeedSummary?[]>();
        Waiting.Add((Finish, token));
        if (!IsLate)
        {
            Answer();
        }

        return done.Task;

        void Finish()
        {
            if (IsBroken)
            {
                done.SetException(new IOException("The disk is broken."));
                return;
            }

            var result = new FeedSummary?[columns];
            foreach (var (at, value) in _samples.Where(sample => sample.At >= start && sample.At < start + span))
            {
                var column = (int)((Int128)(at - start).Ticks * columns / span.Ticks);
                var finite = double.IsFinite(value) ? value : double.NaN;
                var one = new FeedSummary(at, at, value, value, finite, finite)
                {
                    Count = double.IsFinite(value) ? 1 : 0,
                    Mean = finite,
                };
                result[column] = FeedSummary.Join(result[column], one);
            }

            done.SetResult(result);
        }
    }
}
