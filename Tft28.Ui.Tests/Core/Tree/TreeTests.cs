namespace Tft28.Ui.Tests.Core;

public class TreeTests
{
    [Fact]
    public void A_widget_with_a_parent_is_refused_and_nothing_is_lost()
    {
        var label = new Label("Volts");
        var kept = new Box();
        var row = new Row { label };
        var page = new Page { Content = kept };

        var error = Assert.Throws<InvalidOperationException>(() => page.Content = label);

        Assert.Contains("Cannot add Label \"Volts\" to Page: it is already in Row", error.Message);
        Assert.Equal((row, kept), (label.Parent, page.Content));
    }

    [Fact]
    public void A_widget_cannot_be_inside_itself()
    {
        var inner = new Row();
        var outer = new Column { inner };

        Assert.Contains("inside itself", Assert.Throws<InvalidOperationException>(() => inner.Add(outer)).Message);
    }

    [Fact]
    public void A_tree_may_be_as_deep_as_the_limit_and_no_deeper()
    {
        Widget tree = new Box(Red);
        for (var level = 1; level < Widget.MaxDepth; level++)
        {
            tree = new Stack { tree };
        }

        Assert.Contains("100 is the limit", Assert.Throws<InvalidOperationException>(() => new Stack { tree }).Message);
        using var ui = UiHarness.Show(tree);
        Assert.Equal(Red, ui.Capture()[new(5, 5)]);
    }

    [Fact]
    public void A_widget_hears_of_joining_and_leaving_a_screen()
    {
        var box = new Box();
        var page = new Page { Content = new Row { box } };
        using (var ui = UiHarness.Show(page))
        {
            var row = page.Content;
            page.Content = null;
            Assert.Null(box.Screen);
            page.Content = row;
            Assert.Equal((ui.Screen, "Page > Row > Box"), (box.Screen, box.Path));
        }

        Assert.Equal(["attached", "detached", "attached", "detached"], box.Lifetime);
    }

    [Fact]
    public void A_tree_can_move_to_another_screen()
    {
        var card = new Card { new Label("Moved") };
        using var first = UiHarness.Show(card);
        var picture = first.Capture();
        first.Screen.Content = null;

        using var second = UiHarness.Show(card);

        Assert.Equal(picture, second.Capture());
        Assert.NotEqual(picture, first.Capture());
    }
}
