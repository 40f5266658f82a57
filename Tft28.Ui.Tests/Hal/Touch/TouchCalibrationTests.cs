namespace Tft28.Ui.Tests.Hal;

public class TouchCalibrationTests
{
    [Fact]
    public void A_fit_undoes_swap_mirror_scale_and_skew()
    {
        Point[] targets = [new(20, 20), new(220, 20), new(120, 160), new(20, 300), new(220, 300)];

        var calibration = TouchCalibration.Fit([.. targets.Select(target => (Sense(target), target))]);

        Assert.All<Point>([new(0, 0), new(239, 319), new(77, 201)], point =>
            Assert.Equal(point, calibration.Apply(Sense(point)))
        );

        static Point Sense(Point p) => new(3900 - (11 * p.Y) + p.X, 250 + (15 * p.X) - (p.Y / 2));
    }

    [Theory]
    [InlineData(500, 500, 500, 500, 500, 500)]
    [InlineData(200, 200, 2000, 2000, 3800, 3800)]
    [InlineData(200, 200, 2000, 2012, 3800, 3795)]
    public void Readings_on_a_line_or_a_spot_are_refused(int x1, int y1, int x2, int y2, int x3, int y3)
    {
        var error = Assert.Throws<ArgumentException>(() =>
            TouchCalibration.Fit([(new(x1, y1), new(20, 20)), (new(x2, y2), new(220, 20)), (new(x3, y3), new(20, 300))])
        );

        Assert.Contains("different corners", error.Message);
    }
}
