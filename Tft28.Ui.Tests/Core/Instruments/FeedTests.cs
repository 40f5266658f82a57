using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Core;

public class FeedTests
{
    private readonly SteppedClock _time = new();

    [Fact]
    public void A_feed_knows_its_latest_sample_and_how_old_that_is()
    {
        var feed = new Feed(_time);
        var changes = 0;
        feed.PropertyChanged += (_, _) => changes++;
        Assert.Equal((null, null, null), (feed.Latest, feed.Age, feed.RangeOver(TimeSpan.MaxValue)));

        feed.Write(3);
        _time.Advance(Ms(250));

        Assert.Equal((3, Ms(250), 1), (feed.Latest, feed.Age, changes));
    }

    [Fact]
    public void A_handler_that_throws_reaches_neither_the_writer_nor_the_next_handler()
    {
        var feed = new Feed(_time);
        var changes = 0;
        feed.PropertyChanged += (_, _) => throw new IOException("The disk is full.");
        feed.PropertyChanged += (_, _) => changes++;

        feed.Write(3);
        feed.LoadHistory([(Ms(1000), 2.0)]);

        Assert.Equal(2, changes);
    }

    [Fact]
    public void A_range_holds_a_spike_for_exactly_its_time_and_leaves_out_what_is_not_finite()
    {
        var feed = new Feed(_time);
        feed.Write(99);
        foreach (
            var value in Enumerable
                .Range(0, 2000)
                .Select(i =>
                    i % 7 == 0 ? double.NaN
                    : i % 11 == 0 ? double.PositiveInfinity
                    : 1
                )
        )
        {
            _time.Advance(Ms(1));
            feed.Write(value);
        }

        Assert.Equal((1, 99), feed.RangeOver(Ms(2000)));
        Assert.Equal((1, 1), feed.RangeOver(Ms(1990)));
    }

    [Theory]
    [InlineData(1024, true)]
    [InlineData(16, false)]
    public void A_summary_never_misses_a_sample_and_is_exact_while_the_detail_lasts(int detail, bool isExact)
    {
        var feed = new Feed(_time, detail);
        var random = new Random(1);
        var samples = new List<(TimeSpan At, double Value)>();
        for (var i = 0; i < 1000; i++)
        {
            _time.Advance(Ms(0.2 * Math.Pow(10, random.NextDouble() * 7)));
            samples.Add((feed.Now, random.NextDouble()));
            feed.Write(samples[^1].Value);
        }

        for (var i = 0; i < 500; i++)
        {
            var first = random.Next(999);
            var from = samples[first].At;
            var to = samples[Math.Min(999, first + random.Next(1, 40))].At;
            var inside = samples.FindAll(s => s.At >= from && s.At < to);
            var summary = feed.Summarize(from, to).Value;
            var exact = new FeedSummary(
                from,
                inside[^1].At,
                inside[0].Value,
                inside[^1].Value,
                inside.Min(s => s.Value),
                inside.Max(s => s.Value)
            )
            {
                Count = inside.Count,
                Mean = summary.Mean,
            };
            Assert.True(!isExact || Math.Abs(inside.Average(s => s.Value) - summary.Mean) < 1e-12);
            Assert.True(
                isExact ? summary == exact : summary.Min <= exact.Min && summary.Max >= exact.Max,
                $"{summary} for {exact}"
            );
        }
    }

    [Fact]
    public void A_summary_costs_no_more_after_a_million_samples_than_after_ten_thousand()
    {
        var feed = new Feed(_time);
        var written = 0;

        var early = MostReadsAfter(10_000);
        var late = MostReadsAfter(1_000_000);

        Assert.InRange(early, 1, 200);
        Assert.InRange(late, 1, 200);

        int MostReadsAfter(int count)
        {
            for (; written < count; written++)
            {
                _time.Advance(Ms(0.1));
                feed.Write(written);
            }

            return Enumerable
                .Range(1, 200)
                .Max(share =>
                {
                    feed.Summarize(feed.Now - Ms(count * 0.1 * share / 200), feed.Now, out var reads);
                    return reads;
                });
        }
    }

    [Fact]
    public void A_spike_is_still_there_after_ten_months()
    {
        var feed = new Feed(_time);
        feed.Write(500);
        for (var hour = 0; hour < 300 * 24; hour++)
        {
            _time.Advance(TimeSpan.FromHours(1));
            feed.Write(1);
        }

        Assert.Equal((1, 500), feed.RangeOver(TimeSpan.FromDays(301)));
        Assert.Equal((1, 1), feed.RangeOver(TimeSpan.FromDays(299)));
    }

