namespace Tft28.Ui.Tests.Widgets;

public class MessageDialogTests
{
    [Theory]
    [InlineData("tap Erase", true)]
    [InlineData("tap Cancel", false)]
    [InlineData("press", false)]
    [InlineData("turn and press", true)]
    [InlineData("hold", false)]
    public async Task A_dialog_is_true_only_for_its_confirming_button(string how, bool answer)
    {
        using var ui = UiHarness.Show(new Page());
        ui.Turn(1);
        var result = ui.Screen.Navigator.Push(new MessageDialog("Sure?", confirm: "Erase")).ResultAsync();

        if (how.Split(' ') is ["tap", var button])
        {
            ui.Tap(button);
        }
        else
        {
            ui.Turn(how == "press" ? 0 : 1);
            ui.PressKey(hold: how == "hold" ? Ms(800) : null);
        }

        Assert.Equal(answer, await result);
    }

    [Fact]
    public void A_long_message_scrolls_and_leaves_the_button_in_reach()
    {
        using var ui = UiHarness.Show(new Page(), new() { Rotation = Rotation.Clockwise90 });
        ui.Run(() =>
            ui.Screen.Navigator.Push(
                new MessageDialog("Licence", string.Concat(Enumerable.Repeat("Many words. ", 100_000)))
            )
        );

        ui.Tap("OK");

        Assert.Single(ui.Screen.Navigator.Pages);
    }

    [Theory]
    [InlineData("Überschreiben", "Abbrechen")]
    [InlineData("Erase everything", "No")]
    [InlineData("Discard changes", "Keep editing")]
    public void A_dialogs_answers_are_never_cut_while_there_is_room_for_them(string confirm, string cancel)
    {
        using var ui = UiHarness.Show(new Page());

        ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("Sure?", "It cannot be undone.", confirm, cancel)));

        Assert.All(ui.FindAll<Button>(), button => Assert.Equal((default, 0), (button.TextFaults, button.Overflow)));
        Assert.True(ui.Find(confirm).ScreenBounds.Intersect(ui.Find(cancel).ScreenBounds).IsEmpty);
    }
}
