namespace Tft28.Ui.Tests.Widgets;

public class SoftEndTests
{
    [Theory]
    [InlineData(0, false, true)]
    [InlineData(300, true, true)]
    [InlineData(680, true, false)]
    public void Content_fades_into_what_lies_behind_it_only_where_there_is_more(int offset, bool atTop, bool atBottom)
    {
        // It is opaque, so the compositor must not skip the red ground behind it.
        var content = new Stack { Background = Color.White, Height = 1000 };
        var view = new ScrollView { Content = content };
        using var ui = UiHarness.Show(new Stack { Background = Red, Children = { view } });

        ui.Run(() => view.Offset = offset);
        ui.Run(() => content.Background = new Color(255, 255, 254));

        var picture = ui.Capture();
        Assert.Equal(atTop, picture[new(100, 0)].G < 24);
        Assert.Equal(atBottom, picture[new(100, 319)].G < 24);
        Assert.Equal(255, picture[new(100, 16)].G);
        Assert.Equal(255, picture[new(100, 303)].G);
        Assert.All([0, 8, 311, 319], y => Assert.Equal(255, picture[new(100, y)].R));
        ui.VerifyGlass();
    }

    [Fact]
    public void A_view_that_runs_from_right_to_left_fades_on_the_left_at_its_start()
    {
        var view = new ScrollView
        {
            IsHorizontal = true,
            Direction = FlowDirection.RightToLeft,
            Content = new Stack { Width = 1000 },
        };
        using var ui = UiHarness.Show(view);

        Assert.Equal(new Insets(16, 0, 0, 0), view.FadedEdges);
    }

    [Fact]
    public void The_knob_keeps_its_row_out_of_the_fades_and_the_audit_minds_no_fading_text()
    {
        var list = Batches();
        using var ui = UiHarness.Show(list);

        ui.TurnTo("Batch 0");
        for (var row = 0; row < 12; row++)
        {
            ui.Turn(1);
        }

        Assert.Equal(new Insets(0, 16), list.FadedEdges);
        Assert.Equal(320 - 16, ui.Screen.Focus.ScreenBounds.Bottom);
        ui.Run(() => list.Offset = 14);
        ui.Audit();
    }

    [Theory]
    [InlineData(Rotation.None, 1.9)]
    [InlineData(Rotation.Clockwise90, 8.4)]
    public void At_10_MHz_a_scrolling_list_keeps_to_its_bus_time(Rotation rotation, double busMs)
    {
        const int Frames = 88;
        var list = Batches();
        var page = new Page { Header = new TitleBar("Batches"), Content = list };
        using var ui = UiHarness.Show(page, new() { Rotation = rotation, Spi = { ClockHz = 10_000_000 } });
        ui.Run(() => list.Offset = 440);

        var sent = Enumerable.Range(0, Frames).Sum(_ => ui.Run(() => list.Offset += 4).BusMilliseconds);

        Assert.InRange(sent / Frames, 0.7 * busMs, busMs);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(-4)]
    public void A_scrolling_list_allocates_nothing_in_a_steady_frame(int pixelsPerFrame)
    {
        const int Start = 1200;

        // Each row sizes its buffers when it gets its second item, so all must have come round once.
        const int WarmUps = 120;
        const int Frames = 60;
        var list = new ListView<string> { Items = [.. Enumerable.Range(0, 100).Select(row => $"Batch {row % 10}")] };
        list.Offset = Start;

        var allocated = MotionChecks.AllocatedBy(list, WarmUps, Frames, _ => list.Offset += pixelsPerFrame);

        Assert.Equal(0, allocated);
        Assert.Equal(Start + ((WarmUps + Frames) * pixelsPerFrame), list.Offset);
        Assert.Equal(new Insets(0, 16), list.FadedEdges);
    }

    private static ListView<string> Batches()
    {
        var list = new ListView<string> { Items = [.. Enumerable.Range(0, 40).Select(number => $"Batch {number}")] };
        list.ItemClicked += (_, _) => { };
        return list;
    }
}
