namespace Tft28.Ui.Tests.Core;

/// <summary>Each sample's value is its place in the log.</summary>
public class FeedHistoryTests
{
    private static readonly DateTimeOffset Noon = new(2031, 3, 14, 12, 0, 0, TimeSpan.Zero);
    private static readonly DateTimeOffset Epoch = DateTimeOffset.UnixEpoch;

    private readonly SteppedClock _time = new();
    private readonly Feed _feed;

    public FeedHistoryTests()
    {
        _feed = new(_time);
        SetClock(Noon);
    }

    [Fact]
    public void A_step_back_in_the_log_loses_nothing_and_moves_only_what_it_overlaps()
    {
        Load([.. At(Noon, -60, -50, -49, -48), .. At(Noon, -49, -48, -10)]);

        AssertAges(60, 51, 50, 49, 49, 48, 10);
    }

    [Fact]
    public void At_a_boot_in_1970_the_log_ends_now()
    {
        SetClock(Epoch.AddSeconds(20));

        Load(At(Noon, -60, -50, -10));

        AssertAges(50, 40, 0);
    }

    [Fact]
    public void At_a_boot_in_1970_the_log_ends_where_the_live_samples_begin()
    {
        SetClock(Epoch.AddSeconds(20));
        _feed.Write(-1);
        _time.Advance(Ms(30_000));

        Load(At(Noon, -60, -50, -10));

        AssertAges(80, 70, 30);
    }

    [Fact]
    public void Samples_that_were_logged_in_1970_lie_before_those_that_follow_them()
    {
        Load([.. At(Noon, -600, -590), .. At(Epoch, 20, 30), .. At(Noon, -100, -90)]);

        AssertAges(600, 590, 110, 100, 100, 90);
    }

    [Fact]
    public void Boots_at_the_date_of_the_systems_image_move_no_other_sample()
    {
        var image = Noon.AddDays(-200);

        Load([.. At(Noon, -600, -590), .. At(image, 20, 30), .. At(Noon, -100, -90), .. At(image, 20, 25)]);

        AssertAges(600, 590, 110, 100, 100, 90, 5, 0);
    }

    [Fact]
    public void One_stamp_from_the_future_moves_no_other()
    {
        Load([.. At(Noon, -30), .. At(Noon.AddYears(5), 0), .. At(Noon, -10)]);

        AssertAges(30, 10, 10);
    }

    [Fact]
    public void A_log_that_comes_newest_first_keeps_its_times()
    {
        Load(At(Noon, -10, -20, -40));

        AssertAges(10, 20, 40);
    }

    [Fact]
    public void Any_stamps_at_all_lose_no_sample()
    {
        var random = new Random(1);
        for (var round = 0; round < 200; round++)
        {
            TimeSpan[] ages =
            [
                TimeSpan.MinValue,
                TimeSpan.MaxValue,
                TimeSpan.Zero,
                Ms(5),
                Ms(-5),
                TimeSpan.FromDays(3000),
            ];
            var log = random.GetItems(ages, 20).Select((age, place) => (age, (double)place));

            Assert.Equal(20, _feed.LoadHistory(log));
            Assert.Equal((0, 19), _feed.RangeOver(TimeSpan.MaxValue));
        }
    }

    private static DateTimeOffset[] At(DateTimeOffset origin, params int[] seconds) =>
        [.. seconds.Select(second => origin.AddSeconds(second))];

    private void SetClock(DateTimeOffset now) => _time.WallOffset += now - _time.GetUtcNow();

    private void Load(DateTimeOffset[] stamps) =>
        Assert.Equal(stamps.Length, _feed.LoadHistory(stamps.Select((at, place) => (at, (double)place))));

    private void AssertAges(params int[] seconds) => Assert.All(seconds, (age, place) =>
        {
            var at = _feed.Now - TimeSpan.FromSeconds(age);
            var found = Assert.NotNull(_feed.Summarize(at - Ms(1), at + Ms(1)));
            Assert.InRange(place, found.Min, found.Max);
        });
}
