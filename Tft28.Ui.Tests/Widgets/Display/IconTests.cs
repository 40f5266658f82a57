namespace Tft28.Ui.Tests.Widgets;

public class IconTests
{
    [Fact]
    public void Every_embedded_icon_draws_something_of_its_own()
    {
        var icon = new Icon();
        using var ui = UiHarness.Show(icon);
        IconShape[] shapes =
        [
            null,
            .. typeof(Icons).GetProperties().Select(property => (IconShape)property.GetValue(null)),
        ];

        var pictures = new HashSet<Snapshot>();
        foreach (var shape in shapes)
        {
            icon.Shape = shape;
            pictures.Add(ui.Capture());
        }

        Assert.Equal(shapes.Length, pictures.Count);
    }

    [Theory]
    [InlineData("M0 0H12V24H0z", 24)]
    [InlineData("\uFEFF  m0,0\r\n\th256 v512\r\n\th-256 Z\r\n", 512)]
    [InlineData("M-99 -99H12V99H-99z", 24)]
    public void Path_data_is_scaled_to_the_icon_and_cut_at_its_box(string data, int viewBox)
    {
        using var ui = UiHarness.Show(
            new Stack
            {
                new Icon(new IconShape(data, viewBox)) { Foreground = Red, Position = new(10, 10) },
            }
        );
        var picture = ui.Capture();

        Assert.Equal(
            [false, true, true, false],
            new Point[] { new(9, 10), new(10, 10), new(21, 33), new(22, 33) }.Select(point => picture[point] == Red)
        );
    }

    [Theory]
    [InlineData("", "not SVG path data")]
    [InlineData("<svg><path d='M0 0h1v1z'/></svg>", "not the whole file")]
    [InlineData(null, "65536 is the limit")]
    public void What_is_not_path_data_is_refused(string data, string reason)
    {
        var error = Assert.Throws<FormatException>(() => new IconShape(data ?? new string('M', 1 << 20)));
        Assert.Contains(reason, error.Message);
    }

    [Fact]
    public void Damaged_path_data_is_refused_or_drawn_within_the_icon() =>
        Fuzz.Run(
            500,
            Fuzz.Utf8("M4 4h16v16H4z", "M12 2a10 10 0 1 0 .01 0zm-1 5c1 2 3 4 5 6s1 1 2 2q1 3 4 1t2 2l-3 4z"),
            data =>
                Fuzz.Accepts(
                    () => new IconShape(System.Text.Encoding.UTF8.GetString(data)),
                    shape =>
                    {
                        var picture = Core.Sketch.Render(
                            new Stack
                            {
                                new Icon(shape) { Foreground = Red, Position = new(1, 1) },
                            },
                            new(26, 26)
                        );
                        Assert.All(Enumerable.Range(0, 26), i =>
                            Assert.All([new Point(i, 0), new(i, 25), new(0, i), new(25, i)], edge =>
                                Assert.Equal(Color.Black, picture[edge])
                            )
                        );
                    },
                    (FormatException error) => Assert.Contains("not SVG path data", error.Message)
                )
        );
}
