using System.Globalization;

namespace Tft28.Ui.Tests.Widgets;

public class PickerTests
{
    [Fact]
    public void The_day_follows_the_months_length_and_comes_back()
    {
        var picker = new DatePicker { Value = new(2024, 1, 31) };
        var dates = new List<DateOnly>();
        picker.ValueChanged += (_, date) => dates.Add(date);
        using var ui = UiHarness.Show(new Column { picker });

        TapNext(ui, "Month");
        TapNext(ui, "Year");
        TapNext(ui, "Month");
        TapNext(ui, "Day");

        Assert.Equal([new(2024, 2, 29), new(2025, 2, 28), new(2025, 3, 31), new(2025, 3, 1)], dates);
    }

    [Fact]
    public void The_knob_cannot_take_a_date_past_its_limits()
    {
        var picker = new DatePicker
        {
            Minimum = new(2024, 3, 10),
            Maximum = new(2025, 2, 5),
            Value = DateOnly.MinValue,
        };
        using var ui = UiHarness.Show(new Column { picker });
        Assert.Equal((DateOnly.MinValue, "Mar 10 2024"), (picker.Value, Fields(ui)));

        Edit(ui, "Day", -3);
        Edit(ui, "Day", 2);
        Assert.Equal(new(2024, 3, 12), picker.Value);

        Edit(ui, "Year", 5);
        Edit(ui, "Month", 3);
        Assert.Equal(new(2025, 2, 5), picker.Value);
    }

    [Theory]
    [InlineData("en-US", "Month Day Year", "Oct")]
    [InlineData("de-DE", "Day Month Year", "Okt")]
    [InlineData("ja-JP", "Year Month Day", "10月")]
    [InlineData("ar-SA", "Day Month Year", "أكتوبر")]
    [InlineData("fa-IR", "Year Month Day", "اکتبر")]
    [InlineData("th-TH", "Day Month Year", "ต.ค.")]
    public void A_date_has_the_cultures_order_and_its_names_for_the_gregorian_months(
        string culture,
        string order,
        string october
    )
    {
        var picker = new DatePicker { Minimum = DateOnly.MinValue, Value = new(1, 10, 5) };
        using var ui = UiHarness.Show(new Column { picker });

        ui.Run(() => ui.Screen.Culture = new CultureInfo(culture));

        Assert.Equal(order, string.Join(' ', ui.FindAll<Roller<int>>().Select(roller => roller.Name)));
        Assert.Equal((october, "1"), (ui.Find("Month").Describe().Text, ui.Find("Year").Describe().Text));
        Assert.Contains("10", picker.Describe().Text);
    }

    [Theory]
    [InlineData("HH:mm", 0, "00 05")]
    [InlineData("H 'h' mm", 15, "15 05")]
    [InlineData("h:mm tt", 0, "12 05 AM")]
    [InlineData("h:mm tt", 12, "12 05 PM")]
    [InlineData("tt h:mm", 15, "PM 3 05")]
    public void A_time_is_on_the_cultures_clock(string pattern, int hour, string shown)
    {
        using var ui = UiHarness.Show(new Column { new TimePicker { Value = new(hour, 5) } }, Clock(pattern));

        Assert.Equal(shown, Fields(ui));
    }

    [Fact]
    public void A_time_is_set_by_finger_and_knob_to_just_what_the_rollers_show()
    {
        var picker = new TimePicker { Value = new(11, 52, 30), MinuteStep = 15 };
        using var ui = UiHarness.Show(new Column { picker }, Clock("h:mm tt"));

        TapNext(ui, "Half");
        Assert.Equal(new(23, 45), picker.Value);

        Edit(ui, "Minute", 2);
        Edit(ui, "Hour", 1);
        Assert.Equal((new TimeOnly(12, 15), "12 15 PM"), (picker.Value, Fields(ui)));
    }

    [Fact]
    public void A_duration_stays_within_its_maximum()
    {
        var picker = new DurationPicker { Value = new(0, 45, 20), Maximum = new(1, 30, 0) };
        using var ui = UiHarness.Show(new Column { picker });

        var box = ui.Find("Seconds").Bounds;
        TapNext(ui, "Hours");
        Assert.Equal((new TimeSpan(1, 30, 0), box), (picker.Value, ui.Find("Seconds").Bounds));

        Edit(ui, "Minutes", -1);
        Edit(ui, "Seconds", -1);
        Assert.Equal(new(1, 29, 59), picker.Value);

        picker.Maximum = TimeSpan.FromMinutes(10);
        picker.Value = TimeSpan.MinValue;
        Assert.Equal("0 min 0 s", Fields(ui));
    }

    [Fact]
    public void Impossible_settings_are_refused_with_the_remedy()
    {
        var minuteStepError = Assert.Throws<ArgumentOutOfRangeException>(() => new TimePicker { MinuteStep = 7 });
        Assert.Contains("divisor of 60", minuteStepError.Message);
        var maximumError = Assert.Throws<ArgumentOutOfRangeException>(() =>
            new DurationPicker { Maximum = TimeSpan.MaxValue }
        );
        Assert.Contains("9999 hours", maximumError.Message);
        var visibleRowsError = Assert.Throws<ArgumentOutOfRangeException>(() => new Roller<int> { VisibleRows = 0 });
        Assert.Contains("1 to 9", visibleRowsError.Message);
    }

    private static HarnessOptions Clock(string pattern) =>
        new() { Culture = new CultureInfo("") { DateTimeFormat = { ShortTimePattern = pattern } } };

    private static string Fields(UiHarness ui) =>
        string.Join(' ', ui.FindAll<Roller<int>>().Select(roller => roller.Describe().Text));

    private static void TapNext(UiHarness ui, string field) =>
        ui.Tap(ui.Find(field).ScreenBounds.Center + new Point(0, 44));

    private static void Edit(UiHarness ui, string field, int detents)
    {
        ui.TurnTo(field);
        ui.PressKey();
        ui.Turn(detents);
        ui.PressKey();
    }
}
