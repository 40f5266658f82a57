using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class WallClockTests : IDisposable
{
    private static readonly DateTimeOffset Noon = new(2027, 5, 4, 12, 0, 0, TimeSpan.Zero);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    private readonly TempFolder _root = new();
    private readonly HarnessTime _time = new();
    private readonly List<ClockSpan> _saved = [];

    public WallClockTests()
    {
        _root.Write("proc/sys/kernel/random/boot_id", "first\n");
        _time.SetWallClock(DateTimeOffset.UnixEpoch);
    }

    [Fact]
    public void Stamps_from_before_the_clock_was_set_get_their_right_times()
    {
        using var clock = Open();
        var steps = new List<(DateTimeOffset, DateTimeOffset)>();
        clock.Stepped += (from, to) => steps.Add((from, to));
        var early = clock.Now();
        _time.Advance(5 * Hour);

        _time.SetWallClock(Noon);

        Assert.Equal(Noon, clock.Now().Wall);
        Assert.Equal(Noon - (5 * Hour), early.Wall);
        Assert.Equal([(DateTimeOffset.UnixEpoch + (5 * Hour), Noon)], steps);
    }

    [Fact]
    public void A_typing_error_that_is_mended_within_minutes_leaves_no_trace()
    {
        using var clock = Open();
        var early = clock.Now();
        _time.SetWallClock(Noon.AddYears(70));
        _time.Advance(TimeSpan.FromMinutes(2));

        _time.SetWallClock(Noon);
        _time.Advance(TimeSpan.FromSeconds(10));

        Assert.Equal(Noon.AddMinutes(-2), early.Wall);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(1)]
    public void Once_the_clock_has_been_set_a_step_leaves_the_past_alone(int hours)
    {
        using var clock = Open();
        _time.SetWallClock(Noon);
        var before = clock.Now();
        var sampledAt = new Feed(_time, 16).Now;
        _time.Advance(Hour);

        _time.SetWallClock(Noon + Hour + (hours * Hour));
        var after = clock.Now();

        Assert.Equal(Noon, before.Wall);
        Assert.Equal(before, clock.StampOf(sampledAt));
        Assert.Equal(Noon + Hour + (hours * Hour), after.Wall);
        Assert.NotSame(before.Span, after.Span);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-100_000, 1)]
    public void A_clock_that_agrees_with_a_real_time_clock_counts_as_set(int rtcError, int correctedHours)
    {
        _time.SetWallClock(Noon);
        _root.Write("sys/class/rtc/rtc0/since_epoch", $"{Noon.ToUnixTimeSeconds() + rtcError}\n");
        using var clock = Open();
        var early = clock.Now();

        _time.SetWallClock(Noon + Hour);
        clock.Now();

        Assert.Equal(Noon + (correctedHours * Hour), early.Wall);
    }

    [Fact]
    public void Network_time_counts_only_while_the_clock_is_near_it()
    {
        _time.SetWallClock(Noon);
        File.SetLastWriteTimeUtc(_root.Write("run/systemd/timesync/synchronized", ""), Noon.UtcDateTime);
        using var clock = Open();
        var early = clock.Now();
        Assert.True(clock.IsSynchronized);

        _time.SetWallClock(Noon.AddYears(70));
        clock.Now();
        Assert.False(clock.IsSynchronized);
        _time.Advance(TimeSpan.FromMinutes(1));

        Assert.False(clock.IsSynchronized);
        Assert.Equal(Noon, early.Wall);
    }

    [Theory]
    [InlineData("first", true)]
    [InlineData("second", false)]
    public void A_clock_that_is_set_between_two_runs_corrects_the_first_only_in_the_same_boot(
        string boot,
        bool corrects
    )
    {
        Stamp early;
        using (var clock = Open())
        {
            early = clock.Now();
        }

        _time.Advance(Hour);
        _time.SetWallClock(Noon);
        _root.Write("proc/sys/kernel/random/boot_id", boot);
        using var next = Open();

        Assert.Equal(Noon, next.Now().Wall);
        Assert.Equal(corrects ? Noon - Hour : DateTimeOffset.UnixEpoch, early.Wall);
    }

    [Fact]
    public void A_time_service_whose_file_cannot_be_reached_counts_as_not_synchronised()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "A link needs a privilege there.");
        var loop = _root["run"];
        File.CreateSymbolicLink(loop, loop);

        using var clock = Open();
        _time.Advance(Hour);

        Assert.False(clock.IsSynchronized);
    }

    public void Dispose() => _root.Dispose();

    private WallClock Open() =>
        new(_time, new SystemClock(_time, _root.Path), boot => _saved.FindLast(span => span.Boot == boot), _saved.Add);
}
