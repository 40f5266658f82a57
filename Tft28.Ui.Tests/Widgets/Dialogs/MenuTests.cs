namespace Tft28.Ui.Tests.Widgets;

public class MenuTests
{
    private readonly Journal _journal = [];

    [Fact]
    public void A_long_menu_is_operated_by_finger_and_by_knob()
    {
        var menu = new Menu { "Heading" };
        var sound = new Switch();
        foreach (var i in Enumerable.Range(0, 20))
        {
            menu.Add(new MenuItem($"Item {i}", () => _journal.Add($"{i}")));
        }

        menu.Add(new SettingRow("Sound", sound));
        using var ui = UiHarness.Show(new Page { Content = menu });

        ui.Tap("Item 1");
        var error = Assert.Throws<UiTestException>(() => ui.Tap("Item 19"));
        Assert.Contains("out of sight", error.Message);
        ui.TurnTo("Sound");
        ui.PressKey();
        ui.Tap("Item 19");

        _journal.Expect("1", "19");
        Assert.True(sound.Value);
    }

    [Fact]
    public void A_tap_on_a_settings_name_toggles_its_switch_once_unless_that_is_disabled()
    {
        var sound = new Switch();
        var changes = 0;
        sound.ValueChanged += (_, _) => changes++;
        using var ui = UiHarness.Show(new Page { Content = new Menu { new SettingRow("Sound", sound) } });

        ui.Tap(new Point(30, 30));
        ui.Tap(sound);
        sound.IsEnabled = false;
        ui.Tap(new Point(30, 30));

        Assert.Equal((2, false), (changes, sound.Value));
    }

    [Fact]
    public void A_busy_row_spins_unless_it_waits_for_a_dialog()
    {
        var gate = new TaskCompletionSource();
        using var ui = UiHarness.Show(new Page { Content = new Menu { new MenuItem("Scan", () => gate.Task) } });

        ui.Tap("Scan");
        ui.Advance(Ms(300));
        Assert.Single(ui.FindAll<Spinner>());
        ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("Wait")));
        ui.Advance(Ms(300));
        var sent = ui.Advance(Ms(1000));
        Assert.Equal(0, sent.Bytes);

        ui.Run(gate.SetResult);
        Assert.False(ui.Find<MenuItem>().IsBusy);
    }

    [Theory]
    [InlineData(Rotation.None, true)]
    [InlineData(Rotation.Clockwise90, false)]
    public void A_setting_goes_beneath_its_name_only_where_both_do_not_fit(Rotation rotation, bool isStacked)
    {
        var row = new SettingRow("Brightness", new Slider()) { Icon = Icons.Brightness };
        using var ui = UiHarness.Show(new Page { Content = new Menu { row } }, new() { Rotation = rotation });

        Assert.Equal(isStacked, row.Editor.Bounds.Y > 20);
        Assert.Equal(0, row.Editor.Overflow);
    }
}
