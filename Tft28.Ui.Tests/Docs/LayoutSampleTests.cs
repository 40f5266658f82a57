namespace Tft28.Ui.Tests.Docs;

public class LayoutSampleTests
{
    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void The_same_page_fits_in_portrait_and_landscape(Rotation rotation)
    {
        var value = new Label { Number = 1450, Role = TextRole.Display };
        var unit = new Label("rpm") { Foreground = Brush.Muted };
        var reading = new Card
        {
            Children =
            {
                new Row
                {
                    Grow = 1,
                    Justify = Align.Center,
                    AlignsBaselines = true,
                    Children = { value, unit },
                },
            },
        };
        var presets = new Wrap
        {
            Margin = new(0, 8, 0, 0),
            Justify = Align.Stretch,
            Children = { new Button("Off"), new Button("Quiet"), new Button("Normal"), new Button("Full") },
        };

        var grid = new Grid { Columns = [Track.Auto, Track.Star()], Rows = [Track.Star()] };
        grid.Add(reading, new Cell(0, 0, ColumnSpan: 2));
        grid.Add(new Label("Speed"));
        grid.Add(new Slider { Value = 60 });
        grid.Add(new Label("Load"));
        grid.Add(new ProgressBar { Value = 35 });
        grid.Add(presets, new Cell(0, 3, ColumnSpan: 2));

        using var ui = UiHarness.Show(new Page { Content = grid }, new() { Rotation = rotation });
        Assert.All(ui.FindAll<Widget>(), widget => Assert.Equal(0, widget.Overflow));
        ui.MatchSnapshot($"{rotation:D}");
    }
}
