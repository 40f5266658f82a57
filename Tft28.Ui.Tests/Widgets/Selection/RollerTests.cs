using System.Collections.ObjectModel;

namespace Tft28.Ui.Tests.Widgets;

public class RollerTests
{
    [Fact]
    public void A_roller_takes_a_tapped_neighbour_and_snaps_to_the_row_nearest_a_drag()
    {
        var roller = Numbers(10);
        var values = TypingRig.Changes(roller);
        using var ui = UiHarness.Show(roller);
        var atFirst = ui.Capture();

        ui.Tap(new Point(120, 116));
        ui.Tap(new Point(120, 160));
        ui.Tap(new Point(120, 204));
        ui.Drag(new(120, 200), new(120, 100));
        ui.Drag(new(120, 20), new(120, 310));

        Assert.Equal([1, 3, 0], values);
        Assert.Equal(atFirst, ui.Capture());
    }

    [Fact]
    public void A_flung_roller_rolls_on_and_a_tap_stops_it_where_it_is()
    {
        var roller = Numbers(100);
        using var ui = UiHarness.Show(roller);

        ui.Swipe(new(120, 280), new(120, 100));
        var aimedAt = roller.Value;
        Assert.InRange(aimedAt, 10, 20);

        ui.Tap(new Point(120, 300));
        Assert.InRange(roller.Value, 4, aimedAt - 2);
    }

    [Theory]
    [InlineData(false, 0, 4)]
    [InlineData(true, 3, 0)]
    public void The_knob_turns_a_roller_to_its_ends_or_round_them(bool wraps, int back, int forth)
    {
        var roller = Numbers(5);
        roller.Wraps = wraps;
        using var ui = UiHarness.Show(roller);
        ui.TurnTo(roller);
        ui.PressKey();

        ui.Turn(-2);
        Assert.Equal(back, roller.Value);

        ui.Turn(7);
        Assert.Equal(forth, roller.Value);
    }

    [Fact]
    public void A_roller_of_a_million_items_reads_no_more_of_them_than_one_of_a_hundred()
    {
        Assert.Equal(Reads(100), Reads(1_000_000));

        static int Reads(int count)
        {
            var items = new CountedItems(count);
            var roller = new Roller<int> { Items = items, Value = count - 50 };
            using var ui = UiHarness.Show(roller);
            items.Reads = 0;
            ui.Drag(new(120, 300), new(120, 36));
            Assert.Equal(count - 44, roller.Value);
            return items.Reads;
        }
    }

    [Fact]
    public void A_value_that_is_written_back_upsets_neither_a_rollers_drag_nor_its_edit()
    {
        var meter = new Meter();
        var asked = new List<int>();
        var roller = Numbers(30).BindValue(meter, m => (int)m.Volts, (_, value) => asked.Add(value));
        using var ui = UiHarness.Show(roller);

        ui.Press(new Point(120, 250));
        ui.Press(new Point(120, 206));
        meter.Volts = 20;
        ui.Press(new Point(120, 162));
        ui.Advance(Ms(200));
        ui.Release();
        ui.TurnTo(roller);
        ui.PressKey();
        ui.Turn(3);

        Assert.Equal([2, 21, 22, 23], asked);
    }

    [Fact]
    public void A_roller_copes_with_no_items_no_choice_and_a_list_that_shrinks_under_the_finger()
    {
        var items = new ObservableCollection<string>();
        var roller = new Roller<string>
        {
            Items = items,
            Wraps = true,
            Value = "Absent",
        };
        var values = TypingRig.Changes(roller);
        using var ui = UiHarness.Show(roller);
        ui.Drag(new(120, 250), new(120, 50));

        ui.Run(() =>
        {
            foreach (var item in new[] { "A", new string('x', 1 << 20), null, "D" })
            {
                items.Add(item);
            }
        });
        Assert.Null(roller.Describe().Text);
        ui.Tap(new Point(120, 204));

        ui.Press(new Point(120, 250));
        ui.Press(new Point(120, 120));
        ui.Run(items.Clear);
        ui.Release();

        Assert.Equal(["A"], values);
        ui.VerifyGlass();
    }

    private static Roller<int> Numbers(int count) => new() { Items = [.. Enumerable.Range(0, count)] };

    private sealed class CountedItems(int count) : IReadOnlyList<int>
    {
        public int Reads { get; set; }

        public int Count => count;

        public int this[int index]
        {
            get
            {
                Reads++;
                return index;
            }
        }

        public IEnumerator<int> GetEnumerator() => throw new NotSupportedException();

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
