namespace Tft28.Ui.Tests.Widgets;

public class ToastTests
{
    private readonly Journal _journal = [];

    [Fact]
    public void A_toast_outlives_a_page_gives_way_to_the_next_and_goes_in_time_or_at_a_tap_that_does_nothing_else()
    {
        using var ui = UiHarness.Show(new Page());
        new Toast("One").Show(ui.Screen);
        ui.Run(() => ui.Screen.Navigator.Push(new Page { Content = Button("Beneath") }));
        Assert.Equal("One", ui.Find<Toast>().Text);

        new Toast("Two").Show(ui.Screen);
        ui.Advance(Ms(2900));
        Assert.Equal("Two", ui.Find<Toast>().Text);
        ui.Advance(Ms(200));
        Assert.Empty(ui.Screen.Overlays);

        new Toast("Three").Show(ui.Screen);
        ui.Tap("Three");
        Assert.Empty(ui.Screen.Overlays);
        _journal.Expect();
    }

    [Fact]
    public void A_toast_keeps_off_controls_and_readings_where_there_is_room()
    {
        var reading = new Readout
        {
            Value = 12,
            Grow = 1,
            VerticalAlignment = Align.Center,
        };
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Column { reading, Button("Stop") },
            }
        );

        ui.Run(() => new Toast("Saved").Show(ui.Screen));

        var toast = ui.Find<Toast>().ScreenBounds;
        Assert.False(toast.Intersects(reading.ScreenBounds) || toast.Intersects(ui.Find("Stop").ScreenBounds));
    }

    [Fact]
    public void A_toast_that_appears_under_a_finger_on_its_way_lets_that_tap_through()
    {
        using var ui = UiHarness.Show(new Page { Content = Button("Stop") });

        new Toast("Saved").Show(ui.Screen);
        ui.Advance(Ms(200));
        ui.Tap(ui.Find<Toast>().ScreenBounds.Center);

        _journal.Expect("Stop");
    }

    private Button Button(string text) => new(text, () => _journal.Add(text));
}
