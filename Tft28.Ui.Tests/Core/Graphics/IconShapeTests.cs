namespace Tft28.Ui.Tests.Core;

public sealed class IconShapeTests
{
    [Theory]
    [InlineData(FlowDirection.LeftToRight)]
    [InlineData(FlowDirection.RightToLeft)]
    public void A_path_in_the_box_of_Material_Symbols_is_drawn(FlowDirection direction)
    {
        var usual = Render(new IconShape("M80 160H480V800H80z", 960, mirrors: true), direction);

        var symbol = Render(new IconShape("M80-800H480V-160H80z", 960, mirrors: true), direction);

        Assert.Equal(usual, symbol);
        Assert.Equal(Red, symbol[new(direction == FlowDirection.LeftToRight ? 6 : 18, 12)]);
    }

    [Theory]
    [InlineData("M5 12h14M12 5v14", "only lines")]
    [InlineData("M18 6 6 18M6 6l12 12", "only lines")]
    [InlineData("M3.3 4.1 20.2 11.7", "only lines")]
    [InlineData("M80-800H480V-160H80z", "from 80,-800 to 480,-160")]
    [InlineData("M100 100H400V400H100z", "Give the side of the SVG's viewBox")]
    [InlineData("M0 0H.01V.01H0z", "Give the side of the SVG's viewBox")]
    public void A_path_that_would_draw_nothing_is_refused_with_the_cause(string data, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => new IconShape(data)).Message);

    [Fact]
    public void A_thin_filled_line_is_an_icon() =>
        Assert.NotEqual(Color.Black, Render(new IconShape("M2 12H22V12.2H2z"), FlowDirection.LeftToRight)[new(12, 12)]);

    [Fact]
    public void Icons_of_the_same_path_share_a_raster_and_find_it_without_allocating()
    {
        using var caches = new RenderCaches();
        var raster = caches.Icon(new IconShape("M4 4h16v16H4z"), 24, isMirrored: false);
        var twin = new IconShape("M4 4h16v16H4z");
        caches.Icon(twin, 24, isMirrored: false);

        var before = GC.GetAllocatedBytesForCurrentThread();
        var found = caches.Icon(twin, 24, isMirrored: false);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Same(raster, found);
        Assert.Equal(0, allocated);
    }

    [Theory]
    [InlineData("M4 4h16v15H4z", 24, false)]
    [InlineData("M4 4h16v16H4z", 32, false)]
    [InlineData("M4 4h16v16H4z", 24, true)]
    public void Another_path_or_view_box_or_fill_rule_has_its_own_raster(string data, double viewBox, bool isEvenOdd)
    {
        using var caches = new RenderCaches();
        var raster = caches.Icon(new IconShape("M4 4h16v16H4z"), 24, isMirrored: false);

        var other = caches.Icon(new IconShape(data, viewBox, isEvenOdd: isEvenOdd), 24, isMirrored: false);

        Assert.NotSame(raster, other);
    }

    private static Snapshot Render(IconShape shape, FlowDirection direction) =>
        Sketch.Render(new Icon(shape) { Foreground = Red, Direction = direction }, new(24, 24));
}
