namespace Tft28.Ui.Tests.Core;

public class PacingTests
{
    [Fact]
    public void Timers_keep_their_rhythm_fire_once_after_a_stall_and_stop_with_their_widget()
    {
        var box = new Box();
        var ticks = new List<string>();
        using var ui = UiHarness.Show(box);
        var start = ui.Screen.Clock.Now;
        box.Every(Ms(1000), () => Note("every"));
        box.After(Ms(1500), () => Note("after"));
        box.After(Ms(100), () => Note("called off")).Dispose();

        ui.Advance(Ms(2100));
        ui.Time.Advance(Ms(100_000));
        ui.Advance(Ms(1000));
        ui.Screen.Content = null;
        ui.Advance(Ms(5000));

        Assert.Equal(["every 1000", "after 1500", "every 2000", "every 102100", "every 103000"], ticks);

        void Note(string name) => ticks.Add($"{name} {(ui.Screen.Clock.Now - start).TotalMilliseconds:F0}");
    }

    [Fact]
    public void Frames_are_paced_to_60_hz_and_the_first_after_a_pause_starts_at_once()
    {
        var label = new Label { Number = 0 };
        using var ui = UiHarness.Show(label);
        ui.Advance(Ms(100));
        var start = ui.Screen.Clock.Now;
        var frames = ui.Screen.FrameCount;

        ui.Run(() => label.Number++);
        Assert.Equal((start, frames + 1), (ui.Screen.Clock.Now, ui.Screen.FrameCount));

        label.Every(Ms(1), () => label.Number++);
        ui.Advance(Ms(999));
        Assert.Equal(frames + 61, ui.Screen.FrameCount);
    }
}
