using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Core;

/// <summary>
/// The panel scrolls where a user would expect it to, and what it leaves behind makes no later frame dear.
/// </summary>
public class ScrollChoiceTests
{
    /// <summary>What sending the two fades again may add to a frame, in lines of the panel.</summary>
    private const int FadeLines = 3;

    private readonly ListView<int> _list = new()
    {
        Items = [.. Enumerable.Range(1000, 5000)],
        Display = i => $"Row {i} of {i * 7919 % 1000}",
        Grow = 1,
    };

    [Fact]
    public void A_list_scrolls_on_the_panel_beside_a_larger_live_chart()
    {
        var time = new FakeTimeProvider();
        var feed = new Feed(time);
        feed.Write(50);
        var chart = new TrendChart
        {
            Height = 170,
            Span = Ms(2000),
            Axis = new(0, 100),
            ShowsAxes = false,
            ShowsLegend = false,
            Series = [new("a", feed)],
        };
        using var ui = UiHarness.Show(new Column { chart, _list });

        for (var frame = 0; frame < 10; frame++)
        {
            time.Advance(Ms(17));
            feed.Write(50);
            _list.Offset += 4;
            Assert.InRange(ui.Advance(Ms(17)).Pixels, 1, (12 + FadeLines) * 240);
        }

        ui.VerifyGlass();
    }

    [Fact]
    public void What_moves_out_of_sight_does_not_keep_a_list_from_scrolling()
    {
        var unseen = new Comb { Translation = new(0, 1000) };
        using var ui = UiHarness.Show(
            new Stack
            {
                new Page { Header = new TitleBar("Rows"), Content = _list },
                unseen,
            }
        );

        var sent = ui.Run(() =>
        {
            unseen.SayItMoved();
            _list.Offset += 4;
        });

        Assert.InRange(sent.Pixels, 1, 12 * 240);
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void A_change_across_the_line_where_a_scrolled_panel_wraps_costs_no_more_than_its_box(Rotation rotation)
    {
        var comb = new Comb { IsUpright = rotation == Rotation.None };
        var view = new ScrollView
        {
            IsHorizontal = !comb.IsUpright,
            ShowsIndicator = false,
            Content = new Stack { Width = comb.IsUpright ? 240 : 900, Height = comb.IsUpright ? 900 : 240 },
        };
        ((Stack)view.Content).Add(
            new Stack
            {
                Background = Red,
                Width = 230,
                Height = 230,
                Position = comb.IsUpright ? new(0, 80) : new(80, 0),
            }
        );
        using var ui = UiHarness.Show(
            new Stack { view, comb },
            new()
            {
                Rotation = rotation,
                Module = PanelModels.TftH028A1,
                Spi = { ClockHz = 32_000_000 },
            }
        );
        for (var step = 0; step < 2; step++)
        {
            ui.Run(() => view.Offset += 20);
        }

        foreach (var (pitch, length) in new[] { (14, 20), (6, 60), (40, 12) })
        {
            var box = ui.Run(() => comb.Show(1, length)).BusMilliseconds;
            ui.Run(() => comb.Show(1, 0));

            Assert.InRange(ui.Run(() => comb.Show(pitch, length)).BusMilliseconds, 0.01, box + 0.05);
            ui.VerifyGlass();
            ui.Run(() => comb.Show(1, 0));
        }
    }

    [Theory]
    [InlineData(BusKind.Spi4, 16)]
    [InlineData(BusKind.Spi3, 18)]
    [InlineData(BusKind.Parallel8, 16)]
    public void A_flung_menu_in_a_padded_page_sends_a_few_lines_a_frame(BusKind bus, int depth)
    {
        var menu = new Menu();
        for (var i = 0; i < 30; i++)
        {
            menu.Add(new MenuItem($"Item {i * 7919}") { Icon = Icons.Wifi });
        }

        using var ui = UiHarness.Show(
            new Page { Header = new TitleBar("Rows"), Content = menu },
            new()
            {
                Bus = bus,
                Panel = { Depth = depth },
                Module = bus == BusKind.Spi3 ? PanelModels.TftH028A1 : null,
            }
        );
        var before = ui.Module.Sent;
        var frames = ui.Screen.FrameCount;

        ui.Swipe(new(120, 230), new(120, 100), Ms(100));
        ui.Settle();

        Assert.InRange((ui.Module.Sent - before).Pixels / (ui.Screen.FrameCount - frames), 100, (8 + FadeLines) * 240);
        ui.VerifyGlass();
    }

    [Fact]
    public void A_scrolled_panel_comes_back_from_a_failure_and_scrolls_again()
    {
        using var ui = UiHarness.Show(new Page { Header = new TitleBar("Rows"), Content = _list });
        ui.Run(() => _list.Offset += 30);

        ui.Module.Wires.Faults.FailingPanelTransfers = 1;
        Assert.Equal(240 * 320, ui.Run(() => _list.Offset += 4).Pixels);
        ui.VerifyGlass();

        Assert.InRange(ui.Run(() => _list.Offset += 4).Pixels, 1, 12 * 240);
        ui.VerifyGlass();
    }

    /// <summary>Thin teeth across line 280 of the glass's long axis.</summary>
    private sealed class Comb : Widget
    {
        private (int Pitch, int Length) _teeth = (1, 0);

        public bool IsUpright { get; init; }

        public void Show(int pitch, int length) => Set(ref _teeth, (pitch, length), Affects.Paint);

        public void SayItMoved() => NoteMotion(LocalBounds, movedBy: new(0, -5));

        protected override void Paint(Painter painter)
        {
            var from = 280 - (_teeth.Length / 2);
            for (var at = 0; at <= 210; at += _teeth.Pitch)
            {
                painter.FillRect(IsUpright ? new(at, from, 1, _teeth.Length) : new(from, at, _teeth.Length, 1), Blue);
            }
        }
    }
}
