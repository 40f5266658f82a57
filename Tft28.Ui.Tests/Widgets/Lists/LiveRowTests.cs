using System.Collections.ObjectModel;

namespace Tft28.Ui.Tests.Widgets;

public sealed class LiveRowTests
{
    private static readonly Point SecondRow = new(120, 66);

    private readonly ObservableCollection<Rail> _rails = [new("Core", 1), new("Memory", 2), new("Fan", 12)];
    private readonly List<string> _clicks = [];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_row_that_is_updated_ten_times_a_second_takes_every_tap(bool getsNewList)
    {
        var table = new Table<Rail>
        {
            Columns = [new("Rail", rail => rail.Name), new("Volts", rail => rail.Volts, "F2")],
            Items = _rails,
        };
        table.ItemClicked += (_, click) => _clicks.Add(click.Item.Name);
        table.Every(Ms(100), () =>
        {
            Measure();
            if (getsNewList)
            {
                table.Items = [.. _rails];
            }
        });
        using var ui = UiHarness.Show(table);

        for (var tap = 0; tap < 20; tap++)
        {
            ui.Press("Memory");
            ui.Advance(Ms(100 + tap));
            ui.Release();
        }

        Assert.Equal(Enumerable.Repeat("Memory", 20), _clicks);
    }

    [Fact]
    public void A_row_that_is_updated_under_the_knobs_button_takes_the_press()
    {
        using var ui = UiHarness.Show(RailList());
        ui.TurnTo("Memory");

        ui.HoldKey();
        ui.Run(Measure);
        ui.ReleaseKey();

        Assert.Equal(["Memory"], _clicks);
    }

    [Fact]
    public void A_choice_that_is_open_outlasts_an_update_of_its_row()
    {
        var list = new ListView<Rail> { Items = _rails }.WithRows(CreateRow, (row, rail) =>
            row.Placeholder = rail.Name
        );
        using var ui = UiHarness.Show(new Page { Content = list });
        ui.Tap("Memory");

        ui.Run(Measure);
        ui.Tap("Off");

        Assert.Equal(["Memory Off"], _clicks);

        Dropdown<string> CreateRow()
        {
            var dropdown = new Dropdown<string> { Items = ["On", "Off"] };
            dropdown.ValueChanged += (_, choice) => _clicks.Add($"{dropdown.Placeholder} {choice}");
            return dropdown;
        }
    }

    [Theory]
    [InlineData("swapped")]
    [InlineData("pushed along")]
    [InlineData("another list")]
    public void A_press_is_cancelled_when_as_many_items_are_there_but_another_is_under_the_finger(string change)
    {
        var list = RailList();
        using var ui = UiHarness.Show(list);

        ui.Press(SecondRow);
        ui.Run(() =>
        {
            switch (change)
            {
                case "swapped":
                    (_rails[0], _rails[1]) = (_rails[1], _rails[0]);
                    break;
                case "pushed along":
                    _rails.RemoveAt(0);
                    _rails.Add(new("Bias", 5));
                    break;
                default:
                    list.Items = [new("Heater", 1), new("Pump", 2), new("Lamp", 3)];
                    break;
            }
        });
        ui.Release();

        Assert.Empty(_clicks);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_press_is_cancelled_when_a_ranking_is_sorted_while_every_value_changes(bool getsNewList)
    {
        var table = new Table<Rail>
        {
            Columns = [new("Rank", rail => _rails.IndexOf(rail) + 1, "0"), new("Rail", rail => rail.Name)],
            Items = _rails,
        };
        table.ItemClicked += (_, click) => _clicks.Add(click.Item.Name);
        using var ui = UiHarness.Show(table);

        ui.Press("Memory");
        ui.Run(() =>
        {
            _rails.Move(1, 0);
            Measure();
            table.Items = getsNewList ? _rails.ToList() : _rails;
        });
        ui.Release();

        Assert.Empty(_clicks);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Rows_that_all_say_the_same_are_known_by_their_numbers(bool getsNewList)
    {
        ObservableCollection<int> serials = [1, 2, 3];
        var table = new Table<int>
        {
            Columns = [new("Serial", serial => serial, "0"), new("Result", _ => "Pass")],
            Items = serials,
        };
        table.ItemClicked += (_, click) => _clicks.Add($"{click.Item}");
        using var ui = UiHarness.Show(table);

        ui.Press("2");
        ui.Run(() =>
        {
            serials[1] = 8;
            table.Items = getsNewList ? serials.ToList() : serials;
        });
        ui.Release();

        Assert.Empty(_clicks);
    }

    [Theory]
    [InlineData("Channel 1", true)]
    [InlineData("Channel 2", false)]
    [InlineData("Channel 12", false)]
    [InlineData("Chiller", false)]
    public void A_row_whose_one_text_holds_its_reading_keeps_a_press_only_for_the_same_name(string name, bool clicks)
    {
        ObservableCollection<string> rows = ["Channel 2: 4.99 V", "Channel 1: 5.01 V"];
        var list = new ListView<string> { Items = rows };
        list.ItemClicked += (_, click) => _clicks.Add(click.Item);
        using var ui = UiHarness.Show(list);

        ui.Press(SecondRow);
        ui.Run(() => rows[1] = $"{name}: 6.00 V");
        ui.Release();

        Assert.Equal(clicks ? 1 : 0, _clicks.Count);
    }

    [Theory]
    [InlineData("insert at the top", 1)]
    [InlineData("insert at the top of a plain list", 1)]
    [InlineData("remove from the top", -1)]
    [InlineData("insert at the top and remove the last", 1)]
    [InlineData("append", 0)]
    [InlineData("fail the first in sight", 0)]
    public void Rows_in_sight_stay_put_among_equal_items(string change, int rowsMoved)
    {
        var texts = Enumerable.Range(0, 40).Select(index => index is 13 or 30 ? "Fail" : "Pass");
        IList<string> results = change.Contains("plain") ? texts.ToList() : new ObservableCollection<string>(texts);
        var list = new ListView<string>
        {
            Items = (IReadOnlyList<string>)results,
            RowHeight = 40,
            Offset = 400,
        };
        using var ui = UiHarness.Show(list);

        ui.Run(() =>
        {
            Change(results, change);
            if (results is List<string> plain)
            {
                list.Items = plain;
            }
        });

        Assert.Equal(400 + (rowsMoved * 40), list.Offset);
        Assert.Contains(ui.FindAll<Label>("Fail"), label => label.ScreenBounds.Y == 120);
    }

    private static void Change(IList<string> results, string change)
    {
        switch (change)
        {
            case "remove from the top":
                results.RemoveAt(0);
                break;
            case "insert at the top and remove the last":
                results.Insert(0, "Pass");
                results.RemoveAt(40);
                break;
            case "append":
                results.Add("Pass");
                break;
            case "fail the first in sight":
                results[10] = "Fail";
                break;
            default:
                results.Insert(0, "Pass");
                break;
        }
    }

    private ListView<Rail> RailList()
    {
        var list = new ListView<Rail> { Items = _rails, Display = rail => rail.Name };
        list.ItemClicked += (_, click) => _clicks.Add(click.Item.Name);
        return list;
    }

    private void Measure()
    {
        for (var i = 0; i < _rails.Count; i++)
        {
            _rails[i] = _rails[i] with { Volts = _rails[i].Volts + 0.01 };
        }
    }

    private sealed record Rail(string Name, double Volts);
}
