namespace Tft28.Ui.Tests.Widgets;

public class FlowLineTests
{
    [Theory]
    [InlineData(1, FlowDirection.LeftToRight, 1)]
    [InlineData(-0.2, FlowDirection.LeftToRight, -1)]
    [InlineData(1, FlowDirection.RightToLeft, -1)]
    public void The_dots_go_the_way_of_the_flow(double flow, FlowDirection direction, int way)
    {
        var line = new FlowLine
        {
            Flow = flow,
            Fill = Red,
            Direction = direction,
        };
        using var ui = UiHarness.Show(new Column { line });
        var before = Heads(ui, line);

        ui.Advance(Ms(140));

        var middle = before[before.Count / 2];
        var moved = Heads(ui, line).Select(x => x - middle).MinBy(Math.Abs);
        Assert.InRange(moved * way, 1, 11);
    }

    [Theory]
    [InlineData(10_000_000)]
    [InlineData(2_000_000)]
    public void A_line_round_the_whole_screen_keeps_to_a_twentieth_of_the_bus(int clockHz)
    {
        var line = new FlowLine(new(0, 0), new(1, 0), new(1, 1), new(0, 1), new(0, 0.1f)) { Flow = 1 };
        using var ui = UiHarness.Show(line, new() { Spi = { ClockHz = clockHz } });
        ui.Advance(Ms(1000));

        Assert.InRange(ui.Advance(Ms(4000)).BusMilliseconds / 4, 10, 50);
    }

    [Fact]
    public void A_line_across_the_screen_keeps_to_its_wire_budget()
    {
        using var ui = UiHarness.Show(new Column { new FlowLine { Flow = 1 } });

        Assert.InRange(ui.Advance(Ms(4000)).BusMilliseconds / 4, 10, 50);
    }

    [Theory]
    [InlineData("still")]
    [InlineData("unknown")]
    [InlineData("hidden")]
    [InlineData("no motion")]
    public void It_rests(string reason)
    {
        var line = new FlowLine { Flow = 1 };
        using var ui = UiHarness.Show(new Column { line });
        Assert.NotEqual(0, ui.Advance(Ms(200)).Bytes);

        line.Flow = reason switch
        {
            "still" => 0,
            "unknown" => double.NaN,
            _ => 1,
        };
        line.IsVisible = reason != "hidden";
        ui.Screen.Theme = reason == "no motion" ? Theme.Dark with { Motion = TimeSpan.Zero } : Theme.Dark;

        MotionChecks.AssertRests(ui);
    }

    [Fact]
    public void An_unknown_flow_does_not_look_like_no_flow()
    {
        var line = new FlowLine { Flow = 0 };
        using var ui = UiHarness.Show(new Column { line });
        var still = ui.Capture();

        ui.Run(() => line.Flow = double.NaN);
        Assert.NotEqual(still, ui.Capture());
        ui.VerifyGlass();

        ui.Run(() => line.Flow = 0);
        Assert.Equal(still, ui.Capture());
    }

    [Fact]
    public void Points_that_make_no_line_in_the_box_are_refused()
    {
        Assert.Contains("Give 2 to 64", Assert.Throws<ArgumentException>(() => new FlowLine([new(0, 0)])).Message);
        Assert.Contains(
            "from 0 to 1",
            Assert.Throws<ArgumentException>(() => new FlowLine(new(0, 0), new(80, 0))).Message
        );
        Assert.Throws<ArgumentException>(() => new FlowLine(new(0, 0), new(float.NaN, 0)));
    }

    [Fact]
    public void A_steady_frame_allocates_nothing_while_the_flow_varies()
    {
        var line = new FlowLine(new(0, 0), new(1, 0), new(1, 1)) { Width = 100, Height = 40 };

        Assert.Equal(0, MotionChecks.AllocatedBy(new Column { line }, 60, 120, n => line.Flow = 0.5 + (n / 500.0)));
    }

    /// <summary>Where each dot's full colour begins.</summary>
    private static List<int> Heads(UiHarness ui, FlowLine line)
    {
        var picture = ui.Capture();
        var y = line.ScreenBounds.Center.Y;
        return [.. Enumerable.Range(1, 239).Where(x => picture[new(x, y)] == Red && picture[new(x - 1, y)] != Red)];
    }
}
