using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class AlarmShelvingTests
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    private readonly FakeTimeProvider _time = new(new DateTimeOffset(2026, 3, 9, 8, 15, 0, TimeSpan.Zero));
    private readonly AlarmCenter _center;
    private readonly Alarm _fan;
    private readonly Alarm _hot;

    public AlarmShelvingTests()
    {
        _center = new(_time);
        _fan = _center.Define("Fan slow", Severity.Warning);
        _hot = _center.Define("Too hot", Severity.Critical, latches: true);
    }

    [Fact]
    public void A_shelved_alarm_still_stands_but_wakes_nothing_and_comes_back_unacknowledged()
    {
        using var ui = UiHarness.Show(new Page(), new() { Time = _time });
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(_center)));
        ui.Run(() => ui.Screen.Care = new() { SleepAfter = Ms(1000) });
        _fan.Raise();
        ui.Find("Fan slow");
        _fan.Shelve(TimeSpan.FromSeconds(90));
        Assert.Empty(ui.FindAll<Label>("Fan slow"));
        ui.Advance(Ms(2000));

        _fan.Clear();
        _fan.Raise();
        ui.Advance(Ms(500));
        Assert.True(ui.Screen.IsAsleep);
        Assert.True(Assert.Single(_center.Standing).IsActive);
        _fan.Acknowledge();
        ui.Advance(Ms(88_000));

        Assert.False(ui.Screen.IsAsleep);
        Assert.False(_fan.IsShelved);
        Assert.False(_fan.State.IsAcknowledged);
        ui.Find("Fan slow");
        Assert.Equal(
            ["Raised", "Shelved 1 min 30 s", "Cleared", "Raised", "Acknowledged", "Unshelved"],
            _center.History.Entries.Reverse().Select(entry => $"{entry.Change} {entry.Detail}".Trim())
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_end_of_a_shelving_reads_the_same_whenever_its_row_is_laid_out(bool sharesTheScreensClock)
    {
        _fan.Shelve(21 * Hour);
        var list = new AlarmList(_center);
        using var ui = UiHarness.Show(list, sharesTheScreensClock ? new() { Time = _time } : new());

        ui.Advance(2 * Hour);

        ui.VerifyGlass();
        Assert.Single(ui.PaintedTexts(), text => text.StartsWith("Shelved until", StringComparison.Ordinal));
    }

    [Fact]
    public void Shelving_is_bounded_and_a_critical_alarm_must_allow_it()
    {
        Assert.Contains("MaxShelveTime", Assert.Throws<ArgumentOutOfRangeException>(() => _hot.Shelve(Hour)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => _fan.Shelve(25 * Hour));
        Assert.Throws<ArgumentOutOfRangeException>(() => _fan.Shelve(TimeSpan.Zero));
        Assert.Throws<ArgumentOutOfRangeException>(() => _fan.MaxShelveTime = TimeSpan.MaxValue);

        _fan.Shelve(Hour);
        _fan.Shelve(8 * Hour);
        _time.Advance(2 * Hour);
        Assert.Equal(6 * Hour, _fan.ShelveTimeLeft);
        _fan.MaxShelveTime = Hour;
        Assert.Equal(Hour, _fan.ShelveTimeLeft);
        _fan.MaxShelveTime = TimeSpan.Zero;

        Assert.Empty(_center.Shelved);
    }

    [Fact]
    public void The_list_offers_shelving_only_if_it_has_times_that_the_alarm_allows()
    {
        var list = new AlarmList(_center);
        using var ui = Show(list);
        _fan.Raise();
        _hot.Raise();

        ui.Tap("Fan slow");
        Assert.Empty(ui.FindAll<Button>("Shelve"));
        ui.Tap("Cancel");
        list.ShelveTimes = [Hour, 48 * Hour];
        ui.Tap("Too hot");
        Assert.Empty(ui.FindAll<Button>("Shelve"));
        ui.Tap("Cancel");
        ui.Tap("Fan slow");
        ui.Tap("Shelve");

        Assert.Empty(ui.FindAll<Label>("48 h"));
        ui.Find("1 h");
    }

    [Fact]
    public void The_knob_shelves_and_unshelves_and_the_log_names_the_user()
    {
        using var ui = Show(new AlarmList(_center) { ShelveTimes = [Hour] });
        ui.LogIn(AccessLevel.Operator, "Ada");
        _fan.Raise();

        Click("Fan slow", "Shelve", "1 h");
        _fan.Clear();
        ui.Advance(Ms(5000));
        ui.Find("Shelved until 09:15");
        Click("Fan slow", "Unshelve");

        ui.Find("No alarms");
        Assert.Equal(["Ada", null, "Ada", null], _center.History.Entries.Select(entry => entry.User));

        void Click(params string[] names)
        {
            foreach (var name in names)
            {
                ui.TurnTo(name);
                ui.PressKey();
            }
        }
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void The_steps_of_shelving_pass_the_audit_and_look_as_the_reference_shows_them(Rotation rotation)
    {
        _hot.Raise("92 °C");
        _fan.Raise("820 rpm");
        List<Snapshot> pictures = [];
        foreach (var theme in Looks.Themes)
        {
            var list = new AlarmList(_center) { ShelveTimes = [Hour / 4, Hour, 8 * Hour] };
            using var ui = Show(
                list,
                new()
                {
                    Time = _time,
                    Theme = theme,
                    Rotation = rotation,
                }
            );
            foreach (var name in new[] { "Fan slow", "Shelve", "1 h" })
            {
                ui.Tap(name);
                ui.Audit();
                pictures.Add(ui.Capture());
            }

            _fan.Unshelve();
        }

        Looks.Match(
            $"{rotation}",
            [
                [.. pictures.Take(3)],
            ]
        );
    }

    private UiHarness Show(AlarmList list, HarnessOptions options = null) =>
        UiHarness.Show(
            new Page
            {
                Header = new TitleBar("Alarms"),
                Content = list,
                Padding = 0,
            },
            options ?? new() { Time = _time }
        );
}
