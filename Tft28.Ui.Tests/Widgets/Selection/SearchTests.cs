using System.Collections.ObjectModel;
using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Widgets;

public sealed class SearchTests : IDisposable
{
    private static readonly string[] Cities =
    [
        .. Enumerable.Range(1, 400).Select(number => $"Depot {number}"),
        "Canberra",
        "New Bern",
        "Berlin",
        "Bermuda",
        "São Paulo",
        "Zürich",
    ];

    private readonly UiHarness _ui;
    private Task<string> _choice;

    public SearchTests() => _ui = OnPage(new Button("Ask", Ask));

    private ListView<string> List => _ui.Find<ListView<string>>();

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void A_negative_zero_is_listed_without_its_minus()
    {
        using var ui = UiHarness.Show(new Page());

        ui.Run(() =>
        {
            _ = ui.Screen.Navigator.ChooseAsync("Offset", [-0.0, 0.5]);
        });

        Assert.Single(ui.FindAll<Widget>("0"));
    }

    [Fact]
    public async Task The_list_opens_at_the_current_item_and_needs_no_search()
    {
        _ui.Tap("Ask");

        _ui.Tap("Depot 201");

        Assert.Equal("Depot 201", await Choice());
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public async Task A_finger_types_and_picks_from_the_best_matches_beside_the_keys(Rotation rotation)
    {
        _ui.Run(() => _ui.Screen.Rotation = rotation);
        _ui.Tap("Ask");
        _ui.Tap(_ui.Find<TextField>());

        _ui.TapKeys("b e r");
        Assert.Equal(["Berlin", "Bermuda", "New Bern", "Canberra"], List.Items);
        Assert.InRange(List.Bounds.Height / (double)_ui.Theme.TouchTarget, 2.6, 3);
        _ui.Tap("Bermuda");

        Assert.Equal("Bermuda", await Choice());
    }

    [Fact]
    public async Task The_knob_types_and_goes_on_to_the_matches_with_done()
    {
        _ui.TurnAndPress("Ask");
        _ui.PressKey();

        _ui.TurnAndPress("b e Done");
        Assert.Empty(_ui.FindAll<Keyboard>());
        _ui.Turn(1);
        _ui.PressKey();

        Assert.Equal("Bermuda", await Choice());
    }

    [Fact]
    public async Task A_real_keyboard_types_at_once_and_enter_takes_the_only_match()
    {
        _ui.Tap("Ask");

        _ui.Type("zur");
        Assert.Empty(_ui.FindAll<Keyboard>());
        _ui.PressKey();

        Assert.Equal("Zürich", await Choice());
    }

    [Fact]
    public async Task Down_leads_to_the_matches_and_typing_goes_on_from_there()
    {
        _ui.Tap("Ask");

        _ui.Type("de");
        _ui.PressKeys(Key.Down, Key.Down);
        _ui.Type(" 37");
        _ui.PressKeys(Key.Down, Key.Down, Key.Enter);

        Assert.Equal("Depot 370", await Choice());
    }

    [Fact]
    public async Task With_no_match_done_is_refused_and_cancel_gives_null()
    {
        var refusals = CountRefusals(_ui);
        _ui.Tap("Ask");
        _ui.Tap(_ui.Find<TextField>());

        _ui.TapKeys("q Done");
        _ui.Find("Nothing found");
        Assert.Equal(1, refusals());
        _ui.Tap("Backspace");
        Assert.Equal(Cities, List.Items);
        _ui.Tap("Cancel");

        Assert.Null(await Choice());
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, null)]
    public async Task A_chosen_zero_differs_from_no_choice(bool chooses, int? expected)
    {
        Task<int?> choice = null;
        _ui.Run(() =>
        {
            choice = _ui.Screen.Navigator.ChooseAsync("Bay", Enumerable.Range(0, 9), detail: bay =>
                $"row {(char)('a' + bay)}!"
            );
        });

        _ui.Type("a!");
        _ui.PressKey(chooses ? Key.Enter : Key.Back);

        Assert.True(choice.IsCompleted);
        Assert.Equal(expected, await choice);
    }

    [Fact]
    public void A_searchable_dropdown_follows_its_items_under_the_search()
    {
        ObservableCollection<string> items = ["Berlin", "Oslo"];
        var dropdown = new Dropdown<string> { Items = items, IsSearchable = true };
        var changes = Changes(dropdown);
        using var ui = OnPage(dropdown);
        ui.Tap(dropdown);
        ui.Type("ber");

        ui.Run(() => items.Add("Bergen"));
        Assert.Equal(["Berlin", "Bergen"], ui.Find<ListView<string>>().Items);
        ui.Tap("Bergen");

        Assert.Equal(["Bergen"], changes);
    }

    [Fact]
    public void The_page_passes_the_audit_with_and_without_its_keyboard()
    {
        var variants = new ScreenVariants { Rotations = [Rotation.None, Rotation.Clockwise90] };
        _ui.Tap("Ask");
        _ui.Across(_ => _ui.Audit(), variants);

        _ui.Tap(_ui.Find<TextField>());

        _ui.Across(_ => _ui.Audit(), variants);
    }

    [Theory]
    [InlineData(Rotation.None, "search")]
    [InlineData(Rotation.Clockwise90, "search-landscape")]
    public void The_page_in_its_states(Rotation rotation, string name) =>
        Looks.MatchInThemes(
            name,
            () => new Label(),
            [
                (ui, _) => Open(ui),
                (ui, _) =>
                {
                    Open(ui);
                    ui.Tap(ui.Find<TextField>());
                    ui.TapKeys("b e r");
                },
            ],
            fillsPage: true,
            rotation
        );

    private void Open(UiHarness ui) =>
        ui.Run(() =>
        {
            _choice = ui.Screen.Navigator.ChooseAsync("Time zone", Cities, current: "Berlin", detail: _ => "UTC+01:00");
        });

    private void Ask() => _choice = _ui.Screen.Navigator.ChooseAsync("City", Cities, current: "Depot 200");

    private Task<string> Choice()
    {
        _ui.Settle();
        Assert.True(_choice.IsCompleted);
        return _choice;
    }
}
