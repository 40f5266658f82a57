using System.Collections;
using System.Collections.ObjectModel;

namespace Tft28.Ui.Tests.Widgets;

public class ListViewTests
{
    private readonly List<ItemEvent<int>> _clicks = [];

    [Theory]
    [InlineData(100_000, 3_999_680)]
    [InlineData(int.MaxValue, 85_899_345_560)]
    public void A_long_list_jumps_to_its_end_with_few_rows_and_a_tap_finds_the_last(int count, long end)
    {
        var created = 0;
        Label CreateRow()
        {
            var row = new Label { Name = $"row {created}" };
            created++;
            return row;
        }

        var list = List(new Numbers(count)).WithRows(CreateRow, (row, item) => row.Number = item);
        using var ui = Show(list);

        ui.Run(() => list.Offset = long.MaxValue);
        ui.Tap(new Point(100, 300));

        Assert.Equal(end, list.Offset);
        Assert.InRange(created, 8, 12);
        Assert.Equal([new(count - 1, count - 1)], _clicks);
        ui.VerifyGlass();
    }

    [Theory]
    [InlineData(200, 100)]
    [InlineData(1_000_000, 4090)]
    [InlineData(1_000_000, 999_900)]
    public void Scrolling_fills_one_row_for_each_that_comes_into_sight_wherever_that_is(int count, int from)
    {
        var updates = 0;
        var list = List(new Numbers(count))
            .WithRows(
                () => new Label(),
                (row, item) =>
                {
                    row.Number = item;
                    updates++;
                }
            );
        list.Offset = from * 40L;
        using var ui = Show(list);
        updates = 0;

        for (var i = 0; i < 20; i++)
        {
            ui.Run(() => list.Offset += 20);
        }

        Assert.Equal(10, updates);
        Assert.Equal(0, ui.Find($"{from + 10}").ScreenBounds.Y);
        ui.VerifyGlass();
    }

    [Fact]
    public void A_drag_scrolls_and_neither_it_nor_the_tap_that_stops_a_fling_clicks()
    {
        var list = List(new Numbers(1000));
        using var ui = Show(list);

        ui.Drag(new(100, 300), new(100, 100));
        Assert.Equal(200, list.Offset);
        ui.Swipe(new(100, 300), new(100, 100));
        ui.Advance(Ms(100));
        ui.Tap(new Point(100, 100));
        Assert.Empty(_clicks);

        ui.Tap(new Point(100, 100));
        Assert.Equal((list.Offset + 100) / 40, Assert.Single(_clicks).Index);
    }

    [Fact]
    public void A_press_on_a_row_that_is_given_another_item_is_cancelled()
    {
        ObservableCollection<int> items = [.. new Numbers(100)];
        var list = List(items);
        using var ui = Show(list);

        foreach (
            var change in new Action[]
            {
                () => items.Insert(0, -1),
                () => items.Move(2, 0),
                () => list.Offset = 400,
                () => list.Offset += 40,
                items.Clear,
            }
        )
        {
            ui.Press(new Point(100, 100));
            ui.Run(change);
            ui.Release();
        }

        Assert.Empty(_clicks);
        ui.Find("No items");
    }

    [Fact]
    public void Rows_in_sight_stay_put_and_stay_pressed_when_items_come_and_go_above_them()
    {
        ObservableCollection<int> items = [.. new Numbers(1000)];
        var list = List(items);
        list.Offset = 2010;
        using var ui = Show(list);
        var before = ui.Find("53").ScreenBounds;

        ui.Press("53");
        ui.Run(() =>
        {
            for (var i = 1; i <= 200; i++)
            {
                items.Insert(0, -i);
            }
        });
        ui.Run(() => items.RemoveAt(0));
        ui.Release();

        Assert.Equal(before, ui.Find("53").ScreenBounds);
        Assert.Equal([new(252, 53)], _clicks);
        ui.VerifyGlass();
    }

