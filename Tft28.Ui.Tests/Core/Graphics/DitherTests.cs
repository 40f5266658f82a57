namespace Tft28.Ui.Tests.Core;

public class DitherTests
{
    private static readonly Size Sheet = new(256, 8);

    [Theory]
    [InlineData(PixelFormat.Rgb565, 5, false)]
    [InlineData(PixelFormat.Rgb565, 5, true)]
    [InlineData(PixelFormat.Rgb666, 6, false)]
    [InlineData(PixelFormat.Rgb666, 6, true)]
    public void Dithering_cuts_the_mean_error_of_a_ramp(PixelFormat format, int bits, bool isPhoto)
    {
        var exact = Sketch.Render(Ramp(), Sheet);
        var dithered = Sketch.Render(Ramp(), Sheet, format);

        Assert.InRange(ErrorOf(dithered), 0, ErrorOf(exact) / 3);

        // The eye takes in a patch at a time.
        double ErrorOf(Snapshot painted) =>
            Enumerable
                .Range(0, Sheet.Width / 4)
                .Average(patch =>
                    Math.Abs(
                        Sketch
                            .PointsOf(new(patch * 4, 0, 4, 4))
                            .Average(point => Shown(painted[point].R, bits) - exact[point].R)
                    )
                );

        Widget Ramp()
        {
            var photo = new Bitmap(new(64, 1));
            photo.CopyFrom([.. Enumerable.Range(40, 64).Select(value => (byte)value)], PixelLayout.Gray8);
            return isPhoto
                ? new Image(photo) { Fit = ImageFit.Stretch }
                : new Stack { Background = Brush.Linear(new Color(40, 40, 40), new Color(104, 104, 104), 90) };
        }
    }

    [Theory]
    [InlineData(PixelFormat.Rgb565, 5, 6)]
    [InlineData(PixelFormat.Rgb666, 6, 6)]
    [InlineData(PixelFormat.Rgb888, 8, 8)]
    public void Every_flat_colour_that_the_panel_can_show_stays_exact(PixelFormat format, int bits, int greenBits)
    {
        var colors = Enumerable
            .Range(0, 256)
            .Select(value => new Color(Shown(value, bits), Shown(value, greenBits), Shown(255 - value, bits)))
            .ToList();
        var bands = new Sketch(painter =>
        {
            for (var i = 0; i < colors.Count; i++)
            {
                painter.FillRect(new(0, i * 4, 4, 4), Brush.Linear(colors[i], colors[i]));
            }
        });

        var picture = Sketch.Render(bands, new(4, 1024), format);

        Assert.All(Sketch.PointsOf(new(picture.Size)), point => Assert.Equal(colors[point.Y / 4], picture[point]));
    }

    [Fact]
    public void A_gradient_runs_from_its_first_colour_to_its_last_and_follows_the_theme()
    {
        var down = Sketch.Render(new Stack { Background = Brush.Linear(Brush.Accent, Red) }, new(9, 9));
        var left = Sketch.Render(
            new Stack { Background = Brush.Linear(Brush.Accent, Red, 270), ThemeOverride = _ => Theme.Light },
            new(9, 9)
        );
        var outwards = Sketch.Render(new Stack { Background = Brush.Radial(Green, Brush.None) }, new(9, 9));

        Assert.Equal((Theme.Dark.Accent, Red), (down[new(3, 0)], down[new(3, 8)]));
        Assert.Equal((Theme.Light.Accent, Red), (left[new(8, 3)], left[new(0, 3)]));
        Assert.Equal(
            (Green, new Color(0, 128, 0), Color.Black),
            (outwards[new(4, 4)], outwards[new(6, 4)], outwards[new(4, 8)])
        );
    }

    [Fact]
    public void A_moved_widget_keeps_its_dithered_pixels()
    {
        var card = At(
            new(20, 20, 90, 70),
            new Card
            {
                Background = Brush.Radial(Red, Brush.Surface),
                Shadow = new(8),
                Children = { new Label("Ramp") { Foreground = Brush.Linear(Green, Blue) } },
            }
        );
        using var ui = UiHarness.Show(new Stack { card }, new() { Theme = Theme.Light });
        var before = ui.Capture();

        ui.Run(() => card.Translation = new(13, 7));

        var after = ui.Capture();
        Assert.All(Sketch.PointsOf(card.Bounds.Inflate(8)), point =>
            Assert.Equal(before[point], after[point + card.Translation])
        );
    }

    [Fact]
    public void A_black_shadow_brightens_no_pixel_of_a_colour_that_the_panel_cannot_show()
    {
        using var ui = UiHarness.Show(
            new Stack
            {
                Background = Color.FromRgb(0x272727),
                Children = { At(new(50, 50, 60, 60), new Stack { Shadow = new(20) }) },
            }
        );

        var picture = ui.Capture();

        Assert.Equal(picture[default].R, Sketch.PointsOf(new(20, 20, 120, 120)).Max(point => picture[point].R));
        Assert.Equal(picture[default], picture[new(80, 80)]);
    }

    private static byte Shown(int value, int bits) => (byte)((value >> (8 - bits) << (8 - bits)) | (value >> bits));
}
