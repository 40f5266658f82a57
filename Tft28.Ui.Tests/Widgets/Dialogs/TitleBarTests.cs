namespace Tft28.Ui.Tests.Widgets;

public class TitleBarTests
{
    [Fact]
    public void A_title_bar_goes_back_by_finger_and_by_knob_and_has_no_button_on_the_first_page()
    {
        using var ui = UiHarness.Show(new Page { Header = new TitleBar("First") });
        Assert.Empty(ui.FindAll<Button>());
        ui.Run(() => ui.Screen.Navigator.Push(new Page { Header = new TitleBar("Second") }));
        ui.Run(() => ui.Screen.Navigator.Push(new Page { Header = new TitleBar("Third") }));

        ui.Tap("Back");
        ui.Find("Second");
        ui.TurnTo("Back");
        ui.PressKey();

        Assert.Single(ui.Screen.Navigator.Pages);
    }

    [Fact]
    public void A_title_bar_in_the_shell_has_a_back_button_while_there_is_a_page_to_go_back_to()
    {
        using var ui = UiHarness.Show(new Page());
        ui.Screen.Shell = new Shell { Top = new TitleBar("Shell") };
        ui.Run(() => ui.Screen.Navigator.Push(new Page()));

        ui.Tap("Back");

        Assert.Empty(ui.FindAll<Button>());
    }
}
