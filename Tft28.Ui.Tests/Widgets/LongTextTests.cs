namespace Tft28.Ui.Tests.Widgets;

public sealed class LongTextTests
{
    private const string Long = "Stainless steel, annealed, with a slow cooling ramp";

    private static readonly string[] Recipes = ["Brass", Long, $"{Long}, {Long}"];

    [Fact]
    public void A_dropdown_with_long_items_passes_the_audit_closed_and_open()
    {
        var dropdown = new Dropdown<string> { Items = Recipes, Value = Long };
        using var ui = UiHarness.Show(new Page { Content = new Column { dropdown } });
        ui.Audit();

        ui.Tap(dropdown);

        ui.Audit();
        ui.MatchSnapshot("dropdown");
    }

    [Fact]
    public void A_list_with_long_items_passes_the_audit()
    {
        using var ui = UiHarness.Show(new Page { Content = new ListView<string> { Items = Recipes } });

        Assert.Empty(ui.AuditFindings());
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void A_dialogs_answer_of_any_length_is_shown_whole(Rotation rotation)
    {
        const string Answer = "Erase every recipe and restore the factory settings";
        using var ui = UiHarness.Show(new Page(), new() { Rotation = rotation });

        for (var length = 1; length <= Answer.Length; length += 2)
        {
            var dialog = new MessageDialog("Reset?", "This cannot be undone.", confirm: Answer[..length]);
            ui.Run(() => ui.Screen.Navigator.Push(dialog));
            Assert.Empty(ui.AuditFindings());
            ui.Run(dialog.Close);
        }
    }

    [Fact]
    public void A_dialog_keeps_its_indicator_clear_of_a_long_message()
    {
        using var ui = UiHarness.Show(new Page());
        var message = string.Join(' ', Enumerable.Repeat($"{Long}.", 6));
        var dialog = new MessageDialog("Reset?", message, "Erase every recipe and all of the settings");

        ui.Run(() => ui.Screen.Navigator.Push(dialog));

        Assert.Equal(ui.Find<ScrollView>().ScreenBounds.Right - 6, ui.Find(message).ScreenBounds.Right);
        ui.MatchSnapshot("dialog");
    }

    [Theory]
    [InlineData(false, FlowDirection.LeftToRight, 0, 0, 234, 400)]
    [InlineData(false, FlowDirection.RightToLeft, 6, 0, 234, 400)]
    [InlineData(true, FlowDirection.LeftToRight, 0, 0, 400, 314)]
    public void Content_that_scrolls_leaves_room_for_the_indicator(
        bool isHorizontal,
        FlowDirection direction,
        int x,
        int y,
        int width,
        int height
    )
    {
        var text = new Label(Long)
        {
            MinWidth = isHorizontal ? 400 : 0,
            MinHeight = isHorizontal ? 0 : 400,
            MaxWidth = 400,
        };
        var view = new ScrollView
        {
            IsHorizontal = isHorizontal,
            Direction = direction,
            Content = text,
        };
        using var ui = UiHarness.Show(view);
        Assert.Equal(new Rect(x, y, width, height), text.ScreenBounds);

        ui.Run(() => view.ShowsIndicator = false);
        Assert.Equal(isHorizontal ? new Size(400, 320) : new Size(240, 400), text.ScreenBounds.Size);
    }
}
