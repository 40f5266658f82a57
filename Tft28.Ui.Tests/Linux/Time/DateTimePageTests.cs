using System.Globalization;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.Storing;
using static Tft28.Ui.Tests.SystemPages.ClockRig;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class DateTimePageTests : IDisposable
{
    private readonly UiHarness _ui = Open<DateTimePage>();

    private FakeSystemTime Fake => _ui.Service<FakeSystemTime>();

    private string[] Trail =>
        [
            .. _ui.AuditEntries()
                .Where(entry => entry.Kind == AuditKind.Other)
                .Select(entry => $"{entry.Subject}: {entry.From} > {entry.To}"),
        ];

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void The_page_and_what_it_opens_look_right()
    {
        _ui.Run(() => Fake.Zone = Zone("Europe/Berlin"));
        var synchronised = Inspect(_ui);
        OpenZones();
        _ui.Type("portu");
        _ui.Advance(TimeSpan.FromSeconds(1));
        var search = Inspect(_ui);
        _ui.Run(_ui.Screen.Navigator.Current.Close);
        _ui.Tap("NetworkTime");
        var byHand = Inspect(_ui);
        _ui.TapRow("Set the date");
        var date = Inspect(_ui);
        _ui.Tap("OK");
        _ui.SetClock(new(2027, 10, 31, 12, 0, 0, TimeSpan.Zero));
        EnterTime(2, 30);
        var repeated = Inspect(_ui);
        _ui.Tap("First (UTC+2)");
        _ui.Run(() => Fake.Problem = ServiceProblem.Missing);
        _ui.ScrollTo(_ui.Find<ServiceNotice>());
        var missing = Inspect(_ui);

        Looks.Match(
            "date-and-time",
            [
                [synchronised, search, byHand],
                [date, repeated, missing],
            ]
        );
    }

    [Fact]
    public void A_zone_is_found_by_its_country_and_only_the_fake_clock_takes_it()
    {
        var ofComputer = TimeZoneInfo.Local.Id;

        OpenZones();
        _ui.Type("nepal");
        _ui.Tap("Kathmandu");

        _ui.Find("17:45:00");
        _ui.Find("Kathmandu · UTC+5:45");
        Assert.Equal("Asia/Kathmandu", _ui.Time.LocalTimeZone.Id);
        Assert.Equal(ofComputer, TimeZoneInfo.Local.Id);
        Assert.Equal(["Time zone: UTC > Asia/Kathmandu"], Trail);
    }

    [Fact]
    public void With_the_knob_network_time_is_turned_off_and_the_date_is_set()
    {
        _ui.TurnTo("NetworkTime");
        _ui.PressKey();
        _ui.TurnTo("Set the date");
        _ui.PressKey();
        _ui.PressKey();
        _ui.Turn(2);
        _ui.PressKey();
        _ui.TurnTo("OK");
        _ui.PressKey();

        Assert.InRange(_ui.Time.GetUtcNow(), Noon.AddDays(2), Noon.AddDays(2).AddMinutes(1));
        Assert.Equal(
            ["Network time turned off:  > ", "Clock set by hand: 2027-05-04 12:00 +00:00 > 2027-05-06 12:00 +00:00"],
            Trail
        );
    }

    [Fact]
    public void A_time_that_the_clocks_skip_is_refused()
    {
        StartByHand("Europe/Berlin", "2027-03-28T12:00Z");

        EnterTime(2, 30);

        _ui.Find("On that day the clocks go forward, and skip 02:30.");
        Inspect(_ui);
        Assert.Empty(Trail);
    }

    [Theory]
    [InlineData("First (UTC+2)", 0)]
    [InlineData("Second (UTC+1)", 1)]
    public void Of_a_time_that_comes_twice_the_user_chooses_one(string row, int utcHour)
    {
        StartByHand("Europe/Berlin", "2027-10-31T12:00Z");

        EnterTime(2, 30);
        _ui.Tap(row);

        var now = _ui.Time.GetUtcNow();
        Assert.Equal((31, utcHour, 30), (now.Day, now.Hour, now.Minute));
    }

    [Fact]
    public void A_board_that_boots_in_1970_is_offered_a_recent_date()
    {
        StartByHand("UTC", "1970-01-01T00:01Z");

        _ui.TapRow("Set the date");
        _ui.Tap("OK");

        Assert.Equal(2020, _ui.Time.GetUtcNow().Year);
    }

    [Fact]
    public void A_forbidden_change_puts_the_switch_back_and_leaves_no_entry()
    {
        Fake.IsForbidden = true;

        _ui.Tap("NetworkTime");

        Assert.Contains(_ui.FindAll<Label>(), label => label.Text.Contains("allow", StringComparison.Ordinal));
        _ui.Tap("OK");
        Assert.True(_ui.Find<Switch>().Value);
        Assert.Empty(Trail);
    }

    [Fact]
    public void A_slow_change_holds_the_switch_and_is_recorded_after_the_page_has_closed()
    {
        Fake.Delay = TimeSpan.FromSeconds(20);

        _ui.Tap("NetworkTime");
        _ui.Advance(TimeSpan.FromSeconds(1));
        _ui.Tap("NetworkTime");
        Assert.False(_ui.Find<Switch>().Value);
        _ui.Tap("Back");
        _ui.Advance(Fake.Delay);

        _ui.WaitUntil(() => Trail.Length > 0);
        Assert.Equal(["Network time turned off:  > "], Trail);
    }

    [Theory]
    [InlineData("de-AT", "wien", "Wien", "14:00 · UTC+2 · Österreich")]
    [InlineData("uk", "київ", "Київ", "15:00 · UTC+3 · Україна")]
    [InlineData("el", "ελλαδα", "Αθήνα", "15:00 · UTC+3 · Ελλάδα")]
    [InlineData("sv", "17:45", "Kathmandu", "17:45 · UTC+5:45 · Nepal")]
    public void A_zone_is_found_in_the_users_language_or_by_its_time(
        string language,
        string typed,
        string city,
        string detail
    )
    {
        _ui.Run(() => _ui.Screen.Language = new CultureInfo(language));

        OpenZones();
        _ui.Type(typed);
        _ui.Find(detail);
        _ui.Tap(city);

        Assert.StartsWith($"{city} · UTC", _ui.Find<MenuItem>("Time zone").Hint);
    }

    [Fact]
    public void A_change_that_ends_after_a_log_out_is_recorded_with_its_user()
    {
        _ui.Run(() => _ui.Screen.Access.LogIn(new ScreenUser("Ada", AccessLevel.Supervisor)));
        Fake.Delay = TimeSpan.FromSeconds(5);

        _ui.Tap("NetworkTime");
        _ui.LogOut();
        _ui.Advance(Fake.Delay);

        _ui.WaitUntil(() => Trail.Length > 0);
        Assert.Equal("Ada", _ui.AuditEntries().Single(entry => entry.Subject == "Network time turned off").User);
    }

    [Fact]
    public void Network_time_says_that_it_waits_and_then_that_it_has_come()
    {
        StartByHand("UTC", "2027-05-04T12:00Z");

        _ui.Tap("NetworkTime");
        _ui.Find("Waiting for a time server");
        Assert.Empty(_ui.FindAll<MenuItem>("Set the time"));
        _ui.Run(() => Fake.NetworkTime = NetworkTime.Synchronized);

        _ui.Find("Synchronised");
    }

    [Theory]
    [InlineData("Time zone")]
    [InlineData("Set the time")]
    public void What_the_page_has_opened_closes_with_it_at_a_log_out(string row)
    {
        using var ui = Start(_ => new Label("Oven"), storage => storage.AddUsers());
        ui.Service<FakeSystemTime>().NetworkTime = NetworkTime.Off;
        ui.LogIn(AccessLevel.Administrator);
        ui.Run(() => ui.Screen.Navigator.Push<DateTimePage>());
        ui.TapRow(row);
        ui.WaitUntil(() => ui.Screen.Navigator.Current is not DateTimePage);

        ui.LogOut();

        Assert.Single(ui.Screen.Navigator.Pages);
    }

    private void StartByHand(string zone, string now)
    {
        _ui.SetClock(DateTimeOffset.Parse(now, CultureInfo.InvariantCulture));
        _ui.Run(() =>
        {
            Fake.NetworkTime = NetworkTime.Off;
            Fake.Zone = Zone(zone);
        });
    }

    private void OpenZones()
    {
        _ui.TapRow("Time zone");
        _ui.WaitUntil(() => _ui.Screen.Navigator.Current is not DateTimePage);
    }

    private void EnterTime(int hour, int minute)
    {
        _ui.TapRow("Set the time");
        var picker = _ui.Find<TimePicker>();
        _ui.Run(() => picker.Value = new TimeOnly(hour, minute));
        _ui.Tap("OK");
    }
}
