namespace Tft28.Ui.Tests.Widgets;

public class ButtonTests
{
    [Fact]
    public void A_button_lights_up_under_the_finger_and_clicks_once_as_it_lifts()
    {
        var clicks = 0;
        var button = new Button("", () => clicks++) { HorizontalAlignment = Align.Start, VerticalAlignment = Align.Start };
        using var ui = UiHarness.Show(button);
        var atRest = ui.Capture();

        ui.Press(button);
        Assert.Equal((0, ui.Theme.Accent.ToRgb565()), (clicks, ui.Capture()[button.Bounds.Center].ToRgb565()));
        ui.Release();

        Assert.Equal((1, new Size(44, 44)), (clicks, button.Bounds.Size));
        Assert.Equal(atRest, ui.Capture());
    }

    [Fact]
    public void An_async_action_runs_once_at_a_time_and_comes_back_to_the_ui_thread()
    {
        var (runs, label) = (0, new Label());
        var button = new Button("Save", async () =>
        {
            runs++;
            await Task.Delay(Ms(1000), label.Screen.Clock.Time);
            label.Text = "Saved";
        });
        using var ui = UiHarness.Show(new Column { button, label });

        ui.Tap(button);
        ui.Tap(button);
        Assert.True(button.IsBusy);

        // This finger lands while the button is busy, and lifts after.
        ui.Press(button);
        ui.Advance(Ms(1000));
        ui.Release();
        Assert.Equal((1, false, "Saved"), (runs, button.IsBusy, label.Text));

        ui.Tap(button);
        Assert.Equal(2, runs);
    }

    [Fact]
    public void An_async_actions_exception_is_reported_and_frees_the_button()
    {
        var gate = new TaskCompletionSource();
        var button = new Button("Save", () => gate.Task);
        using var ui = UiHarness.Show(button);
        ui.Tap(button);

        gate.SetException(new IOException("The disk is full."));

        Assert.Equal("Button \"Save\" threw: The disk is full.", Assert.Throws<UiTestException>(() => ui.Settle()).Message);
        Assert.False(button.IsBusy);
    }
}
