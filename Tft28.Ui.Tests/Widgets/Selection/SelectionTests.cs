using System.Collections.ObjectModel;
using System.Globalization;

namespace Tft28.Ui.Tests.Widgets;

public class SelectionTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_toggle_is_turned_by_a_tap_anywhere_on_its_row_or_by_the_knob(bool isSwitch)
    {
        Toggle toggle = isSwitch ? new Switch("Sound") : new CheckBox("Sound");
        var values = TypingRig.Changes(toggle);
        using var ui = UiHarness.Show(new Column { toggle });

        ui.Tap(new Point(2, 20));
        ui.Tap(new Point(237, 20));
        ui.TurnTo("Sound");
        ui.PressKey();
        Assert.Equal(new(WidgetRole.Toggle, "Sound", 1), toggle.Describe());
        toggle.Value = false;

        Assert.Equal([true, false, true], values);
    }

    [Fact]
    public void A_switch_that_its_source_refuses_goes_back()
    {
        var toggle = new Switch().BindValue(new Meter(), m => m.Volts > 0, (_, _) => { });
        using var ui = UiHarness.Show(toggle);
        var before = ui.Capture();

        ui.Tap(toggle);

        Assert.False(toggle.Value);
        Assert.Equal(before, ui.Capture());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_group_chooses_what_is_tapped_or_pressed_and_not_what_the_knob_passes(bool isRadio)
    {
        var group = Group(isRadio);
        group.Items = ["Off", "Slow", "Fast"];
        var values = TypingRig.Changes(group);
        using var ui = UiHarness.Show(new Column { group });
        Assert.Empty(Chosen(ui));

        ui.Tap("Off");
        ui.Tap("Off");
        ui.TurnTo("Fast");
        ui.PressKey();
        ui.PressKey(isRadio ? Key.Up : Key.Left);
        ui.PressKey();
        Assert.Equal(["Off", "Fast", "Slow"], values);
        Assert.Equal(["Slow"], Chosen(ui));

        group.Value = "Absent";
        Assert.Empty(Chosen(ui));
        Assert.Equal((3, "Absent"), (values.Count, group.Value));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_group_follows_its_collection_and_keeps_the_choice_and_the_focus_on_their_items(bool isRadio)
    {
        var group = Group(isRadio);
        var items = new ObservableCollection<string> { "A", "B" };
        group.Items = items;
        group.Value = "B";
        using var ui = UiHarness.Show(new Column { group });
        ui.TurnTo("B");

        ui.Run(() => items.Insert(0, null));
        Assert.Equal(["", "A", "B"], ui.FindAll<Toggle>().Select(option => option.Text));
        Assert.Equal(("B", "B"), (Chosen(ui).Single(), ui.Screen.Focus.Describe().Text));

        ui.Run(items.Clear);
        Assert.Empty(ui.FindAll<Toggle>());
    }

    [Fact]
    public void Items_are_shown_in_the_screens_culture_of_the_moment()
    {
        using var ui = UiHarness.Show(new Segments<double> { Items = [0.5, 1.5] });

        ui.Run(() => ui.Screen.Culture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } });

        Assert.Equal(["0,5", "1,5"], ui.FindAll<Toggle>().Select(option => option.Text));
    }

    [Fact]
    public void A_group_refuses_a_long_list()
    {
        var itemsError = Assert.Throws<ArgumentOutOfRangeException>(() => new RadioGroup<int> { Items = new int[65] });
        Assert.Contains("Use a Roller", itemsError.Message);
    }

    private static Chooser<string> Group(bool isRadio) => isRadio ? new RadioGroup<string>() : new Segments<string>();

    private static string[] Chosen(UiHarness ui) =>
        [.. ui.FindAll<Toggle>().Where(option => option.Value).Select(option => option.Text)];
}
