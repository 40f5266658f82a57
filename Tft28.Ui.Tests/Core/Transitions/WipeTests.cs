namespace Tft28.Ui.Tests.Core;

/// <summary>What ends a wipe early, what happens when two meet, and the wipes of a widget's own.</summary>
public sealed class WipeTests : IDisposable
{
    private static readonly Point Left = new(10, 200);
    private static readonly Point Right = new(230, 200);

    private readonly UiHarness _ui = UiHarness.Show(PageOf(Red));

    public static TheoryData<WipeDirection> Directions => [.. Enum.GetValues<WipeDirection>()];

    private Navigator Navigator => _ui.Screen.Navigator;

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void A_reset_leaves_nothing_of_the_old_pages_even_if_a_push_follows()
    {
        BeginWipeToGreen();

        Navigator.Reset(_ => PageOf(Red));
        Navigator.Push(PageOf(Blue));

        Assert.Equal((Blue, Blue), Sides());
    }

    [Fact]
    public void A_banner_does_not_wait_for_a_wipe()
    {
        BeginWipeToGreen();

        _ui.Screen.Overlays.Add(new BlueBanner());

        Assert.Equal(Blue, _ui.Capture()[new(10, 10)]);
        Assert.Equal((Green, Green), Sides());
    }

    [Theory]
    [InlineData(Rotation.Clockwise90)]
    [InlineData(Rotation.Clockwise180)]
    public void Turning_the_screen_ends_a_wipe(Rotation rotation)
    {
        BeginWipeToGreen();

        _ui.Screen.Rotation = rotation;

        Assert.Equal((Green, Green), Sides());
        _ui.VerifyGlass();
    }

    [Fact]
    public void A_screen_that_goes_dark_wakes_with_the_wipe_over()
    {
        BeginWipeToGreen();

        _ui.Screen.IsAsleep = true;
        _ui.Advance(Ms(20));

        Assert.False(_ui.Screen.Context.Wiper.IsRunning);
        _ui.Screen.IsAsleep = false;
        Assert.Equal((Green, Green), Sides());
    }

    [Fact]
    public void No_edge_crosses_the_screen_saver()
    {
        _ui.Run(() => _ui.Screen.Care = new ScreenCare { SaverAfter = Ms(5000), Saver = () => new Box(Blue) });
        _ui.Advance(Ms(5100));
        var saver = _ui.Capture();

        Navigator.Push(PageOf(Green));
        _ui.Advance(Ms(80));

        Assert.Equal(saver, _ui.Capture());
    }

    [Fact]
    public void A_toast_is_whole_at_once_when_the_page_under_it_changes()
    {
        var toast = new Toast("Saved");
        toast.Show(_ui.Screen);
        _ui.Advance(Ms(20));
        var nearTop = new Point(toast.ScreenBounds.Center.X, toast.ScreenBounds.Y + 2);
        Assert.Equal(Red, _ui.Capture()[nearTop]);

        ((Box)Navigator.Current.Content).Color = Green;

        Assert.Equal(_ui.Theme.Text.ToRgb565(), _ui.Capture()[nearTop].ToRgb565());
    }

    [Fact]
    public void A_toast_does_not_disturb_the_wipe_of_a_page()
    {
        BeginWipeToGreen();

        new Toast("Saved").Show(_ui.Screen);

        Assert.Equal((Red, Green), Sides());
    }

    [Fact]
    public void A_second_wipe_starts_from_the_picture_that_the_first_has_left()
    {
        BeginWipeToGreen();

        Navigator.Push(PageOf(Blue));

        Assert.Equal((Red, Blue), Sides());
        Assert.Equal(Green, _ui.Capture()[new(180, 200)]);
        _ui.Settle();
        _ui.VerifyGlass();
    }

    [Fact]
    public void Changes_that_come_faster_than_their_wipes_still_reach_every_pixel()
    {
        var slides = new Slides();
        _ui.Run(() => _ui.Screen.Content = new Page { Padding = 0, Content = slides });

        slides.Show(Green, WipeDirection.Forward);
        var shown = _ui.Screen.WhenShownAsync();
        for (var change = 0; change < 10; change++)
        {
            _ui.Advance(Ms(50));
            slides.Show(Green, WipeDirection.Forward);
        }

        Assert.Equal(Green, Sides().Left);
        Assert.True(shown.IsCompletedSuccessfully);
        _ui.Settle();
        Assert.Equal((Green, Green), Sides());
        _ui.VerifyGlass();
    }

