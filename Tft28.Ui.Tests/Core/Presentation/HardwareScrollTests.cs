namespace Tft28.Ui.Tests.Core;

public class HardwareScrollTests
{
    /// <summary>What sending the two fades again may add to a frame, in lines of the panel.</summary>
    private const int FadeLines = 3;

    private readonly ListView<int> _list = new()
    {
        Items = [.. Enumerable.Range(1000, 500)],
        Display = i => $"Row {i} of {i * 7919 % 1000}",
    };

    [Theory]
    [InlineData("WF28JTYAJDNF0", Rotation.None)]
    [InlineData("TFT-H028A1", Rotation.Clockwise180)]
    [InlineData("st7735-128x128", Rotation.Clockwise180)]
    [InlineData("st7735-80x160", Rotation.None)]
    public void A_list_in_portrait_scrolls_on_the_panel_under_a_title_bar_and_beside_a_scroll_bar(
        string module,
        Rotation rotation
    )
    {
        using var ui = Show(new() { Module = ModelNamed(module), Rotation = rotation });

        foreach (var step in new[] { 4, 4, 9, -3, 30, -7 })
        {
            var lines = Math.Abs(step) + 8 + FadeLines;
            Assert.InRange(ui.Run(() => _list.Offset += step).Pixels, 1, lines * ui.Screen.Size.Width);
            ui.VerifyGlass();
        }
    }

    [Theory]
    [InlineData(Rotation.Clockwise90)]
    [InlineData(Rotation.Clockwise270)]
    public void A_page_slide_in_landscape_sends_each_column_about_once(Rotation rotation)
    {
        using var ui = Show(new() { Rotation = rotation });
        var before = ui.Module.Sent;
        var frames = ui.Screen.FrameCount;

        ui.Screen.Navigator.Push(
            new Page
            {
                Content = new Label("Next") { Role = TextRole.Display, Foreground = Brush.Accent },
                ThemeOverride = _ => Theme.Light,
            }
        );
        while (ui.Screen.Navigator.Current.ScreenBounds.X != 0 || ui.Screen.FrameCount == frames)
        {
            ui.Advance(Ms(17));
            ui.VerifyGlass();
        }

        Assert.InRange(ui.Screen.FrameCount - frames, 8, 15);
        Assert.InRange((ui.Module.Sent - before).Pixels, 320 * 240, 320 * 240 * 11 / 10);
    }

    [Theory]
    [InlineData(Rotation.Clockwise90, true)]
    [InlineData(Rotation.None, false)]
    public void In_landscape_or_with_it_turned_off_a_list_does_without_and_is_right_all_the_same(
        Rotation rotation,
        bool isAllowed
    )
    {
        using var ui = Show(new() { Rotation = rotation, HardwareScroll = isAllowed });

        Assert.InRange(ui.Run(() => _list.Offset += 4).Pixels, 4 * 4 * 320, 320 * 240);
        ui.VerifyGlass();
    }

    [Fact]
    public void Another_scrolling_area_takes_over_within_a_few_frames()
    {
        using var ui = Show(new());
        ui.Run(() => _list.Offset += 100);
        ui.Run(() => _list.Margin = new(0, 20, 0, 0));

        var sent = Enumerable.Range(0, 6).Select(_ => ui.Run(() => _list.Offset += 4).Pixels).ToList();

        Assert.InRange(sent[^1], 1, 12 * 240);
        ui.VerifyGlass();
    }

    [Fact]
    public void A_wrong_hint_costs_nothing()
    {
        var liar = new Liar();
        using var ui = UiHarness.Show(new Stack { _list, liar });

        var sent = ui.Run(liar.Blink);

        Assert.Equal((1, 100), (sent.Windows, sent.Pixels));
        ui.VerifyGlass();
    }

    [Theory]
    [InlineData(1, 16)]
    [InlineData(2, 18)]
    [InlineData(3, 16)]
    public void It_stays_right_through_toasts_dialogs_rotations_sleep_and_resets(int seed, int depth)
    {
        var random = new Random(seed);
        var cheap = 0;
        using var ui = Show(new() { Panel = { Depth = depth } });
        for (var step = 0; step < 250; step++)
        {
            Action change = random.Next(50) switch
            {
                0 => () => new Toast("Saved").Show(ui.Screen, Ms(150)),
                1 => () => ui.Screen.Rotation = (Rotation)(90 * random.Next(4)),
                2 => () => ui.Screen.Rotation = (Rotation)(180 * random.Next(2)),
                3 => () => ui.Screen.SendCommandAsync(Dcs.SoftReset),
                4 => () => _list.Margin = new(0, random.Next(60), 0, random.Next(60)),
                5 => () =>
                    ui.Screen.Navigator.Push(new Page { Kind = (PageKind)random.Next(4), Content = new Label("Over") }),
                < 10 => ui.Screen.Navigator.GoHome,
                10 => () =>
                    ui.Run(() =>
                    {
                        ui.Screen.IsAsleep = true;
                        _list.Offset += 9;
                    }),
                _ => () => _list.Offset += random.Next(-20, 30),
            };
            change();
            ui.Screen.IsAsleep = false;
            var sent = ui.Advance(Ms(random.Next(40)));
            cheap += sent.Pixels is > 0 and < 6000 ? 1 : 0;
            ui.VerifyGlass();
        }

        Assert.InRange(cheap, 20, 250);
    }

    [Fact]
    public void Frames_that_merge_while_the_bus_is_behind_scroll_by_their_sum()
    {
        using var ui = Show(new());
        for (var frame = 0; frame < 3; frame++)
        {
            ui.Time.Advance(Ms(17));
            _list.Offset += 4;
            ui.Screen.Loop.Step();
        }

        Assert.InRange(ui.Settle().Pixels, 1, 20 * 240);
        ui.VerifyGlass();
    }

    private UiHarness Show(HarnessOptions options) =>
        UiHarness.Show(new Page { Header = new TitleBar("Rows"), Content = _list }, options);

    private sealed class Liar : Widget
    {
        private bool _isOn;

        public void Blink()
        {
            _isOn = true;
            Invalidate(Affects.Paint);
            NoteMotion(LocalBounds, movedBy: new(0, -5));
        }

        protected override void Paint(Painter painter) => painter.FillRect(new(200, 15, 10, 10), _isOn ? Red : Blue);
    }
}
