namespace Tft28.Ui.Tests.Core;

/// <summary>With nothing changed no frame runs and no pixel is sent, and a steady frame allocates nothing.</summary>
public class IdlePromiseTests
{
    [Theory]
    [InlineData(TouchController.Ft6336)]
    [InlineData(TouchController.Xpt2046)]
    public void A_still_screen_runs_no_frame_and_sends_nothing(TouchController chip)
    {
        var same = new Label("same");
        var hidden = new Label { Number = 0, IsVisible = false };
        same.Every(Ms(100), () =>
        {
            hidden.Number++;
            same.Text = "same";
        });
        using var ui = UiHarness.Show(new Column { same, hidden, new Button("Start"), new Slider() }, With(chip));
        ui.Tap("Start");
        var frames = ui.Screen.FrameCount;
        var touchTransfers = ui.Module.Wires.TouchTransfers;

        var sent = ui.Advance(TimeSpan.FromSeconds(60));

        Assert.Equal((default, frames, touchTransfers), (sent, ui.Screen.FrameCount, ui.Module.Wires.TouchTransfers));
        Assert.True(hidden.Number >= 600);
    }

    [Fact]
    public void With_nothing_to_do_the_steps_have_no_deadline()
    {
        var options = With(TouchController.Xpt2046);
        var rig = new Rig(options);
        var touch = Hardware.CreateTouch(options, rig.Module.Ports, rig.Display.Size);
        using var stepper = new ScreenStepper(
            new Screen(rig.Display, touch, rig.Clock) { Content = new Button("Start") }
        );

        stepper.Step();

        Assert.Equal(Clock.Never, stepper.Step());
        Assert.True(rig.Module.IsLit);
    }

    [Theory]
    [InlineData(TouchController.Ft6336)]
    [InlineData(TouchController.Xpt2046)]
    public void A_steady_frame_with_a_binding_a_timer_a_changing_layout_and_a_dragging_finger_allocates_nothing(
        TouchController chip
    )
    {
        var meter = new Meter();
        var bar = new ProgressBar { Grow = 1 };
        var slider = new Slider();
        var reading = new Label { Format = "0.00 V" }.Bind(meter, (label, m) => label.Number = m.Volts);
        bar.Every(Ms(16), () => bar.Value = (bar.Value + 7) % 100);
        slider.ValueChanged += (_, value) => meter.Volts = value * 3;
        using var ui = UiHarness.Show(
            new Card
            {
                slider,
                new Row { reading, bar },
            },
            With(chip)
        );
        ui.Press(slider);
        Sweep();
        var frames = ui.Screen.FrameCount;
        var before = GC.GetAllocatedBytesForCurrentThread();

        Sweep();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(ui.Screen.FrameCount - frames, 300, 1000);

        void Sweep()
        {
            for (var i = 0; i < 400; i++)
            {
                ui.Module.Touch(new(20 + Math.Abs(((i + 100) % 400) - 200), 30));
                ui.Advance(Ms(17));
            }
        }
    }
}