    [Fact]
    public void A_widget_wipes_inside_a_page_that_names_a_wipe_on_a_fast_bus()
    {
        using var ui = UiHarness.Show(PageOf(Blue), new() { Spi = { ClockHz = 32_000_000 } });
        var slides = new Slides();
        var page = new Page
        {
            Padding = 0,
            Transition = Transition.Wipe,
            Content = slides,
        };

        ui.Screen.Navigator.Push(page);
        ui.Advance(Ms(70));
        Assert.Equal(0, slides.ScreenBounds.X);
        Assert.Equal((Blue, Red), (ui.Capture()[Left], ui.Capture()[Right]));

        ui.Settle();
        slides.Show(Green, WipeDirection.Back);
        ui.Advance(Ms(70));
        Assert.Equal((Green, Red), (ui.Capture()[Left], ui.Capture()[Right]));
    }

    [Fact]
    public void Tabs_under_a_dialog_change_with_no_edge_across_it()
    {
        var tabs = new Tabs { new Tab("1", new Box(Red)), new Tab("2", new Box(Green)) };
        _ui.Run(() => _ui.Screen.Content = tabs);
        _ui.Run(() => Navigator.Push(new MessageDialog("Wait")));

        tabs.Value = 1;
        var first = _ui.Capture();
        _ui.Settle();

        Assert.Equal(_ui.Capture(), first);
    }

    [Fact]
    public void A_change_counts_as_shown_only_when_the_wipe_is_over()
    {
        BeginWipeToGreen();

        var shown = _ui.Screen.WhenShownAsync();
        _ui.Advance(Ms(50));
        Assert.False(shown.IsCompleted);

        _ui.Settle();
        Assert.True(shown.IsCompletedSuccessfully);
    }

    [Theory]
    [MemberData(nameof(Directions))]
    public void A_widgets_own_wipe_stays_in_its_box_and_misses_no_pixel(WipeDirection direction)
    {
        var box = new Rect(21, 33, 101, 77);
        var slides = At(box, new Slides());
        _ui.Run(() => _ui.Screen.Content = new Stack { HorizontalAlignment = Align.Start, Children = { slides } });
        var before = _ui.Capture();

        slides.Show(Green, direction);
        _ui.Advance(Ms(80));
        var midway = _ui.Capture();
        _ui.VerifyGlass();
        _ui.Settle();

        Assert.True(slides.ScreenBounds.Contains(before.Difference(midway).Bounds));
        Assert.InRange(before.Difference(midway).Count, box.Area / 3, box.Area * 3 / 4);
        Assert.Equal(box.Area, before.Difference(_ui.Capture()).Count);
        _ui.VerifyGlass();
    }

    [Fact]
    public void A_widget_cannot_wipe_a_stranger_or_in_no_direction()
    {
        var slides = new Slides();

        Assert.Contains("not inside it", Assert.Throws<ArgumentException>(() => slides.WipeOver(new Box())).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => slides.Show(Green, (WipeDirection)9));
    }

    private static Page PageOf(Color color) => new() { Padding = 0, Content = new Box(color) };

    private (Color Left, Color Right) Sides()
    {
        var picture = _ui.Capture();
        return (picture[Left], picture[Right]);
    }

    private void BeginWipeToGreen()
    {
        Navigator.Push(PageOf(Green));
        _ui.Advance(Ms(70));
        Assert.Equal((Red, Green), Sides());
    }

    private sealed class BlueBanner : Banner
    {
        protected override Size Measure(Constraints limits) => new(limits.MaxWidth, 30);

        protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, Blue);
    }

    private sealed class Slides : Widget
    {
        private Color _color = Red;

        public void Show(Color color, WipeDirection direction)
        {
            WipeNextFrame(this, direction);
            Set(ref _color, color, Affects.Paint);
        }

        public void WipeOver(Widget part) => WipeNextFrame(part, WipeDirection.Up);

        protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, _color);
    }
}
