namespace Tft28.Ui.Tests.Widgets;

public class ButtonTests
{
    [Fact]
    public void A_button_lights_up_under_the_finger_and_clicks_once_as_it_lifts()
    {
        var clicks = 0;
        var button = new Button("", () => clicks++)
        {
            HorizontalAlignment = Align.Start,
            VerticalAlignment = Align.Start,
        };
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
        var runs = 0;
        var label = new Label();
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

        var error = Assert.Throws<UiTestException>(() => ui.Settle());
        Assert.Equal("Button \"Save\" threw: The disk is full.", error.Message);
        Assert.False(button.IsBusy);
    }

    [Fact]
    public void The_knob_reaches_and_clicks_a_button_that_shows_only_its_icon()
    {
        var clicks = 0;
        var button = new Button("Settings", () => clicks++) { Icon = Icons.Settings, IsIconOnly = true };
        using var ui = UiHarness.Show(new Row { new Button("Other"), button });

        ui.TurnTo("Settings");
        ui.PressKey();

        Assert.Equal((1, 44), (clicks, button.Bounds.Width));
    }

    [Fact]
    public void A_quick_task_does_not_flash_and_a_slow_one_spins_in_a_small_area()
    {
        var gate = new TaskCompletionSource();
        var button = new Button("Save", () => gate.Task);
        using var ui = UiHarness.Show(new Column { button });
        var atRest = ui.Capture();

        ui.Tap(button);
        ui.Advance(Ms(100));
        Assert.Equal(atRest, ui.Capture());

        ui.Advance(Ms(300));
        var sent = ui.Advance(Ms(800));
        Assert.InRange(sent.Bytes, 1, 10 * 24 * 24 * 2);
        ui.VerifyGlass();

        ui.Run(gate.SetResult);
        Assert.Equal(atRest, ui.Capture());
        AssertNoFramesRun(ui);
    }

    [Fact]
    public void A_busy_button_runs_no_frames_behind_the_dialog_that_it_awaits_and_spins_afterwards()
    {
        var page = new Page();
        var dialog = new Page { Kind = PageKind.Dialog, Content = new Label("Sure?") };
        page.Content = new Column { new Button("Erase", async () =>
            {
                await page.Screen.Navigator.Push(dialog).ClosedAsync();
                await new TaskCompletionSource().Task;
            }) };
        using var ui = UiHarness.Show(page);

        ui.Tap("Erase");
        AssertNoFramesRun(ui);

        ui.PressKey(Key.Back);
        ui.Advance(Ms(400));
        var sent = ui.Advance(Ms(200));
        Assert.NotEqual(0, sent.Bytes);
    }

    [Fact]
    public void A_toggle_button_is_turned_by_finger_and_knob_and_code_raises_nothing()
    {
        var button = new ToggleButton("Output");
        var values = new List<bool>();
        button.ValueChanged += (_, value) => values.Add(value);
        using var ui = UiHarness.Show(button);

        ui.Tap(button);
        ui.TurnTo(button);
        ui.PressKey();
        button.Value = true;

        Assert.Equal([true, false], values);
    }

    private static void AssertNoFramesRun(UiHarness ui)
    {
        var frames = ui.Screen.FrameCount;
        ui.Advance(Ms(1000));
        Assert.Equal(frames, ui.Screen.FrameCount);
    }
}
