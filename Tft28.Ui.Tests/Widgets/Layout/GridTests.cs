namespace Tft28.Ui.Tests.Widgets;

public class GridTests
{
    [Fact]
    public void Fixed_auto_and_star_columns_divide_the_width_and_children_fill_them_row_by_row()
    {
        var grid = new Grid
        {
            Columns = [30, Track.Auto, Track.Star(), Track.Star(2)],
            Gap = 5,
            Padding = 10,
        };
        for (var i = 0; i < 6; i++)
        {
            grid.Add(new Box { Wanted = new(20 + i, 10 + i) });
        }

        using var ui = UiHarness.Show(grid);

        Assert.Equal(
            [
                new(10, 10, 30, 13),
                new(45, 10, 25, 13),
                new(75, 10, 50, 13),
                new(130, 10, 100, 13),
                new(10, 28, 30, 15),
                new(45, 28, 25, 15),
            ],
            grid.Children.Select(child => child.Bounds)
        );
        Assert.All(grid.Children.Cast<Box>(), box => Assert.Equal(1, box.Measures));
    }

    [Fact]
    public void A_span_covers_its_tracks_and_gaps_and_the_others_flow_around_it()
    {
        var tall = new Box { Wanted = new(20, 100) };
        var first = new Box();
        var hidden = new Box { IsVisible = false };
        var second = new Box();
        var grid = new Grid
        {
            Columns = [Track.Star(), Track.Star()],
            Rows = [Track.Auto, Track.Auto, Track.Star()],
            Children = { first, hidden, second },
        };
        grid.Add(tall, new Cell(0, 0, RowSpan: 2));

        using var ui = UiHarness.Show(grid);

        Assert.Equal(
            [new(0, 0, 116, 100), new(124, 0, 116, 20), new(0, 108, 116, 212)],
            new[] { tall.Bounds, first.Bounds, second.Bounds }
        );
    }

    [Fact]
    public void A_grid_that_is_not_stretched_makes_its_stars_equal_and_large_enough()
    {
        var grid = new Grid
        {
            Columns = [Track.Star(), Track.Star()],
            HorizontalAlignment = Align.Start,
            Children =
            {
                new Box(),
                new Box { Wanted = new(50, 20) },
            },
        };

        using var ui = UiHarness.Show(new Row { grid });

        Assert.Equal([50, 50], grid.Children.Select(child => child.Bounds.Width));
    }

    [Fact]
    public void A_child_can_be_moved_and_the_same_tracks_again_cost_no_frame()
    {
        var box = new Box(Red);
        var grid = new Grid { Columns = [40, 40], Children = { box } };
        using var ui = UiHarness.Show(grid);

        ui.Run(() => grid.Place(box, new Cell(1, 0)));
        var frames = ui.Screen.FrameCount;
        ui.Run(() => grid.Columns = [40, 40]);

        Assert.Equal((48, frames), (box.Bounds.X, ui.Screen.FrameCount));
        ui.VerifyGlass();
    }

    [Theory]
    [InlineData(-1, 0, 1, 1)]
    [InlineData(0, 0, 0, 1)]
    [InlineData(63, 0, 2, 1)]
    [InlineData(0, 1, 1, int.MaxValue)]
    public void An_impossible_cell_is_refused_before_the_child_is_added(int column, int row, int columns, int rows)
    {
        var grid = new Grid();

        var error = Assert.Throws<ArgumentOutOfRangeException>(() =>
            grid.Add(new Box(), new Cell(column, row, columns, rows))
        );

        Assert.Contains("64 columns and 4096 rows", error.Message);
        Assert.Empty(grid.Children);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_text_in_a_grid_ends_where_its_row_does(bool isStar)
    {
        var words = new Label(string.Join('\n', Enumerable.Range(0, 9)));
        var grid = new Grid
        {
            Rows = [isStar ? Track.Star() : 60, Track.Auto],
            Children =
            {
                words,
                new Box { Height = 252 },
            },
        };

        using var ui = UiHarness.Show(grid);

        Assert.Equal((60, TextFaults.Cut), (words.Bounds.Height, words.TextFaults));
    }

    [Fact]
    public void A_long_text_in_an_auto_column_wraps_before_it_squeezes_a_control_out_of_the_grid()
    {
        var words = new Label("Drehzahl des linken Lüfters");
        var slider = new Slider();

        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Grid { Columns = [Track.Auto, Track.Star()], Children = { words, slider } },
            }
        );

        Assert.InRange(slider.Bounds.Width, ui.Theme.TouchTarget, 240);
        Assert.Equal(TextFaults.None, words.TextFaults);
    }
}
