namespace Tft28.Ui.Tests.Widgets;

public class HiddenSetPointTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_set_point_that_is_hidden_while_its_pad_is_open_takes_no_value(bool byItsPanel)
    {
        var point = new SetPoint("Speed");
        var panel = new Column { point };
        using var ui = UiHarness.Show(new Page { Content = panel });
        ui.Tap(point);
        ui.Tap("7");

        ui.Run(() => (byItsPanel ? panel : (Widget)point).IsVisible = false);
        ui.Tap("OK");

        Assert.Equal(0, point.Value);
        Assert.NotEmpty(ui.FindAll<Label>("Cannot be changed now"));
    }
}
