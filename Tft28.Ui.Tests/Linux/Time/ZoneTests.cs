using System.Globalization;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;
using static Tft28.Ui.Tests.SystemPages.ClockRig;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class ZoneTests
{
    [Theory]
    [InlineData("Europe/Berlin", "2024-03-31 01:59", "+01:00")]
    [InlineData("Europe/Berlin", "2024-03-31 02:00", "")]
    [InlineData("Europe/Berlin", "2024-03-31 03:00", "+02:00")]
    [InlineData("Europe/Berlin", "2024-10-27 02:59", "+02:00 +01:00")]
    [InlineData("Europe/Berlin", "2024-10-27 03:00", "+01:00")]
    [InlineData("Europe/Dublin", "2024-03-31 01:30", "")]
    [InlineData("Europe/Dublin", "2024-10-27 01:30", "+01:00 +00:00")]
    [InlineData("America/Santiago", "2024-09-08 00:30", "")]
    [InlineData("Australia/Lord_Howe", "2024-04-07 01:45", "+11:00 +10:30")]
    [InlineData("Pacific/Kiritimati", "2024-01-01 00:00", "+14:00")]
    public void A_local_time_comes_never_once_or_twice(string zone, string local, string offsets)
    {
        var moments = Zones.MomentsOf(DateTime.Parse(local, CultureInfo.InvariantCulture), Zone(zone));

        Assert.Equal(offsets, string.Join(' ', moments.Select(moment => $"{moment:zzz}")));
    }

    [Theory]
    [InlineData(0, "UTC+0")]
    [InlineData(345, "UTC+5:45")]
    [InlineData(-210, "UTC−3:30")]
    public void An_offset_has_minutes_only_if_it_needs_them(int minutes, string expected) =>
        Assert.Equal(expected, Zones.Describe(TimeSpan.FromMinutes(minutes)));

    [Fact]
    public void The_list_has_utc_and_each_city_with_its_country_but_no_alias()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has zones of its own.");

        var places = Zones.List(CultureInfo.InvariantCulture);

        Assert.Equal("UTC", places[0].Zone.Id);
        Assert.All(places.Skip(1), place => Assert.NotNull(place.Country));
        Assert.Contains(places, place => (place.City, place.Country) == ("Buenos Aires", "Argentina"));
        Assert.DoesNotContain(places, place => place.Zone.Id is "America/Buenos_Aires" or "US/Eastern");
    }

    [Fact]
    public void A_bound_clock_and_a_log_follow_a_new_zone_at_once()
    {
        var log = default(LogBook);
        using var ui = Start(services =>
        {
            var time = (TimeProvider)services.GetService(typeof(TimeProvider));
            log = new LogBook(time);
            var clock = new Label().Localize(label => label.Text = $"It is {time.GetLocalNow():HH:mm}");
            return new Column
            {
                clock,
                new LogView(log) { Grow = 1 },
            };
        });
        ui.Run(() => log.Add(Severity.Info, "Door opened"));
        ui.Find("12:00:00");

        ui.Run(() => ui.Service<FakeSystemTime>().Zone = Zone("Asia/Tokyo"));

        ui.Find("It is 21:00");
        ui.Find("21:00:00");
        ui.VerifyGlass();
    }

    [Fact]
    public void The_stored_trail_follows_a_new_zone_while_another_page_covers_it()
    {
        using var ui = Open<AuditPage>();
        ui.Run(() => ui.Service<AuditTrail>().Add("Door", "shut", "open"));
        ui.Run(() => ui.Screen.Navigator.Push<DateTimePage>());

        ui.Run(() => ui.Service<FakeSystemTime>().Zone = Zone("Asia/Tokyo"));
        ui.Tap("Back");

        var times = ui.FindAll<Label>().Select(label => label.Text).ToList();
        Assert.Contains(times, text => text.StartsWith("21:00:0", StringComparison.Ordinal));
        Assert.DoesNotContain(times, text => text.StartsWith("12:00:0", StringComparison.Ordinal));
    }

    [Fact]
    public void A_trend_follows_a_new_zone_as_if_it_had_started_in_it()
    {
        using var moved = ShowTrend();
        using var unmoved = ShowTrend();
        using var reference = ShowTrend(Zone("Asia/Tokyo"));

        moved.Run(() => moved.Service<FakeSystemTime>().Zone = Zone("Asia/Tokyo"));
        moved.Advance(TimeSpan.FromMilliseconds(100));
        unmoved.Advance(TimeSpan.FromMilliseconds(100));
        reference.Advance(TimeSpan.FromMilliseconds(100));

        Assert.False(unmoved.Capture().Pixels.SequenceEqual(moved.Capture().Pixels));
        Assert.True(reference.Capture().Pixels.SequenceEqual(moved.Capture().Pixels));
    }

    [Fact]
    public void The_font_has_the_letters_of_every_place_in_every_language()
    {
        using var table = new StreamReader(typeof(Zones).Assembly.GetManifestResourceStream("Places.tsv"));
        var letters = table.ReadToEnd().Distinct().Where(letter => !char.IsControl(letter));

        Assert.DoesNotContain(letters, letter => !Font.Default.FirstFace(FontWeight.Regular).Covers([letter]));
    }

    [Fact]
    public async Task Outside_the_harness_the_fake_keeps_its_zone_and_its_time_to_itself()
    {
        var computer = new FakeTimeProvider(Noon);
        var fake = new FakeSystemTime(computer);
        await Assert.ThrowsAsync<SystemServiceException>(() => fake.SetTimeAsync(Noon.AddDays(1), TestEnds));

        await fake.SetNetworkTimeAsync(false, TestEnds);
        await fake.SetZoneAsync(Zone("Asia/Tokyo"), TestEnds);
        await fake.SetTimeAsync(Noon.AddDays(1), TestEnds);

        Assert.Equal(new DateTime(2027, 5, 5, 21, 0, 0), fake.Now.DateTime);
        Assert.Equal(Noon.DateTime, computer.GetLocalNow().DateTime);
    }

    private static UiHarness ShowTrend(TimeZoneInfo zone = null)
    {
        var ui = Start(_ => new Label("Oven"));
        ui.Time.SetLocalTimeZone(zone ?? TimeZoneInfo.Utc);
        var chart = new TrendChart { Span = TimeSpan.FromHours(6), TimeLabels = TimeLabels.Clock };
        ui.Run(() => ui.Screen.Content = new Page { Content = chart });
        return ui;
    }
}