    [Fact]
    public void The_focus_keeps_to_its_item_and_a_held_key_never_clicks_another()
    {
        ObservableCollection<int> items = [.. new Numbers(100)];
        using var ui = Show(List(items));
        ui.Turn(3);

        ui.Run(() => items.Insert(0, -1));
        Assert.Equal("2", ui.Screen.Focus.Describe().Text);
        ui.HoldKey();
        ui.Run(() => items.Remove(2));
        ui.ReleaseKey();

        Assert.Empty(_clicks);
        Assert.Equal("3", ui.Screen.Focus.Describe().Text);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Knob_and_keys_pass_through_every_item_and_out_at_both_ends(bool usesKeys)
    {
        var list = List(new Numbers(15));
        using var ui = Show(new Column { new Button("Above"), list, new Button("Below") });
        string[] order = ["Above", .. new Numbers(15).Select(i => $"{i}"), "Below"];
        ui.Turn(1);

        foreach (
            var (direction, expected) in order[1..]
                .Select(text => (1, text))
                .Concat(order[..^1].Reverse().Select(text => (-1, text)))
        )
        {
            if (usesKeys)
            {
                ui.PressKey(direction > 0 ? Key.Down : Key.Up);
            }
            else
            {
                ui.Turn(direction);
            }

            Assert.Equal(expected, ui.Screen.Focus.Describe().Text);
            Assert.True(ui.Screen.Focus is Button || list.ScreenBounds.Contains(ui.Screen.Focus.ScreenBounds));
        }

        ui.Turn(12);
        ui.PressKey();
        Assert.Equal([new(11, 11)], _clicks);
    }

    [Fact]
    public void A_spinning_knob_speeds_up_and_stops_at_the_end_and_a_slow_one_goes_round()
    {
        using var ui = Show(List(new Numbers(200)));
        ui.Turn(1);

        ui.Turn(40, Ms(15));
        Assert.Equal("199", ui.Screen.Focus.Describe().Text);
        ui.Advance(Ms(500));
        ui.Turn(1);

        Assert.Equal("0", ui.Screen.Focus.Describe().Text);
    }

    [Fact]
    public void A_button_in_a_row_acts_on_that_rows_item_by_finger_and_by_knob()
    {
        List<string> pressed = [];
        var list = List(new Numbers(100))
            .WithRows(
                () => new Row { Justify = Align.End, Children = { Recorder() } },
                (row, item) => ((Button)row.Children[0]).Text = $"b{item}"
            );
        using var ui = Show(list);

        ui.Turn(22);
        ui.PressKey();
        ui.Turn(1);
        ui.PressKey();
        ui.Tap("b9");

        Assert.Equal(["b10", "b9"], pressed);
        Assert.Equal([new(11, 11)], _clicks);

        Button Recorder()
        {
            var button = new Button("");
            button.Clicked += (_, _) => pressed.Add(button.Text);
            return button;
        }
    }

    [Fact]
    public void Null_items_a_list_changed_in_place_and_absurd_sizes_do_no_harm()
    {
        List<string> items = [null, new string('x', 1_000_000), .. Enumerable.Repeat("a", 5000)];
        var list = new ListView<string> { Items = items };
        using var ui = Show(new ScrollView { Content = list });
        Assert.Equal(320, list.Bounds.Height);

        ui.Run(() => list.Height = 1_000_000);
        Assert.InRange(list.Descendants().Count, 10, 600);
        ui.Run(() =>
        {
            list.Height = null;
            list.Offset = 3000;
        });
        items.RemoveRange(2, 5000);
        ui.Run(() => list.Offset += 1);
        ui.Run(() => list.ScrollToItem(int.MinValue));

        Assert.Equal(0, list.Offset);
        ui.VerifyGlass();
        var rowHeightError = Assert.Throws<ArgumentOutOfRangeException>(() => new ListView<int> { RowHeight = 0 });
        Assert.Contains("Use 8 to 1024", rowHeightError.Message);
    }

    [Fact]
    public void A_row_whose_update_fails_is_reported_and_does_not_show_the_item_before()
    {
        var list = List(new Numbers(100))
            .WithRows(
                () => new Label(),
                (row, item) =>
                {
                    if (item == 9)
                    {
                        throw new InvalidOperationException("No nine");
                    }

                    row.Text = $"{item}";
                }
            );
        using var ui = Show(list);

        var offsetError = Assert.ThrowsAny<Exception>(() => ui.Run(() => list.Offset = 60));
        Assert.Contains("No nine", offsetError.ToString());

        Assert.Empty(ui.FindAll<Label>("0"));
    }

    private static UiHarness Show(Widget content) =>
        UiHarness.Show(new Page { Padding = 0, Content = content }, With(TouchController.Ft6336));

    private ListView<int> List(IReadOnlyList<int> items)
    {
        var list = new ListView<int>
        {
            Items = items,
            RowHeight = 40,
            Grow = 1,
        };
        list.ItemClicked += (_, click) => _clicks.Add(click);
        return list;
    }

    private sealed class Numbers(int count) : IReadOnlyList<int>
    {
        public int Count => count;

        public int this[int index]
        {
            get
            {
                if (index < 0 || index >= count)
                {
                    throw new ArgumentOutOfRangeException(nameof(index));
                }

                return index;
            }
        }

        public IEnumerator<int> GetEnumerator() => Enumerable.Range(0, count).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
