namespace Tft28.Ui.Tests.Core;

public class PainterClipTests
{
    [Fact]
    public void A_clip_inside_another_keeps_to_both_and_each_ends_with_its_scope()
    {
        var sketch = new Sketch(painter =>
        {
            using (painter.Clip(new(0, 0, 20, 10)))
            {
                using (painter.Clip(new(10, 0, 20, 10)))
                {
                    painter.FillRect(new(0, 0, 240, 320), Red);
                }

                painter.FillRect(new(0, 0, 10, 10), Green);
            }

            painter.FillRect(new(30, 0, 10, 10), Color.White);
        });
        using var ui = UiHarness.Show(new Page { Padding = 0, Content = sketch });

        var picture = ui.Capture();
        var row = ((int[])[5, 15, 25, 35]).Select(x => picture[new(x, 5)]);

        Assert.Equal([Green, Red, ui.Theme.Background, Color.White], row);
        ui.VerifyGlass();
    }
}
