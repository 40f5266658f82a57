namespace Tft28.Ui.Tests.Core;

public sealed class FreshRenderTests
{
    [Fact]
    public void A_post_from_another_thread_does_not_bar_a_fresh_render_but_a_changed_widget_does()
    {
        var label = new Label("Before");
        var screen = new Screen(new MemoryDisplay(new(120, 120))) { Content = label };
        using var stepper = new ScreenStepper(screen);
        stepper.Step();
        var before = stepper.RenderFromScratch();

        var thread = new Thread(() => screen.Post(() => label.Text = "After"));
        thread.Start();
        thread.Join();
        Assert.Equal(before, stepper.RenderFromScratch());

        stepper.Run(() => label.Text = "After");
        Assert.Throws<InvalidOperationException>(stepper.RenderFromScratch);
    }
}