    [Fact]
    public void A_step_of_the_wall_clock_changes_nothing()
    {
        var feed = new Feed(_time);
        feed.LoadHistory([(_time.GetUtcNow() - Ms(500), 7.0)]);
        feed.Write(1);

        _time.WallOffset = TimeSpan.FromDays(-400);
        _time.Advance(Ms(100));
        feed.Write(2);

        Assert.Equal(((1, 2), (1, 7), TimeSpan.Zero), (feed.RangeOver(Ms(599)), feed.RangeOver(Ms(600)), feed.Age));
    }

    [Fact]
    public void History_does_not_make_a_dead_feed_look_fresh()
    {
        var feed = new Feed(_time);

        Assert.Equal(2, feed.LoadHistory([(TimeSpan.Zero, 5.0), (Ms(-1), 6.0)]));

        Assert.Equal((null, null, (5, 6)), (feed.Latest, feed.Age, feed.RangeOver(Ms(1))));
    }

    [Fact]
    public void History_goes_behind_live_samples_and_replaces_earlier_history()
    {
        var feed = new Feed(_time);
        feed.LoadHistory([(Ms(10), -9.0)]);
        feed.Write(1);
        _time.Advance(Ms(100));

        Assert.Equal(1, feed.LoadHistory([(Ms(300), 4.0), (Ms(100), 50.0), (Ms(20), 60.0)]));

        Assert.Equal(((1, 4), 1), (feed.RangeOver(TimeSpan.MaxValue), feed.Latest));
    }

    [Fact]
    public void Bad_arguments_are_refused_and_change_nothing()
    {
        var feed = new Feed(new FakeTimeProvider());

        Assert.Throws<ArgumentOutOfRangeException>(() => new Feed(_time, detail: 1000));
        Assert.Throws<ArgumentOutOfRangeException>(() => feed.RangeOver(Ms(-1)));
        Assert.Null(feed.Summarize(TimeSpan.MinValue, TimeSpan.MaxValue));
    }

    [Fact]
    public void A_feed_takes_the_memory_that_it_states_and_writing_takes_no_more_even_when_bound()
    {
        _ = new Feed(_time);
        var start = GC.GetAllocatedBytesForCurrentThread();
        var feed = new Feed(_time);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - start, 960 * 1024, 964 * 1024);
        using var ui = UiHarness.Show(
            new Column
            {
                new Label().Bind(feed, (label, from) => label.Number = from.Latest),
                new TrendChart { Series = [new("a", feed)] },
            }
        );
        for (var round = 0; round < 3; round++)
        {
            start = GC.GetAllocatedBytesForCurrentThread();
            for (var i = 0; i < 10_000; i++)
            {
                _time.Advance(Ms(0.1));
                feed.Write(i);
            }

            Assert.True(round < 2 || GC.GetAllocatedBytesForCurrentThread() == start);
            ui.Advance(Ms(20));
        }
    }

    [Fact]
    public async Task A_reader_never_sees_a_torn_slice_while_the_rings_are_overwritten()
    {
        // Each sample is its own time, so every field of a summary can be checked against the others.
        var feed = new Feed(_time, detail: 16);
        var origin = feed.Now;
        var writer = Task.Factory.StartNew(
            () =>
            {
                for (var i = 1; i <= 300_000; i++)
                {
                    _time.Advance(TimeSpan.FromTicks(400));
                    feed.Write(i * 400.0);
                }
            },
            TestEnds,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

        var random = new Random(1);
        while (!writer.IsCompleted)
        {
            if (feed.LatestAt is not { } at)
            {
                continue;
            }

            var from = at - TimeSpan.FromTicks(400 * random.Next(200));
            if (from > origin)
            {
                var sum = feed.Summarize(from, TimeSpan.MaxValue).Value;
                Assert.Equal(((sum.FirstAt - origin).Ticks, sum.First), ((long)sum.First, sum.Min));
                Assert.True(
                    sum.FirstAt <= from
                        && sum.LastAt >= at
                        && sum.Last >= (sum.LastAt - origin).Ticks
                        && sum.Max >= sum.Last,
                    $"{sum} from {from}"
                );
            }
        }

        await writer;
    }

    [Fact]
    public async Task Several_writers_lose_no_extreme()
    {
        var feed = new Feed(TimeProvider.System);

        await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(writer =>
                    Task.Run(
                        () =>
                        {
                            for (var i = 1; i <= 20_000; i++)
                            {
                                var value = (writer % 2 == 0 ? i : -i) * (writer + 1.0);
                                feed.Write(value);
                                var (min, max) = feed.RangeOver(TimeSpan.FromDays(1)).Value;
                                Assert.InRange(value, min, max);
                            }
                        },
                        TestEnds
                    )
                )
        );

        Assert.Equal((-80_000, 60_000), feed.RangeOver(TimeSpan.FromDays(1)));
    }
}
