namespace Tft28.Ui.Tests.Core;

public class AlarmTests
{
    private readonly JumpingTime _time = new();
    private readonly AlarmCenter _center;

    public AlarmTests() => _center = new(_time, historyLength: 5);

    [Theory]
    [InlineData(false, "raise", "active")]
    [InlineData(false, "raise clear", "gone")]
    [InlineData(false, "raise ack", "acknowledged")]
    [InlineData(false, "raise ack clear raise", "active")]
    [InlineData(true, "raise clear", "latched")]
    [InlineData(true, "raise clear ack", "gone")]
    [InlineData(true, "raise ack", "acknowledged")]
    [InlineData(true, "raise ack raise", "acknowledged")]
    [InlineData(true, "raise ack clear", "gone")]
    [InlineData(true, "raise clear raise", "active")]
    [InlineData(true, "ack clear raise", "active")]
    public void An_alarm_stands_while_it_is_active_and_a_latching_one_until_it_is_acknowledged(
        bool latches,
        string steps,
        string expected
    )
    {
        var alarm = _center.Define("Hot", Severity.Warning, latches);

        foreach (var step in steps.Split(' '))
        {
            Action act = step switch
            {
                "raise" => () => alarm.Raise(),
                "clear" => alarm.Clear,
                _ => alarm.Acknowledge,
            };
            act();
        }

        Assert.Equal(
            expected,
            _center.Standing switch
            {
                [] => "gone",
                [{ IsAcknowledged: true }] => "acknowledged",
                [{ IsActive: true }] => "active",
                _ => "latched",
            }
        );
    }

    [Fact]
    public void The_unacknowledged_come_first_then_the_severe_then_the_new_whatever_the_wall_clock_does()
    {
        foreach (
            var (name, severity) in new[]
            {
                ("seen", Severity.Critical),
                ("old", Severity.Warning),
                ("new", Severity.Warning),
                ("note", Severity.Info),
            }
        )
        {
            _center.Define(name, severity).Raise();
            _time.Jump -= TimeSpan.FromHours(1);
        }

        _center.Standing[0].Alarm.Acknowledge();

        Assert.Equal(["new", "old", "note", "seen"], _center.Standing.Select(state => state.Alarm.Name));
        Assert.Equal(["seen", "note", "new", "old", "seen"], _center.History.Entries.Select(entry => entry.Text));
    }

    [Fact]
    public void Raising_a_standing_alarm_again_costs_nothing_and_the_history_is_bounded()
    {
        var alarm = _center.Define("Hot", Severity.Warning);
        var changes = 0;
        _center.Changed += (_, _) => changes++;
        alarm.Raise("first");
        var before = GC.GetAllocatedBytesForCurrentThread();

        for (var i = 0; i < 10_000; i++)
        {
            alarm.Raise("again");
        }

        Assert.Equal((0, 1, "first"), (GC.GetAllocatedBytesForCurrentThread() - before, changes, alarm.State.Detail));
        for (var i = 0; i < 50; i++)
        {
            alarm.Clear();
            alarm.Raise(new string('x', 1 << 20));
        }

        Assert.Equal(
            (5, LogBook.MaxTextLength),
            (_center.History.Entries.Count, _center.History.Entries[0].Detail.Length)
        );
    }

    [Fact]
    public void Threads_that_race_leave_a_history_in_which_each_alarm_alternates()
    {
        var center = new AlarmCenter(_time, LogBook.MaxCapacity);
        var alarm = center.Define("Hot", Severity.Warning);

        Action[] changes = [alarm.Clear, () => alarm.Raise()];
        Parallel.For(0, 8000, i => changes[i % 2]());

        Assert.All(center.History.Entries.Reverse().Index(), each =>
            Assert.Equal(each.Index % 2 == 0 ? AlarmChange.Raised : AlarmChange.Cleared, each.Item.Change)
        );
        Assert.Equal(center.History.Entries.Count % 2, center.Standing.Count);
    }

    [Fact]
    public void Stored_history_goes_behind_what_has_happened_since_and_an_endless_one_is_not_read_to_its_end()
    {
        _center.Define("Now", Severity.Info).Raise();

        _center.History.Load(
            Enumerable.InfiniteSequence(1, 1).Select(i => new LogEntry(default, Severity.Info, $"{i}", null))
        );

        Assert.Equal(["Now", "1", "2", "3", "4"], _center.History.Entries.Select(entry => entry.Text));
    }

    [Fact]
    public void A_second_alarm_of_one_name_and_an_absurd_capacity_are_refused()
    {
        _center.Define("Hot", Severity.Info);

        Assert.Contains(
            "already an alarm named 'Hot'",
            Assert.Throws<InvalidOperationException>(() => _center.Define("Hot", Severity.Info)).Message
        );
        Assert.Contains(
            "Use 1 to 10000",
            Assert.Throws<ArgumentOutOfRangeException>(() => new LogBook(_time, 0)).Message
        );
    }
}
