namespace Tft28.Ui.Tests.Widgets;

public class WrapTests
{
    [Theory]
    [InlineData(Align.Start, "0,0 100x30; 108,0 100x30; 0,38 100x20")]
    [InlineData(Align.Center, "16,0 100x30; 124,0 100x30; 70,38 100x20")]
    [InlineData(Align.Stretch, "0,0 116x30; 124,0 116x30; 0,38 240x20")]
    public void Children_go_on_in_a_new_line_when_one_is_full(Align justify, string bounds)
    {
        var wrap = new Wrap
        {
            Justify = justify,
            Children =
            {
                Wide(20),
                new Box { IsVisible = false },
                Wide(30),
                Wide(20),
            },
        };

        using var ui = UiHarness.Show(new Column { wrap });

        Assert.Equal(
            bounds,
            string.Join("; ", wrap.Children.Where(child => child.IsVisible).Select(child => child.Bounds))
        );
        Assert.Equal(58, wrap.Bounds.Height);
    }

    [Fact]
    public void Turning_the_screen_breaks_the_lines_anew()
    {
        var wrap = new Wrap { Wide(20), Wide(20), Wide(20) };
        using var ui = UiHarness.Show(new Column { wrap });

        ui.Run(() => ui.Screen.Rotation = Rotation.Clockwise90);

        Assert.Equal(20, wrap.Bounds.Height);
    }

    private static Box Wide(int height) => new() { Wanted = new(100, height) };
}
