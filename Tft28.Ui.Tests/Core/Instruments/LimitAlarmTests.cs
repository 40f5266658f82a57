using System.Globalization;

namespace Tft28.Ui.Tests.Core;

public class LimitAlarmTests
{
    private static readonly AlarmLimit Band = new()
    {
        Above = 250,
        Below = 10,
        Deadband = 5,
    };

    private readonly JumpingTime _time = new();
    private readonly AlarmCenter _center;
    private readonly Feed _feed;

    public LimitAlarmTests()
    {
        _center = new(_time, LogBook.MaxCapacity);
        _feed = new(_time, detail: 16);
    }

    [Theory]
    [InlineData("250 10 250.1 246 245 249", "--++--")]
    [InlineData("9 14 15", "++-")]
    [InlineData("251 12 9 248", "+-+-")]
    [InlineData("251 NaN 100", "++-")]
    [InlineData("NaN Infinity 100 -Infinity", "-+-+")]
    public void Each_sample_is_judged_before_its_write_returns(string samples, string expected) =>
        Assert.Equal(expected, Play(Band, samples));

    [Fact]
    public void An_infinity_on_the_good_side_clears_nothing() =>
        Assert.Equal("++", Play(new() { Above = 250 }, "251 -Infinity"));

    [Theory]
    [InlineData("251 wait wait", "--+")]
    [InlineData("251 wait 249 251 wait wait", "-----+")]
    [InlineData("251 wait NaN wait", "---+")]
    [InlineData("251 wait wait 100 wait wait", "--+++-")]
    [InlineData("251 wait wait 100 wait 248 wait wait", "--++++++")]
    [InlineData("251 wait wait 100 wait NaN wait wait 100 wait wait", "--++++++++-")]
    public void Delays_end_without_a_further_sample_whatever_the_wall_clock_does(string steps, string expected) =>
        Assert.Equal(expected, Play(Band with { OnDelay = Ms(2000), OffDelay = Ms(2000) }, steps));

    [Theory]
    [InlineData("wait wait 248", "-+-")]
    [InlineData("100 wait 100 wait NaN wait NaN 100", "-----++-")]
    [InlineData("251 wait wait wait 248 100", "+++++-")]
    public void A_feed_without_finite_samples_raises_the_alarm_if_that_is_asked_for(string steps, string expected) =>
        Assert.Equal(expected, Play(Band with { NoDataAfter = Ms(2000) }, steps));

    [Fact]
    public void The_detail_names_the_reading_and_the_limit_and_a_swing_to_the_other_side_is_a_new_raising()
    {
        var alarm = Define(Band with { Unit = "°C" });
        _feed.Write(250.0000001);
        alarm.Acknowledge();
        Assert.Equal("250.0000001 °C > 250 °C", alarm.State.Detail);

        _feed.Write(10.0 / 3);

        Assert.Equal(("3.333 °C < 10 °C", false), (alarm.State.Detail, alarm.State.IsAcknowledged));
    }

    [Fact]
    public void A_new_alarm_and_a_new_limit_judge_the_latest_sample_at_once()
    {
        _feed.Write(255);
        var alarm = Define(Band);
        Assert.NotNull(alarm.State);

        alarm.Limit = Band with { Above = 270 };
        Assert.Null(alarm.State);
        alarm.Limit = Band with { OnDelay = Ms(1000) };
        _feed.Write(double.NaN);
        alarm.Limit = alarm.Limit with { Above = 270 };
        _time.Advance(Ms(5000));

        Assert.Null(alarm.State);
    }

    [Fact]
    public void Handlers_hear_of_a_limit_and_may_write_to_its_feed()
    {
        Define(Band);
        List<AlarmChange?> changes = [];
        _center.Changed += (_, entry) =>
        {
            changes.Add(entry.Change);
            _feed.Write(100);
        };

        _feed.Write(300);

        Assert.Equal([AlarmChange.Raised, AlarmChange.Cleared], changes);
    }

    [Fact]
    public void Judging_allocates_nothing()
    {
        var alarm = Define(Band with { OnDelay = TimeSpan.FromHours(1), NoDataAfter = TimeSpan.FromHours(1) });
        WriteNoise();
        var before = GC.GetAllocatedBytesForCurrentThread();

        WriteNoise();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Null(alarm.State);

        void WriteNoise()
        {
            for (var i = 0; i < 1000; i++)
            {
                _feed.Write(249 + (i % 3));
            }
        }
    }

    [Fact]
    public void No_spike_is_missed_among_the_samples_of_other_threads()
    {
        Define(Band);
        var isDone = false;
        var noise = new Thread(() =>
        {
            while (!Volatile.Read(ref isDone))
            {
                _feed.Write(100);
            }
        });
        noise.Start();

        for (var i = 0; i < 2000; i++)
        {
            _feed.Write(300);
            _feed.Write(100);
        }

        Volatile.Write(ref isDone, true);
        noise.Join();
        Assert.Equal(2000, _center.History.Entries.Count(entry => entry.Change == AlarmChange.Raised));
    }

    [Fact]
    public void A_limit_that_cannot_work_is_refused_and_the_old_one_stays()
    {
        var alarm = Define(Band);
        AlarmLimit[] wrong =
        [
            Band with
            {
                Above = double.NaN,
            },
            Band with
            {
                Above = 12,
            },
            Band with
            {
                Deadband = -1,
            },
            Band with
            {
                OnDelay = Ms(-1),
            },
            Band with
            {
                OffDelay = TimeSpan.MaxValue,
            },
            Band with
            {
                NoDataAfter = TimeSpan.Zero,
            },
        ];

        Assert.All(wrong, limit =>
            Assert.Contains(
                "'Hot' is not possible",
                Assert.Throws<ArgumentException>(() => alarm.Limit = limit).Message
            )
        );
        Assert.Same(Band, alarm.Limit);
    }

    private LimitAlarm Define(AlarmLimit limit) => _center.DefineLimit("Hot", Severity.Warning, _feed, limit);

    /// <summary>Takes samples and waits of a second, and tells after each whether the alarm stands.</summary>
    private string Play(AlarmLimit limit, string steps)
    {
        var alarm = Define(limit);
        var states = "";
        foreach (var step in steps.Split(' '))
        {
            _time.Jump += TimeSpan.FromHours(1);
            if (step == "wait")
            {
                _time.Advance(Ms(1000));
            }
            else
            {
                _feed.Write(double.Parse(step, CultureInfo.InvariantCulture));
            }

            states += alarm.State is null ? '-' : '+';
        }

        return states;
    }
}
