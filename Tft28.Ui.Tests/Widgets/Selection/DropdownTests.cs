using System.Collections.ObjectModel;

namespace Tft28.Ui.Tests.Widgets;

public sealed class DropdownTests : IDisposable
{
    private readonly ObservableCollection<string> _items = [.. Enumerable.Range(0, 100).Select(i => $"Port {i}")];
    private readonly List<string> _changes = [];
    private readonly Dropdown<string> _dropdown;
    private readonly Column _column;
    private readonly UiHarness _ui;

    public DropdownTests()
    {
        _dropdown = new() { Items = _items, Value = "Port 50" };
        _dropdown.ValueChanged += (_, value) => _changes.Add(value);
        _column = [_dropdown];
        _ui = UiHarness.Show(new Page { Content = _column });
    }

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void It_opens_at_its_choice_and_a_tap_chooses_another()
    {
        _ui.Tap(_dropdown);
        _ui.Tap("Port 51");

        Assert.Equal(["Port 51"], _changes);
        Assert.Equal("Port 51", _dropdown.Describe().Text);
        Assert.Single(_ui.Screen.Navigator.Pages);
    }

    [Fact]
    public void A_dropdown_that_is_hidden_while_its_sheet_is_open_takes_no_choice()
    {
        _ui.Tap(_dropdown);
        _ui.Run(() => _dropdown.IsVisible = false);

        _ui.Tap("Port 51");

        Assert.Equal("Port 50", _dropdown.Value);
        Assert.Empty(_changes);
    }

    [Fact]
    public void Knob_and_keys_start_from_the_choice_and_come_back_to_the_dropdown()
    {
        _ui.Turn(1);
        _ui.PressKey();
        _ui.Turn(6);
        _ui.PressKey();
        _ui.PressKey();
        _ui.PressKey(Key.Up);
        _ui.PressKey();

        Assert.Equal(["Port 56", "Port 55"], _changes);
        Assert.True(_dropdown.IsFocused);
    }

    [Fact]
    public void Back_a_tap_outside_and_the_same_choice_change_nothing()
    {
        foreach (
            var leave in new Action[]
            {
                () => _ui.PressKey(Key.Back),
                () => _ui.Tap(new Point(100, 20)),
                () => _ui.Tap("Port 50"),
            }
        )
        {
            _ui.Tap(_dropdown);
            Assert.Equal(2, _ui.Screen.Navigator.Pages.Count);
            leave();
            Assert.Single(_ui.Screen.Navigator.Pages);
        }

        Assert.Empty(_changes);
    }

    [Fact]
    public void A_value_that_leaves_the_items_shows_as_nothing_chosen()
    {
        _ui.Run(() => _items.Remove("Port 50"));
        Assert.Equal(("Choose", "Port 50"), (_dropdown.Describe().Text, _dropdown.Value));

        _ui.Tap(_dropdown);
        _ui.Run(() => _dropdown.Items = null);

        _ui.Find("No items");
        _ui.VerifyGlass();
        Assert.Empty(_changes);
    }

    [Fact]
    public void The_sheet_closes_when_its_dropdown_leaves_the_screen()
    {
        _ui.Tap(_dropdown);

        _ui.Run(_column.Children.Clear);

        Assert.Single(_ui.Screen.Navigator.Pages);
    }

    [Fact]
    public void The_whole_screen_can_be_replaced_while_the_sheet_is_open()
    {
        var other = new Page();
        _ui.Tap(_dropdown);

        _ui.Run(() => _ui.Screen.Content = other);

        Assert.Equal([other], _ui.Screen.Navigator.Pages);
    }
}
