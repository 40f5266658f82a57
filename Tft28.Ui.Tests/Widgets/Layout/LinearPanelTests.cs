namespace Tft28.Ui.Tests.Widgets;

public class LinearPanelTests
{
    [Fact]
    public void Growing_children_share_what_is_left_to_the_last_pixel()
    {
        var row = new Row
        {
            Gap = 5,
            Padding = 10,
            Children =
            {
                new Box { Width = 30 },
                new Box { Grow = 1 },
                new Box { Grow = 2, Margin = 1 },
                new Box { IsVisible = false },
            },
        };

        using var ui = UiHarness.Show(row);

        Assert.Equal(
            [new(10, 10, 30, 300), new(45, 10, 60, 300), new(111, 11, 118, 298)],
            row.Children.Take(3).Select(child => child.Bounds)
        );
    }

    [Theory]
    [InlineData(Align.Start, 0, 28, 56)]
    [InlineData(Align.Center, 122, 150, 178)]
    [InlineData(Align.End, 244, 272, 300)]
    [InlineData(Align.Stretch, 0, 150, 300)]
    public void Room_that_is_left_goes_where_the_column_says(Align justify, params int[] tops)
    {
        var column = new Column { Justify = justify, Children = { new Box(), new Box(), new Box() } };

        using var ui = UiHarness.Show(column);

        Assert.Equal(tops, column.Children.Select(child => child.Bounds.Y));
    }

    [Fact]
    public void A_card_that_is_not_stretched_wraps_its_content_and_stretches_it_to_the_widest()
    {
        var narrow = new Box();
        var wide = new Box { Wanted = new(100, 30), Grow = 1 };
        var card = new Card
        {
            HorizontalAlignment = Align.Center,
            VerticalAlignment = Align.End,
            Children = { narrow, wide },
        };

        using var ui = UiHarness.Show(card);

        Assert.Equal((new Rect(62, 246, 116, 74), new Rect(8, 8, 100, 20)), (card.Bounds, narrow.Bounds));
    }

    [Fact]
    public void Children_that_do_not_fit_run_past_the_end_and_growing_ones_get_nothing()
    {
        var row = new Row
        {
            new Box { Width = 200 },
            new Box { Grow = 1 },
            new Box { Width = 200 },
        };

        using var ui = UiHarness.Show(row);

        Assert.Equal(
            [(0, 200), (208, 0), (216, 200)],
            row.Children.Select(child => (child.Bounds.X, child.Bounds.Width))
        );
    }

    [Fact]
    public void A_growing_child_gets_its_least_size_and_the_others_share_the_rest()
    {
        Box[] boxes = [new() { Grow = 1, MinWidth = 120 }, new() { Grow = 1, MinWidth = 70 }, new() { Grow = 1 }];

        using var ui = UiHarness.Show(new Row { Gap = 0, Children = { boxes[0], boxes[1], boxes[2] } });

        Assert.Equal([(0, 120), (120, 70), (190, 50)], boxes.Select(box => (box.Bounds.X, box.Bounds.Width)));
    }
}
