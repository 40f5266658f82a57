using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing.Kilns;

public sealed class SettingsBindingTests
{
    [Fact]
    public void A_switch_and_its_setting_follow_each_other()
    {
        using var kiln = new Kiln();
        var beeps = new Switch("Beep").BindSetting(kiln.Settings, s => s.Beeps, (s, on) => s with { Beeps = on });
        Show(kiln, beeps);

        kiln.Ui.Tap(beeps);
        Assert.False(kiln.Settings.Value.Beeps);
        kiln.Ui.Run(kiln.Settings.Reset);

        Assert.True(beeps.Value);
        Assert.Equal(["Beeps: true > false", "Beeps: false > true"], kiln.Trail());
    }

    [Fact]
    public void A_long_drag_applies_as_it_goes_and_gives_one_entry_whatever_else_changes_meanwhile()
    {
        using var kiln = new Kiln();
        var slider = ShowSlider(kiln);
        var seen = new HashSet<double>();

        for (var x = 120; x >= 0; x -= 10)
        {
            kiln.Ui.Press(new Point(x, slider.ScreenBounds.Center.Y));
            kiln.Settings.Change(s => s with { Limit = s.Limit + 1 });
            kiln.Ui.Advance(TimeSpan.FromMilliseconds(300));
            seen.Add(kiln.Settings.Value.Volume);
        }

        kiln.Ui.Release();
        kiln.Restart();

        Assert.InRange(seen.Count, 8, 13);
        Assert.Equal((0, 913), (kiln.Settings.Value.Volume, kiln.Settings.Value.Limit));
        Assert.Equal(["Volume: 50 > 0"], kiln.Trail().Where(line => !line.StartsWith('L')));
    }

    [Fact]
    public void A_drag_stops_at_the_last_value_that_is_allowed_and_says_why()
    {
        using var kiln = new Kiln();
        var slider = ShowSlider(kiln);
        var y = slider.ScreenBounds.Center.Y;

        kiln.Ui.Swipe(new(120, y), new(239, y), TimeSpan.FromSeconds(2));

        Assert.Equal((80, 80), (slider.Value, kiln.Settings.Value.Volume));
        Assert.Equal("That is too high", kiln.Ui.Find<Toast>().Text);
        Assert.Equal(["Volume: 50 > 80"], kiln.Trail());
    }

    [Fact]
    public void Turns_of_the_knob_that_the_stop_cuts_short_are_saved_as_one_change()
    {
        using var kiln = new Kiln();
        kiln.Ui.TurnTo(ShowSlider(kiln));
        kiln.Ui.PressKey();

        kiln.Ui.Turn(-3);
        kiln.Restart();

        Assert.Equal(35, kiln.Settings.Value.Volume);
        Assert.Equal(["Volume: 50 > 35"], kiln.Trail());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_set_point_gives_one_entry_and_none_for_a_value_that_is_refused(bool hasCommand)
    {
        using var kiln = new Kiln();
        var limit = new SetPoint("Highest") { Maximum = 2000 };
        if (hasCommand)
        {
            limit.Bind(kiln.Settings, (point, s) => point.Value = s.Value.Limit);
            limit.Command = (value, _) =>
            {
                kiln.Settings.Change(s => s with { Limit = value });
                return Task.CompletedTask;
            };
        }
        else
        {
            limit.BindSetting(kiln.Settings, s => s.Limit, (s, value) => s with { Limit = value });
        }

        Show(kiln, limit);
        foreach (var number in new[] { "1000", "1500" })
        {
            kiln.Ui.Tap(limit);
            kiln.Ui.Type(number);
            kiln.Ui.PressKey();
        }

        Assert.Equal((1000, 1000), (limit.Value, kiln.Settings.Value.Limit));
        Assert.Equal("That is too high", kiln.Ui.Find<Toast>().Text);
        Assert.Equal(["Limit Highest: 900 > 1000"], kiln.Trail());
    }

    private static Slider ShowSlider(Kiln kiln)
    {
        var slider = new Slider { Step = 5 };
        Show(kiln, slider.BindSetting(kiln.Settings, s => s.Volume, (s, volume) => s with { Volume = volume }));
        return slider;
    }

    private static void Show(Kiln kiln, Widget widget) =>
        kiln.Ui.Run(() => kiln.Ui.Screen.Content = new Page { Content = new Column { widget } });
}
