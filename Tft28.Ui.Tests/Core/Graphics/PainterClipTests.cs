namespace Tft28.Ui.Tests.Core;

public class PainterClipTests
{
    [Fact]
    public void A_clip_inside_another_keeps_to_both_and_each_ends_with_its_scope()
    {
        using var ui = UiHarness.Show(new Page { Padding = 0, Content = new Clipped() });

        var picture = ui.Capture();
        var row = ((int[])[5, 15, 25, 35]).Select(x => picture[new(x, 5)]);

        Assert.Equal([Clipped.Green, Clipped.Red, ui.Theme.Background, Color.White], row);
        ui.VerifyGlass();
    }

    private sealed class Clipped : Widget
    {
        public static Color Red => new(255, 0, 0);

        public static Color Green => new(0, 255, 0);

        protected override void Paint(Painter painter)
        {
            using (painter.Clip(new(0, 0, 20, 10)))
            {
                using (painter.Clip(new(10, 0, 20, 10)))
                {
                    painter.FillRect(LocalBounds, Red);
                }

                painter.FillRect(new(0, 0, 10, 10), Green);
            }

            painter.FillRect(new(30, 0, 10, 10), Color.White);
        }
    }
}
