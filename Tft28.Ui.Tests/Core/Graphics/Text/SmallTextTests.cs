namespace Tft28.Ui.Tests.Core;

public class SmallTextTests
{
    [Theory]
    [InlineData(12)]
    [InlineData(13)]
    [InlineData(14)]
    [InlineData(16)]
    public void Every_upright_stem_has_a_pixel_of_full_ink_wherever_it_falls(int size)
    {
        // The letters' widths are no whole pixels, so the stems fall at every quarter of one.
        var label = new Label("l l l l l l l l l l l l") { Style = new(size), Foreground = Color.White };
        using var ui = UiHarness.Show(new Column { label });

        var row = Enumerable.Range(0, 240).Select(x => new Point(x, label.ScreenBounds.Center.Y));

        Assert.Equal(12, CountFullRuns(ui.Capture(), row));
    }

    [Theory]
    [InlineData(12)]
    [InlineData(13)]
    [InlineData(14)]
    [InlineData(16)]
    public void The_three_bars_of_an_E_each_have_a_row_of_full_ink(int size)
    {
        var label = new Label("E") { Style = new(size), Foreground = Color.White };
        using var ui = UiHarness.Show(new Column { label });

        var column = Enumerable.Range(0, 30).Select(y => new Point(label.ScreenBounds.X + (size / 3), y));

        Assert.Equal(3, CountFullRuns(ui.Capture(), column));
    }

    [Fact]
    public void Fitting_never_turns_an_outline_inside_out_or_moves_it_by_a_pixel()
    {
        var random = new Random(14);
        for (var round = 0; round < 300; round++)
        {
            var fitter = new StemFitter(size: random.Next(9, 18));
            for (var sides = random.Next(12); sides > 0; sides--)
            {
                fitter.AddSide(random.Next(-800, 200), random.Next(-600, 600));
            }

            fitter.Fit([0, -448, -597]);

            for (var at = -900; at < 300; at += 8)
            {
                Assert.InRange(fitter.Move(at) - at, -48, 48);
                Assert.True(fitter.Move(at + 8) >= fitter.Move(at), $"Round {round} folds at {at}.");
            }
        }
    }

    /// <summary>How often a line of pixels enters ink of 90 % or more.</summary>
    private static int CountFullRuns(Snapshot picture, IEnumerable<Point> line)
    {
        var isFull = line.Select(point => picture[point].G >= 230).ToList();
        return Enumerable.Range(1, isFull.Count - 1).Count(i => isFull[i] && !isFull[i - 1]);
    }
}
