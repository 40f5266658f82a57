using System.Globalization;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public sealed class ClockLabelTests : IDisposable
{
    private readonly FakeTimeProvider _time = new(At("2026-12-01T12:00Z"));
    private readonly Feed _feed;
    private readonly TrendChart _chart;
    private readonly UiHarness _ui;

    public ClockLabelTests()
    {
        _time.SetLocalTimeZone(Zone("Europe/Berlin"));
        _feed = new(_time);
        _chart = new() { Axis = new(0, 100), Series = [new("V", _feed)] };
        _ui = UiHarness.Show(new Page { Content = _chart }, new() { Time = _time, Culture = new("de-DE") });
    }

    public void Dispose() => _ui.Dispose();

    [Theory]
    [InlineData("Europe/Berlin", "2026-03-28T22:30Z", 4, 1, "00:00+01 01:00+01 03:00+02 04:00+02")]
    [InlineData("Europe/Berlin", "2026-10-24T22:30Z", 4, 1, "01:00+02 02:00+02 02:00+01 03:00+01")]
    [InlineData("Europe/Berlin", "2026-10-24T21:30Z", 8, 2, "00:00+02 02:00+02 04:00+01 06:00+01")]
    [InlineData("Europe/Berlin", "2026-10-23T21:30Z", 50, 24, "00:00+02 00:00+02 00:00+01")]
    [InlineData("Asia/Kathmandu", "2026-06-01T00:00Z", 3, 1, "06:00+05 07:00+05 08:00+05")]
    [InlineData("Australia/Lord_Howe", "2026-10-03T13:00Z", 4.5, 1, "00:00+10 01:00+10 03:00+11 04:00+11")]
    [InlineData("Australia/Lord_Howe", "2026-04-04T13:30Z", 3, 1, "01:00+11 02:00+10 03:00+10")]
    [InlineData("America/Santiago", "2026-09-05T00:00Z", 60, 24, "00:00-04 01:00-03 00:00-03")]
    [InlineData("America/Santiago", "2026-04-04T00:00Z", 60, 24, "00:00-03 00:00-04 00:00-04")]
    public void Ticks_lie_on_round_local_times(string name, string start, double hours, int step, string expected)
    {
        var zone = Zone(name);
        var from = TimeZoneInfo.ConvertTime(At(start), zone);
        var to = TimeZoneInfo.ConvertTime(from.AddHours(hours), zone);
        var ticks = new List<DateTimeOffset>();

        ClockTicks.Find(ticks, (from, to), step * TimeSpan.TicksPerHour, zone, DateTimeFormatInfo.InvariantInfo);

        Assert.Equal(expected, string.Join(' ', ticks.Select(tick => $"{tick:HH':'mmzz}")));
    }

    [Theory]
    [InlineData("2026-10-24T22:50Z", 3.3, "01:00|02:00|02:00|03:00")]
    [InlineData("2026-03-28T22:50Z", 3.3, "29. März|01:00|03:00|04:00")]
    [InlineData("2026-06-01T10:00Z", 72, "2. Juni|3. Juni|4. Juni")]
    [InlineData("2025-08-10T10:00Z", 365 * 24, "Okt|2026|Apr|Jul")]
    public void The_axis_gives_times_and_dates_in_the_culture(string start, double hours, string expected)
    {
        Look(At(start), TimeSpan.FromHours(hours));

        Assert.Equal(expected, string.Join('|', Labels().TakeLast(expected.Split('|').Length)));
    }

    [Theory]
    [InlineData("Europe/Berlin", "de-DE", "2026-10-25T00:30:30Z", "25.10.2026 02:30 UTC+2")]
    [InlineData("Europe/Berlin", "de-DE", "2026-10-25T01:30:30Z", "25.10.2026 02:30 UTC+1")]
    [InlineData("Europe/Berlin", "de-DE", "2026-10-25T02:30:30Z", "25.10.2026 03:30")]
    [InlineData("Australia/Lord_Howe", "en-US", "2026-04-04T15:10:30Z", "4/5/2026 1:40 AM UTC+10:30")]
    public void The_cursor_tells_a_repeated_hour_apart(string zone, string culture, string time, string expected)
    {
        _time.SetLocalTimeZone(Zone(zone));
        _ui.Run(() => _ui.Screen.Culture = new CultureInfo(culture));
        var columns = _chart.PlotBounds.Width;

        // A column is a minute, and the cursor is in the middle one.
        Look(At(time).AddMinutes(-(columns / 2) - 1), TimeSpan.FromMinutes(columns));

        Assert.Contains(expected, _ui.PaintedTexts(_chart));
    }

    [Fact]
    public void Labels_are_relative_until_the_feed_is_recorded_and_follow_the_zone_and_the_clock()
    {
        _ui.Run(() => _chart.Span = TimeSpan.FromHours(3));
        Assert.Contains("-1 h", Labels());

        _feed.Archive = new FakeArchive(_feed);
        Assert.Equal(["11:00", "12:00", "13:00"], Labels().TakeLast(3));

        _time.SetLocalTimeZone(Zone("Asia/Kolkata"));
        Assert.Equal(["15:00", "16:00", "17:00"], Labels().TakeLast(3));
        _ui.VerifyGlass();

        _ui.Run(() => _chart.TimeLabels = TimeLabels.Relative);
        Assert.Contains("-1 h", Labels());
    }

    [Fact]
    public void A_program_writes_the_labels_itself()
    {
        _feed.Write(12);
        _ui.Run(() =>
        {
            _chart.Span = TimeSpan.FromHours(3);
            _chart.FormatTime = time => $"{time.Hour} Uhr";
            _chart.Axis = new(0, 100) { Format = value => $"<{value}>" };
            _chart.IsPaused = true;
        });

        Assert.Superset(new HashSet<string> { "<0>", "<100>", "V <12>", "12 Uhr" }, Labels().ToHashSet());
    }

    [Fact]
    public void A_program_reads_and_sets_the_view_and_hears_of_changes()
    {
        var heard = new List<TrendView>();
        _chart.ViewChanged += (_, view) => heard.Add(view);
        _ui.Advance(Ms(500));
        Assert.Equal((TimeSpan.FromMinutes(1), true), (_chart.View.To - _chart.View.From, _chart.View.IsLive));
        Assert.Equal(0, (_time.GetUtcNow() - _chart.View.To).TotalSeconds, 0.1);
        var yesterday = new TrendView(At("2026-11-30T08:00Z"), At("2026-11-30T10:00Z"));

        _ui.Run(() => _chart.View = yesterday);
        _ui.Tap(_chart.ScreenBounds.Center);
        _ui.Advance(TimeSpan.FromSeconds(70));
        Assert.Equal([yesterday], heard);
        Assert.Equal((yesterday, TimeSpan.FromHours(1)), (_chart.View, _chart.View.From.Offset));

        _ui.Tap("Zoom in");
        _ui.Run(() => _chart.View = _chart.View with { IsLive = true });
        Assert.Equal([false, false, true], heard.Select(view => view.IsLive));
        Assert.Equal((TimeSpan.FromHours(1), false), (_chart.Span, _chart.IsPaused));
    }

    [Fact]
    public void A_bad_view_is_refused_and_an_extreme_one_is_drawn()
    {
        var now = _time.GetUtcNow();
        _ui.Run(() =>
        {
            var error = Assert.Throws<ArgumentOutOfRangeException>(() => _chart.View = new(now, now.AddHours(-1)));
            Assert.Contains("10 ms and 5 years", error.Message);
            Assert.Throws<InvalidOperationException>(() => new TrendChart().View = new(now, now.AddHours(1)));
        });
        Assert.False(_chart.IsPaused);

        Look(DateTimeOffset.MinValue, TimeSpan.FromDays(1800));
        Look(DateTimeOffset.MaxValue.AddDays(-30), TimeSpan.FromDays(30));
        _ui.Run(() => _ui.Screen.Culture = new CultureInfo("ar-SA"));
        _ui.VerifyGlass();
    }

    private static DateTimeOffset At(string time) => DateTimeOffset.Parse(time, CultureInfo.InvariantCulture);

    private static TimeZoneInfo Zone(string name) => TimeZoneInfo.FindSystemTimeZoneById(name);

    private void Look(DateTimeOffset from, TimeSpan span) =>
        _ui.Run(() =>
        {
            _chart.IsInteractive = false;
            _chart.View = new(from, from + span);
        });

    private List<string> Labels()
    {
        _ui.Advance(Ms(120));
        return [.. _ui.PaintedTexts(_chart).Where(text => text != _chart.Translate("No data"))];
    }
}
